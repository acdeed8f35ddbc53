// Where things are in the picture of the line or map, and what is at a point.
#include "figures/lettering.h"
#include "figures/line_picture.h"

#include <QLineF>

#include <algorithm>

namespace patrol::figures {

QPointF LinePicture::centreOf(SiteIndex site) const {
    return scene().hasStation(site) ? layout_.spots[site].centre : layout_.sites[site];
}

QRectF LinePicture::stationRect(Station station) const {
    const Spot& spot = layout_.spots[station];
    if (scene().form == Form::Line) {
        return {spot.centre.x() - layout_.pitch / 2, layout_.top, layout_.pitch,
                layout_.bottom - layout_.top};
    }
    const QPointF corner(layout_.radius, layout_.radius);
    return QRectF(spot.centre - corner, spot.centre + corner) | spot.value | spot.name;
}

QRectF LinePicture::waitingTimeRect(Station station) const {
    const Spot& spot = layout_.spots[station];
    const double size = layout_.valueSize;
    return !spot.value.isEmpty()
               ? spot.value
               : QRectF(spot.centre - QPointF(size, layout_.radius + 1.3 * size), QSizeF(2 * size, size));
}

QRectF LinePicture::endRect(End end) const {
    const double side = 2.4 * style().textSize;
    const double reach = std::min((isEven() ? 0.5 : 1) * layout_.pitch, 3 * layout_.unit);
    const double left = end == End::Left ? layout_.road.left() - reach - side : layout_.road.right() + reach;
    return {left, layout_.ringsY - side, side, 2 * side};
}

Axes LinePicture::axes() const {
    return isEven() ? Axes{centreOf(0), {layout_.pitch, layout_.pitch}}
                    : Axes{layout_.road.bottomLeft(), {layout_.unit, layout_.unit}};
}

std::optional<SiteIndex> LinePicture::siteAt(QPointF point) const {
    std::optional<SiteIndex> found;
    double least = 0.4 * layout_.unit;
    for (SiteIndex site = 0; site < std::ssize(layout_.sites); ++site) {
        double distance = QLineF(point, layout_.sites[site]).length() - 0.2 * layout_.unit;
        if (scene().hasStation(site)) {
            distance = std::min(distance, QLineF(point, centreOf(site)).length() - layout_.radius);
        }
        if (distance < least) {
            least = distance;
            found = site;
        }
    }
    return found;
}

std::optional<int> LinePicture::roadAt(QPointF point) const {
    std::optional<int> found;
    double least = 0.5 * layout_.unit;
    for (int road = 0; road < std::ssize(scene().roads); ++road) {
        const QPointF from = layout_.sites[scene().roads[road].from];
        const QPointF way = layout_.sites[scene().roads[road].to] - from;
        const double share =
            QPointF::dotProduct(point - from, way) / std::max(1e-9, QPointF::dotProduct(way, way));
        if (const double distance = QLineF(point, from + way * std::clamp(share, 0.0, 1.0)).length();
            distance < least) {
            least = distance;
            found = road;
        }
    }
    return found;
}

Highlight LinePicture::hitTest(QPointF point) const {
    if (const std::optional<SiteIndex> site = siteAt(point); site && scene().hasStation(*site)) {
        return {.station = site};
    }
    // Below an uneven line's rings, a column no longer belongs to one station.
    if (scene().form == Form::Line && !isEven() && point.y() > layout_.ringsY + 1.3 * layout_.unit) {
        return {};
    }
    for (Station station = 0; station < scene().stationCount(); ++station) {
        const Spot& spot = layout_.spots[station];
        if (scene().form == Form::Line ? stationRect(station).contains(point)
                                       : spot.value.contains(point) || spot.name.contains(point)) {
            return {.station = station};
        }
    }
    return {};
}

QString LinePicture::toolTip(QPointF point) const {
    if (const std::optional<Station> station = hitTest(point).station) {
        return stationTip(scene(), route_, *station);
    }
    if (const std::optional<SiteIndex> junction = siteAt(point)) {
        return junctionTip(scene(), *junction);
    }
    const std::optional<int> road = roadAt(point);
    return road ? roadTip(scene(), scene().roads[*road]) : QString();
}

QRectF LinePicture::focus(double time) const {
    if (route_.isEmpty()) {
        const std::vector<Station> conflict = conflictOf(scene());
        return scene().stations.empty() ? QRectF() : stationRect(conflict.empty() ? 0 : conflict.front());
    }
    const std::vector<QPointF> places = robotsAt(time);
    const double reach = layout_.robotSize;
    return QPolygonF(QList(places.begin(), places.end()))
        .boundingRect()
        .adjusted(-reach, -reach, reach, reach);
}

} // namespace patrol::figures

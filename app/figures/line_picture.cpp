// Draws roads, stations and robots. Lengths in constants are in units of the text size.
#include "figures/line_picture.h"

#include "figures/lettering.h"
#include "figures/marks.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

/// In a near miss, only the rings that will run out are red, so that the eye finds them among the conflict's.
bool countsDownInAlarm(const Scene& scene, const Route& route, Station station) {
    return isAlarmed(scene, station) && (!route.isClosed() || !route.lateWaits(station).empty());
}

} // namespace

LinePicture::LinePicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options)
    : Picture(scene, style, size, options), route_(scene), walk_(scene),
      layout_(scene, style, size, this->options()) {}

void LinePicture::drawRoads(Drawing& drawing) const {
    const double unit = layout_.unit;
    const Stroke road{style().tint(style().muted, isEven() ? 0.5 : 0.42), (isEven() ? 0.14 : 0.16) * unit};
    if (isEven()) {
        return drawing.add(Polyline{{{centreOf(0), centreOf(scene().stationCount() - 1)}}, road});
    }
    // Thousands of roads are hairlines, which also paint fastest, and their junctions wait for a closer look.
    const double spacing = std::sqrt(layout_.road.width() * layout_.road.height() /
                                     static_cast<double>(layout_.sites.size() + 1));
    const bool isMesh = scene().roads.size() > 500 && spacing < 1.2 * unit;
    if (scene().form == Form::Free) {
        const double width = hairline(isMesh ? 0 : std::min(road.width, 0.3 * layout_.radius), style());
        for (const Way& way : scene().roads) {
            drawing.add(Polyline{{{layout_.sites[way.from], layout_.sites[way.to]}}, {road.colour, width}});
        }
        drawing.shapes.insert(drawing.shapes.end(), layout_.lengths.begin(), layout_.lengths.end());
    } else if (scene().form == Form::Ring) {
        drawing.add(Box{layout_.road, layout_.road.height() / 2, {}, road});
    } else {
        drawing.add(Polyline{layout_.stretch(extentOf(scene())), road});
    }
    const double dot = std::clamp(0.25 * layout_.radius, 0.1 * unit, 0.22 * unit) *
                       (scene().junctions.size() > 60 ? 0.9 : 1);
    for (std::size_t site = layout_.spots.size(); site < layout_.sites.size() && !isMesh; ++site) {
        drawing.add(Circle{layout_.sites[site], dot, style().tint(style().muted, 0.6)});
    }
    if (scene().form != Form::Free) {
        drawRuler(drawing);
        drawPins(drawing);
    }
}

/// From each ring to the station's true place on the road.
void LinePicture::drawPins(Drawing& drawing) const {
    const double unit = layout_.unit;
    for (Station station = 0; station < scene().stationCount(); ++station) {
        const QColor colour = isAlarmed(scene(), station) ? style().danger : style().tint(style().muted, 0.7);
        const QPointF centre = centreOf(station);
        QPolygonF pin{layout_.sites[station], layout_.along(scene().stations[station].place.x(), 0.4 * unit)};
        if (scene().form == Form::Line) {
            pin << centre + QPointF(0, layout_.radius + 0.3 * unit);
        }
        drawing.add(Polyline{pin << centre, {colour, hairline(0.07 * unit, style())}});
        drawing.add(Circle{layout_.sites[station], std::min(0.2 * unit, 0.5 * layout_.radius), colour});
    }
}

void LinePicture::drawRuler(Drawing& drawing) const {
    const double unit = layout_.unit;
    const bool isRing = scene().form == Form::Ring;
    if (isRing && layout_.road.height() < 4.4 * unit) {
        return;
    }
    const Places extent = extentOf(scene());
    const double size = legible(0.78 * unit, style(), options());
    const double length = isRing ? 2 * layout_.road.width() + layout_.road.height() : layout_.road.width();
    const double stride =
        roundStride((isRing ? 7 : 5) * unit * layout_.frame.width() / std::max(1.0, length));
    const double last = isRing ? extent.to - 0.6 * stride : extent.to + 1e-6 * stride;
    for (double count = std::ceil(extent.from / stride - 1e-6); count * stride <= last; ++count) {
        const double place = count * stride;
        const QString text = figureOf(place, options(), 9);
        const double half = widthOf(text, size, style()) / 2;
        const QPointF inwards = layout_.along(place, -1) - layout_.along(place);
        const QPointF anchor =
            layout_.along(place, -1.4 * unit - std::abs(inwards.x()) * std::max(0.0, half - 0.4 * unit));
        drawing.add(Polyline{{{layout_.along(place), layout_.along(place, -0.35 * unit)}},
                             {style().tint(style().muted, 0.42), hairline(0.07 * unit, style())}});
        if (anchor.x() > half && anchor.x() + half < this->size().width()) {
            drawing.add(Label{anchor, text, size, style().muted});
        }
    }
}

void LinePicture::drawAlarmOn(Drawing& drawing, Station station) const {
    drawAlarm(drawing, centreOf(station) + QPointF(0.8, -0.8) * layout_.radius,
              std::max(0.52 * layout_.radius, 0.3 * layout_.unit), style());
}

void LinePicture::drawStation(Drawing& drawing, Station station) const {
    const Style& look = style();
    const Spot& spot = layout_.spots[station];
    const double limit = scene().stations[station].limit;
    const bool counting = options().animated && !route_.isEmpty();
    const bool late = !counting && !route_.lateWaits(station).empty();
    const bool alarmed = late || isAlarmed(scene(), station);
    const bool dimmed = !late && isDimmed(scene(), station);
    const bool ringAlarmed = counting ? countsDownInAlarm(scene(), route_, station) : alarmed;

    Stroke ring{ringAlarmed          ? look.tint(look.danger, counting ? 0.3 : 1)
                : counting || dimmed ? look.faint
                                     : look.tint(look.muted, 0.7),
                std::max(0.26 * layout_.radius, 0.11 * layout_.unit)};
    if (limit == noLimit) {
        ring = {alarmed ? look.danger : look.muted, hairline(0.087 * layout_.radius, look), true};
    }
    drawing.add(
        Circle{spot.centre, layout_.radius, ringAlarmed ? look.tint(look.danger, 0.14) : look.ground, ring});
    if (!spot.badge.isEmpty()) {
        drawing.add(Label{spot.centre, spot.badge, layout_.badgeSize, alarmed ? look.ink : look.muted});
    }
    if (scene().form == Form::Free && !layout_.isDense()) { // A road may pass under a label.
        for (const QRectF& label : {spot.name, spot.value}) {
            if (!label.isEmpty()) {
                drawing.add(Box{label, 0.2 * layout_.unit, translucent(look.ground, 0.8)});
            }
        }
    }
    if (!spot.value.isEmpty()) {
        const bool grows = limit == noLimit && scene().form == Form::Line;
        drawing.add(Label{.anchor = spot.value.center(),
                          .text = figureOf(limit, options()),
                          .size = grows ? 1.25 * layout_.unit : layout_.valueSize,
                          .colour = alarmed  ? look.danger
                                    : dimmed ? look.tint(look.muted, 0.8)
                                             : look.ink,
                          .face = Face::Bold});
    }
    if (!spot.nameText.isEmpty()) {
        drawing.add(Label{spot.name.center(), spot.nameText, layout_.nameSize,
                          alarmed && !isEven() ? look.danger : look.muted});
    }
    if (alarmed && !counting) {
        drawAlarmOn(drawing, station);
    }
}

Drawing LinePicture::still() const {
    Drawing drawing = blank();
    drawZone(drawing);
    for (const Station station : scene().form == Form::Line ? std::vector<Station>() : conflictOf(scene())) {
        // Among many stations in a plane, a conflict needs a glow to be found.
        drawing.add(Circle{centreOf(station), layout_.radius + 0.65 * layout_.unit,
                           translucent(style().danger, 0.2)});
    }
    drawRoads(drawing);
    drawRoutes(drawing);
    for (Station station = 0; station < scene().stationCount(); ++station) {
        drawStation(drawing, station);
    }
    drawMarks(drawing);
    return drawing;
}

QPointF LinePicture::robotAt(Robot robot, double time) const {
    if (scene().form != Form::Free) {
        return layout_.along(route_.place(robot, time));
    }
    const Route::Leg leg = route_.legAt(robot, time);
    return centreOf(leg.from) + (centreOf(leg.to) - centreOf(leg.from)) * leg.share;
}

/// Robots that meet step aside, so that all stay in sight.
std::vector<QPointF> LinePicture::robotsAt(double time) const {
    std::vector<QPointF> places;
    for (const Robot robot : route_.robots()) {
        places.push_back(robotAt(robot, time));
    }
    std::vector<QPointF> shown = places;
    for (std::size_t one = 0; one < places.size(); ++one) {
        for (std::size_t other = one + 1; other < places.size(); ++other) {
            const double apart = QLineF(places[one], places[other]).length();
            const QPointF away = apart > 1e-6 ? (places[one] - places[other]) / apart : QPointF(1, 0);
            const QPointF aside = away * std::max(0.0, 0.94 * layout_.robotSize - apart) / 2;
            shown[one] += aside;
            shown[other] -= aside;
        }
    }
    return shown;
}

void LinePicture::drawCountdown(Drawing& drawing, Station station, double time) const {
    const double limit = scene().stations[station].limit;
    const std::optional<double> waited = route_.waited(station, time);
    const double width = std::max(0.283 * layout_.radius, 0.13 * layout_.unit);
    const bool alarmed = countsDownInAlarm(scene(), route_, station);
    if (!route_.isClosed() && !alarmed && isDimmed(scene(), station)) {
        return; // Open tracks pay no heed to a station that does not matter just now.
    }
    const bool overdue = waited && exceeds(*waited, limit);
    if (overdue) {
        drawing.add(Circle{
            centreOf(station), layout_.radius, translucent(style().danger, 0.35), {style().danger, width}});
    } else if (waited && limit != noLimit && *waited < 0.998 * limit) {
        const QColor colour = alarmed                      ? style().danger
                              : isDimmed(scene(), station) ? style().tint(style().good, 0.55)
                                                           : style().good;
        drawing.add(Arc{centreOf(station), layout_.radius, 1 - *waited / limit, {colour, width}});
    }
    // In a near miss, the sign is kept for the moment when a ring has run out.
    if (overdue || (alarmed && !route_.isClosed())) {
        drawAlarmOn(drawing, station);
    }
}

Drawing LinePicture::moving(double time, const Highlight& highlight) const {
    Drawing drawing = blank();
    drawHighlight(drawing, highlight);
    if (route_.isEmpty()) {
        return drawing;
    }
    for (Station station = 0; station < scene().stationCount(); ++station) {
        drawCountdown(drawing, station, time);
    }
    const std::vector<QPointF> places = robotsAt(time);
    for (const Robot robot : route_.robots()) {
        const Route::Leg leg = route_.legAt(robot, time);
        const SiteIndex site = leg.share < 0.5 ? leg.from : leg.to;
        const double reach = isEven() ? layout_.pitch / 3 : layout_.unit;
        const double nearness = 1 - QLineF(robotAt(robot, time), layout_.sites[site]).length() / reach;
        if (nearness > 0 && scene().hasStation(site)) {
            drawing.add(Circle{centreOf(site), 0.86 * layout_.radius,
                               translucent(style().robot(robot), 0.24 * nearness)});
        }
    }
    for (const Robot robot : route_.robots()) {
        const QPointF place = places[static_cast<std::size_t>(robot)];
        if (!isEven()) {
            drawRobotShape(drawing, robot, place, 1.14 * layout_.robotSize, style().ground);
        }
        drawLetteredRobot(drawing, robot, place, layout_.robotSize, *this);
    }
    return drawing;
}

} // namespace patrol::figures

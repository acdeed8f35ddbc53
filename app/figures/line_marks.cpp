// Draws overlays and highlights on the line or map. Lengths in constants are in units of the text size.
#include "figures/lettering.h"
#include "figures/line_picture.h"
#include "figures/marks.h"

#include <QLineF>

#include <algorithm>
#include <map>
#include <set>

namespace patrol::figures {

/// Behind the rings of an even line and its robots; on an uneven line, along its road.
QRectF LinePicture::bandOf(Places places) const {
    const double unit = layout_.unit;
    const double pad = isEven() ? std::min(0.48 * layout_.pitch, 1.6 * unit) : 0.1 * unit;
    return {QPointF(layout_.along(places.from).x() - pad,
                    isEven() ? layout_.ringsY - 1.32 * unit : layout_.road.top() - 0.9 * unit),
            QPointF(layout_.along(places.to).x() + pad, layout_.road.top() + (isEven() ? 1.05 : 0.9) * unit)};
}

void LinePicture::drawFootnote(Drawing& drawing, double x, const QString& text, const QColor& colour) const {
    const double unit = layout_.unit;
    const double textSize =
        legible(std::max(0.75 * unit, std::min(0.75 * style().textSize, 0.95 * unit)), style(), options());
    const double half = widthOf(text, textSize, style()) / 2 + 1;
    if (2 * half < size().width()) {
        drawing.add(Label{{std::clamp(x, half, size().width() - half), layout_.footY + 0.55 * unit},
                          text,
                          textSize,
                          colour});
    }
}

void LinePicture::drawZone(Drawing& drawing) const {
    if (scene().form != Form::Line) {
        for (const Station station : rangedStations(scene(), options())) {
            drawRange(drawing, station);
        }
        return;
    }
    const std::optional<Places> zone = sharedZoneOf(scene());
    if (!zone || !options().stripes || options().range) {
        return;
    }
    // It reaches down through the bars of the ranges, which it is the overlap of.
    QRectF band = bandOf(*zone);
    if (layout_.footY > layout_.barsY) {
        band.setBottom(layout_.footY);
    }
    drawing.add(Box{band, std::min(0.6 * layout_.unit, band.width() / 2), zoneFill(style())});
    drawFootnote(drawing, band.center().x(), wordFor(Word::SharedZone, options()), style().muted);
}

void LinePicture::drawRange(Drawing& drawing, Station station) const {
    const double unit = layout_.unit;
    const QColor colour = translucent(style().accent, 0.22);
    if (scene().form == Form::Line) {
        const QRectF band = bandOf(rangeAlong(scene(), station));
        drawing.add(Box{band,
                        std::min(0.6 * unit, band.width() / 2),
                        rangeFill(*this),
                        {translucent(style().accent, 0.7), hairline(0.08 * unit, style())}});
    } else if (scene().form == Form::Ring) {
        drawing.add(Polyline{layout_.stretch(rangeAlong(scene(), station)), {colour, 0.9 * unit}});
    } else {
        std::set<std::pair<SiteIndex, SiteIndex>> whole;
        for (const RoadPart& part : rangeOnRoads(scene(), station)) {
            if (!whole.contains({part.to, part.from})) {
                const QPointF from = layout_.sites[part.from];
                drawing.add(Polyline{{{from, from + (layout_.sites[part.to] - from) * part.share}},
                                     {colour, std::min(0.7 * unit, layout_.radius)}});
            }
            if (part.share >= 1) {
                whole.insert({part.from, part.to});
            }
        }
    }
}

void LinePicture::drawRangeBar(Drawing& drawing, Station station, double y) const {
    const double unit = layout_.unit;
    const Places range = rangeAlong(scene(), station);
    const double pad = isEven() ? std::min(0.3 * layout_.pitch, 0.9 * unit) : 0;
    const QRectF bar(QPointF(layout_.along(range.from).x() - pad, y - 0.5 * unit),
                     QPointF(layout_.along(range.to).x() + pad, y + 0.5 * unit));
    const QColor colour = isAlarmed(scene(), station) ? style().danger : style().accent;
    const double x = layout_.sites[station].x();
    drawing.add(Box{bar,
                    std::min(0.5 * unit, bar.width() / 2),
                    translucent(colour, 0.14),
                    {translucent(colour, 0.7), hairline(0.07 * unit, style())}});
    drawing.add(Circle{{x, y}, 0.26 * unit, colour});

    // The words go inside the bar on either side of the station, or else beyond it.
    const double textSize = legible(0.76 * unit, style(), options());
    for (const QString& text : {rangeText(scene(), station, options()), badgeOf(scene(), station)}) {
        const double width = widthOf(text, textSize, style()) + unit;
        for (const Interval room : {Interval{x, bar.right()}, Interval{bar.left(), x},
                                    Interval{bar.right(), size().width()}, Interval{0, bar.left()}}) {
            if (room.length() >= width && !text.isEmpty()) {
                const double left = room.from >= x ? room.from : room.to - width;
                return drawing.add(Label{{left + width / 2, y - 0.04 * unit}, text, textSize, colour});
            }
        }
    }
}

void LinePicture::drawDistance(Drawing& drawing, const DistanceMark& mark, double y) const {
    if (!scene().hasStation(mark.from) || !scene().hasStation(mark.to)) {
        return;
    }
    const double unit = layout_.unit;
    const QPointF from(layout_.sites[mark.from].x(), y);
    const QPointF to(layout_.sites[mark.to].x(), y);
    const double length = QLineF(from, to).length();
    const double width = tagSize(mark.text, 0.85 * unit, style()).width();
    QPointF centre = (from + to) / 2;
    if (length > 0) {
        const Stroke stroke{style().colourOf(mark.ink), 0.12 * unit};
        drawing.add(Polyline{{{from - QPointF(0, 0.35 * unit), from + QPointF(0, 0.35 * unit)}}, stroke});
        drawing.add(Arrow{from, to, 0, 0, 0, std::min(0.65 * unit, length / 2), stroke});
        if (width + 1.8 * unit > length) {
            centre.rx() += std::copysign((length + width) / 2 + 0.4 * unit, size().width() / 2 - centre.x());
        }
    }
    drawTag(drawing, centre, mark.text, 0.85 * unit, mark.ink, *this);
}

void LinePicture::drawMarks(Drawing& drawing) const {
    const double unit = layout_.unit;
    if (const std::optional<NoticeMark> notice = noticeFor(View::Line, scene())) {
        drawTag(drawing, {size().width() / 2, layout_.top + 1.05 * unit}, notice->text, 0.9 * unit,
                notice->ink, *this);
    }
    if (!options().animated) { // With no moment to show, each robot sits at the outer end of its beat, or at
                               // its start.
        std::vector<QPointF> places = route_.isEmpty() ? std::vector<QPointF>() : robotsAt(0);
        for (const Robot robot : route_.robots()) {
            QPointF& place = places[static_cast<std::size_t>(robot)];
            if (isEven() && route_.isClosed()) {
                const QRectF beat = route_.course(robot, {0, route_.duration()}).boundingRect();
                place = layout_.along(robot == Robot::Y ? beat.top() : beat.bottom());
            }
            drawLetteredRobot(drawing, robot, place, 0.94 * layout_.robotSize, *this);
        }
    }
    if (scene().form != Form::Line) {
        return;
    }
    double y = layout_.barsY;
    for (const Station station : rangedStations(scene(), options(), RangeMark::Shown::OnLine)) {
        drawRangeBar(drawing, station, y + LineLayout::rangeRow * unit / 2);
        y += LineLayout::rangeRow * unit;
    }
    y = layout_.footY + LineLayout::footRow * unit;
    for (const DistanceMark& mark : scene().all<DistanceMark>()) {
        drawDistance(drawing, mark, y + LineLayout::distanceRow * unit / 2);
        y += LineLayout::distanceRow * unit;
    }
}

/// The stretch of a line or a ring that the robot covers, in a lane of its own.
void LinePicture::drawBeat(Drawing& drawing, Robot robot) const {
    const double unit = layout_.unit;
    const double lane = static_cast<double>(robot) - static_cast<double>(route_.robots().size() - 1) / 2;
    const Stroke stroke = trackStroke(robot, 0.16 * unit, style());
    const QRectF course = route_.course(robot, {0, route_.duration()}).boundingRect();
    const bool circles = scene().form == Form::Ring && !exceeds(scene().ringLength, course.height());
    const QPolygonF beat =
        layout_.stretch(circles ? extentOf(scene()) : Places{course.top(), course.bottom()},
                        lane * (route_.robots().size() > 2 ? 0.32 : 0.44) * unit);
    drawing.add(Polyline{beat, stroke});
    for (const QPointF end : circles ? QList<QPointF>() : QList{beat.front(), beat.back()}) {
        drawing.add(Circle{end, 0.2 * unit, stroke.colour});
    }
}

void LinePicture::drawRoutes(Drawing& drawing) const {
    std::map<std::pair<SiteIndex, SiteIndex>, std::set<Robot>> takers;
    for (const Robot robot : routedRobots()) {
        if (scene().form != Form::Free) {
            drawBeat(drawing, robot);
            continue;
        }
        const std::vector<Halt>& halts = scene().tracks[static_cast<std::size_t>(robot)].halts;
        for (std::size_t halt = 0; halt + (route_.isClosed() ? 0 : 1) < halts.size(); ++halt) {
            takers[std::minmax(halts[halt].site, halts[(halt + 1) % halts.size()].site)].insert(robot);
        }
    }
    // Robots that share a road run side by side along it.
    for (const auto& [ends, sharing] : takers) {
        const QLineF road(layout_.sites[ends.first], layout_.sites[ends.second]);
        const auto count = static_cast<double>(sharing.size());
        const double width = hairline(
            std::min(0.24 * layout_.unit, std::min(0.6 * layout_.unit, layout_.radius) / count), style());
        QPointF normal = QPointF(road.dy(), -road.dx()) / std::max(1e-9, road.length());
        normal *= normal.x() + 1.01 * normal.y() < 0 ? -width : width;
        double lane = (1 - count) / 2;
        for (const Robot robot : sharing) {
            const QPointF aside = normal * lane++;
            drawing.add(
                Polyline{{{road.p1() + aside, road.p2() + aside}}, trackStroke(robot, width, style())});
        }
    }
}

std::vector<Robot> LinePicture::routedRobots() const {
    const std::vector<RouteMark> marks = scene().all<RouteMark>();
    std::vector<Robot> robots = route_.robots();
    if (options().animated) {
        std::erase_if(robots, [&](Robot robot) { return std::ranges::count(marks, RouteMark{robot}) == 0; });
    }
    return robots;
}

void LinePicture::drawHighlight(Drawing& drawing, const Highlight& highlight) const {
    const double unit = layout_.unit;
    if (const Station station = highlight.station.value_or(-1); scene().hasStation(station)) {
        if (scene().stations[station].limit != noLimit) {
            drawRange(drawing, station);
        }
        if (scene().form == Form::Line) {
            const QRectF label = waitingTimeRect(station);
            drawing.add(Box{{label.topLeft(), QPointF(label.right(), layout_.ringsY + 1.3 * unit)},
                            0.5 * unit,
                            highlightFill(style())});
        } else {
            drawing.add(Circle{centreOf(station),
                               layout_.radius + 0.35 * unit,
                               highlightFill(style()),
                               {style().accent, 0.1 * unit}});
        }
        const bool hasBar =
            std::ranges::count(rangedStations(scene(), options(), RangeMark::Shown::OnLine), station) > 0;
        if (scene().form == Form::Line && scene().stations[station].limit != noLimit && !hasBar) {
            drawing.add(Box{{0, layout_.footY, size().width(), 1.2 * unit}, 0, style().ground});
            drawFootnote(drawing, bandOf(rangeAlong(scene(), station)).center().x(),
                         rangeText(scene(), station, options()), style().accent);
        }
    }
    const std::optional<Position> position = walk_.positionOf(highlight);
    if (position && isEven() && scene().hasStation(position->x) && scene().hasStation(position->y)) {
        for (const Robot robot : {Robot::X, Robot::Y}) {
            const Station station = placeOf(robot, *position);
            drawRobotShape(drawing, robot, layout_.sites[station], 1.5 * unit,
                           style().tint(style().robot(robot), 0.4));
            drawing.add(
                Circle{centreOf(station), layout_.radius + 0.27 * unit, {}, {style().accent, 0.1 * unit}});
        }
    }
}

} // namespace patrol::figures

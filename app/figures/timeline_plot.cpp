// Draws the inside of the timeline: grid, gaps and tracks, or for a conflict the limits that clash.
#include "figures/marks.h"
#include "figures/ranges.h"
#include "figures/timeline_picture.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

/// A course round a ring as pieces within one turn: one that leaves at the top comes in again at the bottom.
std::vector<QPolygonF> cutAtZero(const QPolygonF& course, double length) {
    std::vector<QPolygonF> pieces;
    double lap = noLimit;
    const auto extend = [&](QPointF from, QPointF to) {
        if (const double here = std::floor((from.y() + to.y()) / 2 / length + 1e-9); here != lap) {
            lap = here;
            pieces.push_back({from - QPointF(0, lap * length)});
        }
        pieces.back() << to - QPointF(0, lap * length);
    };
    for (qsizetype index = 1; index < course.size(); ++index) {
        QPointF from = course[index - 1];
        const QPointF to = course[index];
        const double way = to.y() < from.y() ? -1 : 1;
        for (double zero = std::floor(way * from.y() / length + 1e-9) + 1;
             zero < way * to.y() / length - 1e-9; ++zero) {
            const QPointF cut = from + (to - from) * ((way * zero * length - from.y()) / (to.y() - from.y()));
            extend(std::exchange(from, cut), cut);
        }
        extend(from, to);
    }
    return pieces;
}

} // namespace

void TimelinePicture::drawPlot(Drawing& drawing) const {
    const std::vector<Station> ranged = rangedStations(scene(), options());
    if (const std::optional<Places> zone = sharedZoneOf(scene());
        zone && options().stripes && ranged.empty() && !route_.isEmpty()) {
        drawBand(drawing, *zone, zoneFill(style()));
    }
    // More ranges than two could not be told apart here.
    for (const Station station : ranged.size() <= 2 ? ranged : std::vector<Station>()) {
        drawRange(drawing, station);
    }
    const double width = hairline(0.06 * unit_, style());
    for (const double moment : ticks()) {
        drawing.add(Polyline{{{at(moment, levels_.to), at(moment, levels_.from) + QPointF(0, 0.6 * unit_)}},
                             {translucent(style().muted, 0.14), width}});
    }
    const auto rule = [&](double height, const Stroke& stroke) {
        drawing.add(Polyline{{{at(window_.from, height), at(window_.to, height)}}, stroke});
    };
    if (row_ > 0.3 * unit_) {
        for (const double height : heights_) {
            rule(height, {style().faint, width});
        }
    }
    if (scene().form == Form::Ring) { // The top is the bottom again.
        for (const double edge : {levels_.from, levels_.to}) {
            rule(edge, {style().tint(style().muted, 0.6), width, true});
        }
    }
    for (Station station = 0; station < scene().stationCount() && options().gaps; ++station) {
        if (!route_.isEmpty()) {
            drawGap(drawing, station);
            drawOverdue(drawing, station);
        } else if (!conflictOf(scene()).empty()) {
            drawDemand(drawing, station);
        }
    }
    if (scene().form == Form::Free) {
        for (Station station = 0; station < scene().stationCount(); ++station) {
            drawVisits(drawing, station);
        }
    } else {
        for (const Robot robot : route_.robots()) {
            drawTrack(drawing, robot);
        }
    }
    drawWaitMarks(drawing);
}

void TimelinePicture::drawBand(Drawing& drawing, Interval places, const QColor& fill,
                               const Stroke& edge) const {
    const QPointF pad(0, scene().instance ? std::min(row_ / 2, 0.8 * unit_) : 0.5);
    drawing.add(
        Box{{at(window_.from, places.to) - pad, at(std::min(window_.to, around_.span), places.from) + pad},
            0,
            fill,
            edge});
}

void TimelinePicture::drawRange(Drawing& drawing, Station station) const {
    if (scene().form != Form::Free) {
        for (const Places piece : rangePieces(scene(), station)) {
            drawBand(drawing, piece, rangeFill(*this),
                     {translucent(style().accent, 0.6), hairline(0.07 * unit_, style())});
        }
    }
}

std::vector<Interval> TimelinePicture::inSight(Interval during) const {
    std::vector<Interval> parts;
    for (int lap = 0; lap < (route_.isClosed() ? 2 : 1); ++lap) {
        const Interval part{std::max(during.from - lap * around_.span, window_.from),
                            std::min({during.to - lap * around_.span, window_.to, around_.span})};
        if (part.length() > 1e-9 * around_.span) {
            parts.push_back(part);
        }
    }
    return parts;
}

void TimelinePicture::drawBar(Drawing& drawing, Station station, Interval during, const QColor& fill,
                              double weight) const {
    const double least = weight > 1 ? 1 : 0.4;
    const QPointF half(0, std::max(least, weight * std::min(0.2 * row_, 0.26 * unit_)));
    for (const Interval part : inSight(during)) {
        const QPointF end(std::max(pointOf(part.to, station).x(), pointOf(part.from, station).x() + least),
                          pointOf(0, station).y());
        drawing.add(Box{{pointOf(part.from, station) - half, end + half}, 0.4 * half.y(), fill});
    }
}

void TimelinePicture::drawDeadline(Drawing& drawing, Station station, double time,
                                   const QColor& colour) const {
    const QPointF half(0, std::min(0.38 * row_, 0.55 * unit_));
    time -= route_.isClosed() && time > around_.span ? around_.span : 0;
    if (window_.from <= time && time <= std::min(window_.to, around_.span)) {
        drawing.add(Polyline{{{pointOf(time, station) - half, pointOf(time, station) + half}},
                             {colour, hairline(std::min(0.14 * unit_, 0.3 * row_), style())}});
    }
}

QColor TimelinePicture::gapFill(bool broken) const {
    return translucent(broken ? style().danger : style().good, (style().theme == Theme::Dark ? 0.38 : 0.29) *
                                                                   (broken || row_ > 0.5 * unit_ ? 1 : 0.55));
}

/// A bar as long as the gap, and a stroke where the limit falls.
void TimelinePicture::drawGap(Drawing& drawing, Station station) const {
    const double limit = scene().stations[station].limit;
    const std::optional<Interval> gap = route_.gapOf(station);
    if (!gap) {
        if (route_.isClosed()) {
            drawBar(drawing, station, {0, around_.span}, gapFill(true));
        }
        return;
    }
    if (exceeds(gap->length(), limit)) {
        return;
    }
    // The conflict of a near miss is not yet a fault of these tracks.
    const bool alarmed = !route_.isClosed() && isAlarmed(scene(), station);
    drawBar(drawing, station, *gap, gapFill(alarmed));
    const double deadline = gap->from + limit;
    // On closed tracks, a gap that is as long as its limit ends on a visit, which a stroke would only blur.
    if (route_.isClosed() ? limit > around_.span || !exceeds(limit, gap->length())
                          : deadline > around_.span) {
        return;
    }
    if (scene().instance || row_ > 0.5 * unit_) {
        const QColor colour = alarmed ? style().danger : style().good;
        for (const Interval spare : inSight({gap->to, deadline})) {
            drawing.add(Polyline{{{pointOf(spare.from, station), pointOf(spare.to, station)}},
                                 {style().tint(colour, 0.7), 0.1 * unit_}});
        }
        drawDeadline(drawing, station, deadline, colour);
    }
}

void TimelinePicture::drawOverdue(Drawing& drawing, Station station) const {
    for (const Interval wait : route_.lateWaits(station)) {
        const double deadline = wait.from + scene().stations[station].limit;
        drawBar(drawing, station, {wait.from, deadline}, gapFill(true));
        drawBar(drawing, station, {deadline, wait.to}, style().danger, 1.25);
        drawDeadline(drawing, station, deadline, style().danger);
    }
}

void TimelinePicture::drawDemand(Drawing& drawing, Station station) const {
    const double limit = scene().stations[station].limit;
    const bool alarmed = isAlarmed(scene(), station);
    drawBar(drawing, station, {0, limit},
            alarmed ? style().tint(style().danger, 0.5) : style().tint(style().muted, 0.18));
    if (alarmed) {
        drawAlarm(drawing, pointOf(std::min(limit, around_.span), station),
                  std::clamp(0.52 * row_, 0.3 * unit_, 0.62 * unit_), style());
    } else {
        drawDeadline(drawing, station, limit, style().tint(style().muted, 0.6));
    }
}

void TimelinePicture::drawWaitMarks(Drawing& drawing) const {
    for (const WaitMark& mark : scene().all<WaitMark>()) {
        const std::vector<Interval> parts = inSight(mark.during);
        if (!scene().hasStation(mark.station) || parts.empty()) {
            continue;
        }
        const QColor colour = style().colourOf(mark.ink);
        drawBar(drawing, mark.station, mark.during, translucent(colour, 0.35));
        const double deadline = mark.during.from + scene().stations[mark.station].limit;
        if (exceeds(mark.during.to, deadline)) {
            drawBar(drawing, mark.station, {deadline, mark.during.to}, colour, 1.25);
            drawDeadline(drawing, mark.station, deadline, colour);
        }
        // The words go after the bar if there is room, and else beside it, towards the middle of the plot.
        const double size = timelineText * unit_;
        const double width = tagSize(mark.text, size, style()).width();
        QPointF centre = pointOf(parts.front().to, mark.station) + QPointF(0.8 * unit_ + width / 2, 0);
        if (centre.x() + width / 2 > plot_.right()) {
            centre = pointOf((parts.front().from + parts.front().to) / 2, mark.station);
            centre += QPointF(0, centre.y() < plot_.center().y() ? 1.2 : -1.2) * unit_;
        }
        drawTag(drawing, centre, mark.text, size, mark.ink, *this);
    }
}

void TimelinePicture::drawTrack(Drawing& drawing, Robot robot) const {
    const Interval during{window_.from, std::min(window_.to, route_.duration())};
    if (during.length() < 0) {
        return;
    }
    const QPolygonF course = route_.course(robot, during);
    const double pitch = scene().instance ? column_ : plot_.width() / static_cast<double>(course.size());
    Stroke stroke = trackStroke(robot, std::clamp(0.3 * pitch, 0.11 * unit_, 0.18 * unit_), style());
    stroke.dashed = stroke.dashed || (!route_.isClosed() && scene().has<DroppedMark>());

    QPolygonF turns;
    for (QPolygonF piece :
         scene().form == Form::Ring ? cutAtZero(course, scene().ringLength) : std::vector{course}) {
        for (QPointF& point : piece) {
            const bool isTurn =
                scene().form != Form::Ring || std::ranges::binary_search(course, point.x(), {}, &QPointF::x);
            point = at(point.x(), point.y());
            if (isTurn) {
                turns << point;
            }
        }
        drawing.add(Polyline{piece, stroke});
    }

    // Where there is no room for a mark on each step, some of the turns still say which robot this is.
    const double size = std::min(0.58 * unit_, scene().instance ? 0.55 * row_ : noLimit);
    if (scene().instance && column_ >= 1.4 * size) {
        turns.clear();
        for (int step = static_cast<int>(std::ceil(during.from)); step <= during.to; ++step) {
            turns << at(step, placeOf(robot, walk_.at(step)));
        }
    }
    const double apart =
        scene().instance && column_ >= 1.4 * size ? 0 : std::max(2.5 * size, plot_.width() / 40);
    double next = -noLimit;
    for (const QPointF turn : turns) {
        if (turn == turns.back() || turn == turns.front() ||
            (turn.x() >= next && turn.x() + apart <= turns.back().x())) {
            drawRobotShape(drawing, robot, turn, size, stroke.colour);
            next = turn.x() + apart;
        }
    }
}

void TimelinePicture::drawVisits(Drawing& drawing, Station station) const {
    const double size = std::clamp(0.75 * row_, 0.25 * unit_, 0.72 * unit_);
    for (const Route::Visit& visit : route_.visits(station)) {
        const QColor colour = style().robot(visit.robot);
        drawBar(drawing, station, visit.during, colour, 0.6);
        if (window_.from <= visit.during.from && visit.during.from <= window_.to) {
            drawRobotShape(drawing, visit.robot, pointOf(visit.during.from, station), size, colour);
        }
    }
}

} // namespace patrol::figures

// Draws the inside of the timeline: grid, gaps and tracks, or for a conflict the limits that clash.
#include "figures/marks.h"
#include "figures/timeline_picture.h"
#include "model/line.h"

#include <algorithm>

namespace patrol::figures {

void TimelinePicture::drawPlot(Drawing& drawing) const {
    const Station m = scene().instance.m();
    if (const std::optional<Stretch> zone = sharedZone(scene().instance);
        zone && options().stripes && !route_.isEmpty()) {
        const QPointF pad(0, std::min(row_ / 2, 0.8 * unit_));
        drawing.add(
            Box{{pointOf(0, zone->last) - pad, pointOf(span_, zone->first) + pad}, 0, zoneFill(style())});
    }
    const double width = std::max(0.7, 0.06 * unit_);
    for (int step = 0; step <= span_; step += stepStride()) {
        drawing.add(Polyline{{{pointOf(step, m), pointOf(step, 0) + QPointF(0, 0.6 * unit_)}},
                             {translucent(style().muted, 0.14), width}});
    }
    for (Station station = 0; station <= m; ++station) {
        drawing.add(Polyline{{{pointOf(0, station), pointOf(span_, station)}}, {style().faint, width}});
    }
    for (Station station = 0; station <= m; ++station) {
        if (route_.isEmpty()) {
            drawDemand(drawing, station);
        } else {
            drawGap(drawing, station);
        }
    }
    if (!route_.isEmpty()) {
        drawTrack(drawing, Robot::X);
        drawTrack(drawing, Robot::Y);
    }
}

void TimelinePicture::drawBar(Drawing& drawing, Station station, double from, double to,
                              const QColor& fill) const {
    const QPointF half(0, std::min(0.2 * row_, 0.26 * unit_));
    if (to > from) {
        drawing.add(Box{{pointOf(from, station) - half, pointOf(to, station) + half}, 0.4 * half.y(), fill});
    }
}

void TimelinePicture::drawDeadline(Drawing& drawing, Station station, int step, const QColor& colour) const {
    const QPointF half(0, std::min(0.38 * row_, 0.55 * unit_));
    drawing.add(
        Polyline{{{pointOf(step, station) - half, pointOf(step, station) + half}}, {colour, 0.14 * unit_}});
}

/// A bar as long as the gap, and a stroke where the limit falls. In a cycle both go on from the left edge.
void TimelinePicture::drawGap(Drawing& drawing, Station station) const {
    const WaitingTime limit = scene().instance[station];
    const std::optional<Gap> found = route_.gapOf(station);
    const Gap gap = found.value_or(Gap{0, span_});
    const bool broken = !found || !limit.allows(gap.length) || isAlarmed(scene(), station);
    const QColor colour = broken ? style().danger : style().good;
    const QColor fill = translucent(colour, style().theme == Theme::Dark || broken ? 0.38 : 0.29);
    const int end = gap.start + gap.length;
    drawBar(drawing, station, gap.start, std::min(end, span_), fill);
    drawBar(drawing, station, 0, end - span_, fill);
    if (!limit.isFinite() || !found) {
        return;
    }
    const int deadline = gap.start + limit.steps();
    // In a cycle, a gap that is as long as its limit ends on a visit, which a stroke would only blur.
    if (route_.isClosed() ? limit.steps() > span_ || deadline == end : deadline > span_) {
        return;
    }
    const Stroke spare{style().tint(colour, 0.7), 0.1 * unit_};
    if (end < std::min(deadline, span_)) {
        drawing.add(Polyline{{{pointOf(end, station), pointOf(std::min(deadline, span_), station)}}, spare});
    }
    if (deadline > std::max(end, span_)) {
        drawing.add(Polyline{
            {{pointOf(std::max(0, end - span_), station), pointOf(deadline - span_, station)}}, spare});
    }
    drawDeadline(drawing, station, deadline > span_ ? deadline - span_ : deadline, colour);
}

void TimelinePicture::drawDemand(Drawing& drawing, Station station) const {
    const WaitingTime limit = scene().instance[station];
    const bool alarmed = isAlarmed(scene(), station);
    const bool inSight = limit.isFinite() && limit.steps() <= span_;
    drawBar(drawing, station, 0, inSight ? limit.steps() : span_,
            alarmed ? style().tint(style().danger, 0.5) : style().tint(style().muted, 0.18));
    if (alarmed) {
        drawAlarm(drawing, pointOf(inSight ? limit.steps() : span_, station),
                  std::min(0.52 * row_, 0.62 * unit_), style());
    } else if (inSight) {
        drawDeadline(drawing, station, limit.steps(), style().tint(style().muted, 0.6));
    }
}

void TimelinePicture::drawTrack(Drawing& drawing, Robot robot) const {
    const auto place = [&](int step) { return placeOf(robot, route_.at(step)); };
    QPolygonF turns;
    for (int step = 0; step <= route_.steps(); ++step) {
        if (step == 0 || step == route_.steps() ||
            place(step + 1) - place(step) != place(step) - place(step - 1)) {
            turns << pointOf(step, place(step));
        }
    }
    const bool dropped = scene().dropped && !route_.isClosed();
    const double width = std::clamp(0.3 * column_, 0.11 * unit_, 0.18 * unit_);
    drawing.add(Polyline{turns, {style().robot(robot), width, dropped}});
    // Where steps are too close for a mark on each, the first and the last still say which robot this is.
    const double size = std::min(0.58 * unit_, 0.55 * row_);
    const int stride = column_ >= 1.4 * size ? 1 : std::max(1, route_.steps());
    for (int step = 0; step <= route_.steps(); step += stride) {
        drawing.append(robotMark(robot, pointOf(step, place(step)), size, style()));
    }
}

} // namespace patrol::figures

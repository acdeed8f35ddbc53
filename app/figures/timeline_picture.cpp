// Lays out the timeline, and draws what moves in it. Lengths in constants are in units of the text size.
#include "figures/timeline_picture.h"

#include "figures/lettering.h"
#include "figures/marks.h"
#include "figures/timeline_axes.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

constexpr double narrowestStep = 0.16;
constexpr double noticeLeading = 1.35;
constexpr double smallestTimelineUnit = 0.88;

int spanOf(const Scene& scene, const Route& route) {
    if (route.isClosed()) {
        return route.steps();
    }
    if (!route.isEmpty()) {
        // Room ahead for the deadlines, which grows in jumps so that the picture holds still between them.
        return std::max(12, (route.steps() + 9) / 6 * 6);
    }
    int span = 2;
    for (const Station station : scene.conflict) {
        if (0 <= station && station <= scene.instance.m() && scene.instance[station].isFinite()) {
            span = std::max(span, scene.instance[station].steps());
        }
    }
    return span + (span + 3) / 4;
}

/// What lies around the plot.
QMarginsF timelineMargins(const Scene& scene, const Route& route, const Style& style, double unit,
                          double names) {
    double limits = 1.6 * unit;
    for (Station station = 0; station <= scene.instance.m(); ++station) {
        limits = std::max(limits,
                          widthOf(limitText(scene, route, station), timelineText * unit, style, Face::Bold));
    }
    const double numbers =
        widthOf(QString::number(scene.instance.m()), timelineText * unit, style, Face::Bold);
    const double sides = (timelineGutter + timelineEdge) * unit;
    return {numbers + (names > 0 ? names + 0.5 * unit : 0) + sides, timelineHead * unit, limits + sides,
            timelineFoot * unit};
}

QSizeF timelineSize(const Scene& scene, const Style& style, double unit, QSizeF plot, double widestNames) {
    const Route route(scene);
    const double names = std::min(widestName(scene, timelineText * unit, style), widestNames);
    const double notice = route.isEmpty() ? 3 * noticeLeading * unit : 0;
    return (plot + QSizeF(0, notice)).grownBy(timelineMargins(scene, route, style, unit, names));
}

} // namespace

QSizeF TimelinePicture::minimumSize(const Scene& scene, const Style& style,
                                    const PictureOptions& /*options*/) {
    const double unit = smallestTimelineUnit * style.textSize;
    const Route route(scene);
    if (route.isEmpty() && scene.conflict.empty()) {
        return {12 * unit, 6 * unit};
    }
    const double width = std::max(13.0, route.isEmpty() ? 0 : narrowestStep * spanOf(scene, route));
    return timelineSize(scene, style, unit, QSizeF(width, 1.05 * scene.instance.m()) * unit, 4 * unit);
}

QSizeF TimelinePicture::naturalSize(const Scene& scene, const Style& style,
                                    const PictureOptions& /*options*/) {
    const Route route(scene);
    const int span = spanOf(scene, route);
    const Station m = scene.instance.m();
    const double width =
        route.isEmpty() ? 26 : std::max(std::clamp(3.0 * span, 16.0, 44.0), std::min(0.4 * span, 250.0));
    const QSizeF plot(width, std::clamp(24.0 / m, 1.5, 3.4) * m);
    return timelineSize(scene, style, style.textSize, plot * style.textSize, 30 * style.textSize);
}

TimelinePicture::TimelinePicture(const Scene& scene, const Style& style, QSizeF size,
                                 const PictureOptions& options)
    : Picture(scene, style, size, options), route_(scene), span_(spanOf(scene, route_)) {
    const Station m = scene.instance.m();
    unit_ = options.forFile
                ? style.textSize
                : std::clamp(std::min({size.width() / 34, size.height() / 26, size.height() / (1.5 * m + 5)}),
                             smallestTimelineUnit * style.textSize, 3 * style.textSize);
    const double spare =
        size.width() - std::max(24.0, route_.isEmpty() ? 0 : narrowestStep * span_ + 8) * unit_;
    nameWidth_ = std::min(widestName(scene, timelineText * unit_, style), std::max(4 * unit_, spare));
    QMarginsF margins = timelineMargins(scene, route_, style, unit_, nameWidth_);
    if (route_.isEmpty()) {
        const QString notice = hasPlot() ? wordFor(Word::NoSchedule, options) : scene.notice;
        notice_ = wrapped(notice, unit_, size.width() - 2 * unit_, style);
        margins.setTop(margins.top() + (noticeLeading * static_cast<double>(notice_.size()) + 0.4) * unit_);
    }
    const QSizeF room = size.shrunkBy(margins).expandedTo({1, 1});
    row_ = std::min(room.height() / m, 10 * unit_);
    column_ = std::min(room.width() / span_, std::max(10.0, 20.0 / span_) * unit_);
    const QSizeF plot(column_ * span_, row_ * m);
    plot_ = {QPointF(margins.left() + (room.width() - plot.width()) / 2,
                     margins.top() + (room.height() - plot.height()) / 2),
             plot};
    frame_ = plot_.marginsAdded(margins);
}

QPointF TimelinePicture::pointOf(double time, double place) const {
    return {plot_.left() + time * column_, plot_.bottom() - place * row_};
}

double TimelinePicture::timeAt(QPointF point) const {
    return std::clamp<double>((point.x() - plot_.left()) / column_, 0, route_.steps());
}

Axes TimelinePicture::axes() const {
    return {plot_.bottomLeft(), {column_, row_}};
}

Drawing TimelinePicture::still() const {
    Drawing drawing = blank();
    const double noticeHeight = noticeLeading * unit_ * static_cast<double>(notice_.size() - 1);
    double y = hasPlot() ? frame_.top() + 1.1 * unit_ : (size().height() - noticeHeight) / 2;
    for (const QString& line : notice_) {
        drawing.add(Label{{size().width() / 2, y}, line, unit_, hasPlot() ? style().ink : style().muted});
        y += noticeLeading * unit_;
    }
    if (hasPlot()) {
        drawPlot(drawing);
        drawHeadings(drawing, frame_.left(), frame_.right());
        drawStations(drawing, frame_.left());
        drawLimits(drawing, frame_.right());
        drawSteps(drawing, frame_.bottom(), frame_);
    }
    return drawing;
}

void TimelinePicture::drawHighlight(Drawing& drawing, const Highlight& highlight) const {
    if (highlight.station && 0 <= *highlight.station && *highlight.station <= scene().instance.m()) {
        const double half = std::min(row_ / 2, 0.8 * unit_);
        const double y = pointOf(0, *highlight.station).y();
        drawing.add(Box{{QPointF(frame_.left() + 1, y - half), QPointF(frame_.right() - 1, y + half)},
                        0.3 * unit_,
                        highlightFill(style())});
    }
    std::vector<int> steps = highlight.position ? route_.stepsAt(*highlight.position) : std::vector<int>();
    if (steps.empty() && highlight.step && !route_.isEmpty()) {
        steps = {static_cast<int>(route_.within(*highlight.step))};
    }
    const QPointF reach(std::clamp(column_ / 2, 1.0, 0.6 * unit_), 0.6 * unit_);
    for (const int step : steps) {
        drawing.add(Box{{pointOf(step, scene().instance.m()) - reach, pointOf(step, 0) + reach},
                        std::min(reach.x(), 0.3 * unit_),
                        highlightFill(style()),
                        step == highlight.step ? Stroke{style().accent, 1} : Stroke{}});
    }
}

Drawing TimelinePicture::moving(double time, const Highlight& highlight) const {
    Drawing drawing = blank();
    if (hasPlot()) {
        drawHighlight(drawing, highlight);
    }
    if (route_.isEmpty()) {
        return drawing;
    }
    const double moment = route_.within(time);
    const QPointF reach(0, 0.7 * unit_);
    drawing.add(Polyline{{{pointOf(moment, scene().instance.m()) - reach, pointOf(moment, 0) + reach}},
                         {style().route, 0.11 * unit_}});
    const double size = std::clamp(0.8 * row_, 0.75 * unit_, 1.15 * unit_);
    for (const Robot robot : {Robot::X, Robot::Y}) {
        const QPointF centre = pointOf(moment, route_.place(robot, time));
        Style halo = style();
        halo.robotX = halo.robotY = style().ground;
        drawing.append(robotMark(robot, centre, 1.25 * size, halo));
        drawing.append(robotMark(robot, centre, size, style()));
    }
    return drawing;
}

Highlight TimelinePicture::hitTest(QPointF point) const {
    Highlight hit;
    if (!hasPlot() || !frame_.contains(point)) {
        return hit;
    }
    const Station station = qRound((plot_.bottom() - point.y()) / row_);
    if (0 <= station && station <= scene().instance.m()) {
        hit.station = station;
    }
    const double reach = 0.5 * unit_;
    if (!route_.isEmpty() && point.x() > plot_.left() - reach &&
        point.x() < pointOf(route_.steps(), 0).x() + reach) {
        hit.step = qRound(timeAt(point)) % static_cast<int>(route_.positions().size());
        hit.position = route_.at(*hit.step);
    }
    return hit;
}

QString TimelinePicture::toolTip(QPointF point) const {
    const Highlight hit = hitTest(point);
    QStringList parts;
    if (hit.step) {
        parts << stepTip(route_, *hit.step);
    }
    if (hit.station) {
        parts << stationTip(scene(), route_, *hit.station);
    }
    return parts.join("\n\n");
}

QRectF TimelinePicture::focus(double time) const {
    if (route_.isEmpty()) {
        return {frame_.topLeft(), QSizeF(unit_, unit_)};
    }
    const double moment = route_.within(time);
    const QRectF robots(pointOf(moment, route_.place(Robot::X, time)),
                        pointOf(moment, route_.place(Robot::Y, time)));
    return robots.normalized().adjusted(frame_.left() - plot_.left(), -unit_, frame_.right() - plot_.right(),
                                        timelineFoot * unit_);
}

} // namespace patrol::figures

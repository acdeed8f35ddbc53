// Lays out the timeline, and draws what moves in it. Lengths in constants are in units of the text size.
#include "figures/timeline_picture.h"

#include "figures/marks.h"
#include "figures/ranges.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace patrol::figures {

TimelinePicture::TimelinePicture(const Scene& scene, const Style& style, QSizeF size,
                                 const PictureOptions& options)
    : Picture(scene, style, size, options), route_(scene), walk_(scene),
      hasPlot_(hasTimelinePlot(scene, route_, options)), unit_(unitFor(scene, style, size, options)),
      around_(scene, route_, style, this->options(), unit_, size.width()),
      window_(options.during.value_or(Interval{0, around_.span})) {
    placeRows();
    const QSizeF room = size.shrunkBy(around_.margins).expandedTo({1, 1});
    const double spaces = rowSpaces(scene);
    const double roomiest = scene.instance ? 10 : scene.form == Form::Free ? 7 : 30;
    row_ = std::min(room.height() / spaces, roomiest * unit_);
    rise_ = row_ * spaces / levels_.length();
    column_ = room.width() / window_.length();
    if (scene.instance) {
        column_ = std::min(column_, std::max(10.0, 20 / window_.length()) * unit_);
    }
    const QSizeF plot(column_ * window_.length(), row_ * spaces);
    plot_ = {QPointF(around_.margins.left() + (room.width() - plot.width()) / 2,
                     around_.margins.top() + (room.height() - plot.height()) / 2),
             plot};
    frame_ = plot_.marginsAdded(around_.margins);
    placeCaptions();
}

void TimelinePicture::placeRows() {
    const int count = scene().stationCount();
    if (scene().form == Form::Free) {
        std::vector<Station> lanes(count);
        std::iota(lanes.begin(), lanes.end(), 0);
        // Where lanes are too many to be looked up by name, the order of the visits shows the routes instead.
        constexpr int mostListed = 24;
        std::ranges::sort(lanes, {}, [&](Station station) {
            const std::vector<Route::Visit>& visits = route_.visits(station);
            const Route::Visit first =
                count <= mostListed || visits.empty() ? Route::Visit() : visits.front();
            return std::tuple(first.robot, first.during.from, station);
        });
        heights_.resize(count);
        for (int lane = 0; lane < count; ++lane) {
            heights_[lanes[lane]] = count - 1 - lane;
        }
        levels_ = {0, count - 1.0};
    } else {
        for (const Site& station : scene().stations) {
            heights_.push_back(station.place.x());
        }
        levels_ = extentOf(scene());
    }
    if (levels_.length() <= 0) {
        levels_ = {levels_.from - 1, levels_.from + 1};
    }
}

QPointF TimelinePicture::at(double time, double height) const {
    return {plot_.left() + (time - window_.from) * column_, plot_.bottom() - (height - levels_.from) * rise_};
}

std::optional<QPointF> TimelinePicture::robotAt(Robot robot, double time) const {
    const double moment = route_.within(time);
    if (scene().form == Form::Free) {
        const Route::Leg leg = route_.legAt(robot, moment);
        const SiteIndex site = leg.share < 0.5 ? leg.from : leg.to;
        return scene().hasStation(site) ? std::optional(pointOf(moment, site)) : std::nullopt;
    }
    const double place = route_.place(robot, moment);

    return at(moment, scene().form == Form::Ring ? inFirstLap(place, scene().ringLength) : place);
}

double TimelinePicture::timeAt(QPointF point) const {
    return std::clamp(window_.from + (point.x() - plot_.left()) / column_, 0.0, route_.duration());
}

Axes TimelinePicture::axes() const {
    // A later row counts from its own start, and a map's units may be of any size: TeX's numbers are small.
    return {plot_.bottomLeft(), scene().instance ? QSizeF(column_, rise_) : QSizeF(unit_, unit_)};
}

Drawing TimelinePicture::still() const {
    Drawing drawing = blank();
    const double height = timelineLeading * unit_ * static_cast<double>(around_.notice.size() - 1);
    const Ink ink = noticeFor(View::Timeline, scene()).value_or(NoticeMark()).ink;
    double y = hasPlot_ ? frame_.top() + 1.1 * unit_ : (size().height() - height) / 2;
    for (const QString& line : around_.notice) {
        drawing.add(Label{{size().width() / 2, y},
                          line,
                          unit_,
                          hasPlot_ && ink == Ink::Muted ? style().ink : style().colourOf(ink)});
        y += timelineLeading * unit_;
    }
    if (hasPlot_) {
        drawPlot(drawing);
        drawHeadings(drawing, frame_.left(), frame_.right());
        drawStations(drawing, frame_.left());
        drawLimits(drawing, frame_.right());
        drawTicks(drawing, frame_.bottom() - around_.keyHeight, frame_);
        drawKey(drawing);
    }
    return drawing;
}

void TimelinePicture::drawHighlight(Drawing& drawing, const Highlight& highlight) const {
    if (highlight.station && scene().hasStation(*highlight.station)) {
        drawRange(drawing, *highlight.station);
        const double half = std::clamp(row_ / 2, 1.5, std::max(1.5, 0.8 * unit_));
        const double y = pointOf(0, *highlight.station).y();
        drawing.add(Box{{QPointF(frame_.left() + 1, y - half), QPointF(frame_.right() - 1, y + half)},
                        0.3 * unit_,
                        highlightFill(style())});
    }
    std::vector<int> steps = highlight.position ? walk_.stepsAt(*highlight.position) : std::vector<int>();
    if (steps.empty() && highlight.step && !walk_.isEmpty()) {
        steps = {static_cast<int>(walk_.within(*highlight.step))};
    }
    const QPointF reach(std::max(1.0, std::min(column_ / 2, 0.6 * unit_)), 0.6 * unit_);
    for (const int step : steps) {
        drawing.add(Box{{at(step, levels_.to) - reach, at(step, levels_.from) + reach},
                        std::min(reach.x(), 0.3 * unit_),
                        highlightFill(style()),
                        step == highlight.step ? Stroke{style().accent, 1} : Stroke{}});
    }
}

Drawing TimelinePicture::moving(double time, const Highlight& highlight) const {
    Drawing drawing = blank();
    if (hasPlot_) {
        drawHighlight(drawing, highlight);
    }
    const double moment = route_.isEmpty() ? 0 : route_.within(time);
    if (route_.isEmpty() || moment < window_.from || (moment >= window_.to && window_.to < around_.span)) {
        return drawing;
    }
    const QPointF reach(0, 0.7 * unit_);
    drawing.add(Polyline{{{at(moment, levels_.to) - reach, at(moment, levels_.from) + reach}},
                         {style().route, 0.11 * unit_}});
    const double size = std::clamp(0.8 * row_, 0.75 * unit_, 1.15 * unit_);
    for (const Robot robot : route_.robots()) {
        if (const std::optional<QPointF> centre = robotAt(robot, moment)) {
            drawRobotShape(drawing, robot, *centre, 1.25 * size, style().ground);
            drawRobotShape(drawing, robot, *centre, size, style().robot(robot));
        }
    }
    return drawing;
}

Highlight TimelinePicture::hitTest(QPointF point) const {
    Highlight hit;
    if (!hasPlot_ || !frame_.contains(point)) {
        return hit;
    }
    double nearest = std::max(row_, unit_) / 2;
    const auto consider = [&](Station station, double y) {
        if (std::abs(y - point.y()) <= nearest) {
            nearest = std::abs(y - point.y());
            hit.station = station;
        }
    };
    const double reach = 0.5 * unit_;
    if (scene().instance || (point.x() > plot_.left() - reach && point.x() < plot_.right() + reach)) {
        for (Station station = 0; station < scene().stationCount(); ++station) {
            consider(station, pointOf(0, station).y());
        }
    } else {
        for (const Caption& caption : captions_) {
            consider(caption.station, caption.y);
        }
    }
    if (!walk_.isEmpty() && point.x() > plot_.left() - reach &&
        point.x() < at(walk_.steps(), 0).x() + reach) {
        hit.step = qRound(timeAt(point)) % static_cast<int>(walk_.positions().size());
        hit.position = walk_.at(*hit.step);
    }
    return hit;
}

QString TimelinePicture::toolTip(QPointF point) const {
    const Highlight hit = hitTest(point);
    QStringList parts;
    if (hit.step) {
        parts << stepTip(walk_, *hit.step);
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
    QPolygonF robots;
    for (const Robot robot : route_.robots()) {
        if (const std::optional<QPointF> centre = robotAt(robot, time)) {
            robots << *centre;
        }
    }
    if (scene().form == Form::Free) { // Robots leap from lane to lane, which no view should follow.
        robots = {at(route_.within(time), levels_.from), at(route_.within(time), levels_.to)};
    }
    return robots.boundingRect().adjusted(frame_.left() - plot_.left(), -unit_,
                                          frame_.right() - plot_.right(), timelineFoot * unit_);
}

} // namespace patrol::figures

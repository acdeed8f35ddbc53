// How large the timeline wants to be, and how it wraps into rows.
#include "figures/timeline_size.h"

#include "figures/marks.h"
#include "figures/ranges.h"
#include "figures/timeline_picture.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

constexpr double narrowestStep = 0.16;
constexpr double narrowestPrintedStep = 0.5;
constexpr int mostTimelineRows = 12;

double spanOf(const Scene& scene, const Route& route, const PictureOptions& options = {}) {
    if (route.isClosed()) {
        return route.duration();
    }
    if (options.during && route.isEmpty()) {
        return options.during->to;
    }
    double span = 0;
    for (const WaitMark& mark : scene.all<WaitMark>()) {
        span = std::max(span, mark.during.to);
    }
    if (!route.isEmpty()) {
        // Room ahead for the deadlines, which grows in jumps so that the picture holds still between them.
        return std::max({12.0, std::floor((route.duration() + 9) / 6) * 6, std::ceil(span + 1)});
    }
    for (const Station station : conflictOf(scene)) {
        if (const double limit = scene.stations[station].limit; limit != noLimit) {
            span = std::max(span, limit);
        }
    }
    if (scene.instance || span == 0) {
        return std::ceil(1.25 * std::max(2.0, span));
    }
    const double stride = roundStride(span / 8);
    return std::ceil(1.15 * span / stride) * stride;
}

/// The steps across the plot; in real time, as many steps as would look equally busy.
double stepsAcross(const Scene& scene, const Route& route) {
    if (route.isEmpty()) {
        return 0;
    }
    if (scene.instance) {
        return spanOf(scene, route);
    }
    std::size_t visits = 3;
    for (Station station = 0; station < scene.stationCount(); ++station) {
        visits = std::max(visits, route.visits(station).size());
    }
    return 3 * static_cast<double>(visits);
}

std::vector<TimelineKeyEntry> timelineKey(const Scene& scene, const Route& route,
                                          const PictureOptions& options) {
    using Kind = TimelineKeyEntry::Kind;
    std::vector<TimelineKeyEntry> key;
    if (!options.key || route.isEmpty()) {
        return key;
    }
    for (const Robot robot : route.robots()) {
        key.push_back({Kind::Track, robot, wordFor(Word::Robot, options).arg(nameOf(scene, robot))});
    }
    std::ranges::sort(key, {}, &TimelineKeyEntry::text);
    bool isLate = false;
    bool hasSpare = false;
    for (Station station = 0; station < scene.stationCount(); ++station) {
        const double limit = scene.stations[station].limit;
        const std::optional<Interval> gap = route.gapOf(station);
        isLate = isLate || !route.lateWaits(station).empty();
        hasSpare = hasSpare || (gap && limit <= spanOf(scene, route) && exceeds(limit, gap->length()));
    }
    if (options.gaps) {
        key.push_back({.kind = Kind::Gap,
                       .text = wordFor(route.isClosed() ? Word::LongestGap : Word::Waited, options)});
    }
    if (options.gaps && (hasSpare || isLate)) {
        key.push_back({.kind = Kind::Limit, .text = wordFor(Word::Limit, options)});
    }
    if (options.gaps && isLate) {
        key.push_back({.kind = Kind::Overdue, .text = wordFor(Word::Overdue, options)});
    }
    if (options.stripes && rangedStations(scene, options).empty() && sharedZoneOf(scene)) {
        key.push_back({.kind = Kind::Zone, .text = wordFor(Word::SharedZone, options)});
    }
    return key;
}

double naturalPlotHeight(const Scene& scene) {
    const double spaces = rowSpaces(scene);
    if (scene.form == Form::Free) {
        return std::min(std::clamp(20 / spaces, 1.15, 2.2) * spaces, 46.0);
    }
    return scene.instance ? std::clamp(24 / spaces, 1.5, 3.4) * spaces : std::clamp(2.4 * spaces, 12.0, 36.0);
}

} // namespace

double rowSpaces(const Scene& scene) {
    return std::max(1, scene.stationCount() - (scene.form == Form::Ring ? 0 : 1));
}

bool hasTimelinePlot(const Scene& scene, const Route& route, const PictureOptions& options) {
    return options.during || !route.isEmpty() || !conflictOf(scene).empty() || scene.has<WaitMark>();
}

QString limitText(const Scene& scene, const Route& route, Station station, const PictureOptions& options) {
    const double limit = scene.stations[station].limit;
    if (route.isEmpty() || !options.gaps) {
        return figureOf(limit, options);
    }
    const std::optional<Interval> gap = route.gapOf(station);
    return (gap ? figureAgainst(gap->length(), limit, options) : QStringLiteral("–")) + " / " +
           figureOf(limit, options);
}

TimelineFrame::TimelineFrame(const Scene& scene, const Route& route, const Style& style,
                             const PictureOptions& options, double unit, double width)
    : span(spanOf(scene, route, options)), hasHeadings(!options.during || options.during->from <= 0),
      key(timelineKey(scene, route, options)) {
    const double size = timelineText * unit;
    // Digits are equally wide, so the longest text is the widest, or nearly.
    QString limit;
    QString badge;
    for (Station station = 0; station < scene.stationCount(); ++station) {
        const auto length = [](const QString& text) {
            return 2 * text.size() - text.count('.') - text.count(',');
        };
        limit = std::ranges::max(limit, limitText(scene, route, station, options), {}, length);
        badge = std::ranges::max(badge, badgeOf(scene, station), {}, length);
    }
    const double title =
        widthOf(wordFor(scene.instance ? Word::Step : Word::Time, options), size, style, Face::Italic);
    const double lastLabel = widthOf(figureOf(span, options, 4), size, style) / 2;
    const double sides = (timelineGutter + timelineEdge) * unit;
    const double right = std::max(widthOf(limit, size, style, Face::Bold) + 0.2 * unit + sides,
                                  lastLabel + title + (0.5 + timelineEdge) * unit);
    const double badges = widthOf(badge, size, style, Face::Bold);
    const double least =
        options.forFile ? 0.62 * width : std::max(24.0, narrowestStep * stepsAcross(scene, route) + 8) * unit;
    nameWidth =
        std::min(widestName(scene, size, style), std::max((scene.instance ? 4 : 5.5) * unit, width - least));
    const double left =
        scene.instance ? badges + (nameWidth > 0 ? nameWidth + 0.5 * unit : 0) : std::max(badges, nameWidth);

    const std::optional<NoticeMark> given = noticeFor(View::Timeline, scene);
    if (hasHeadings && (given || (route.isEmpty() && !conflictOf(scene).empty()))) {
        notice =
            wrapped(given ? given->text : wordFor(Word::NoSchedule, options), unit, width - 2 * unit, style);
    }
    QPointF next;
    for (TimelineKeyEntry& entry : key) {
        const double length = 2.4 * unit + widthOf(entry.text, size, style);
        if (next.x() > 0 && next.x() + length > width - 2 * timelineEdge * unit) {
            next = {0, next.y() + timelineLeading * unit};
        }
        entry.offset = next;
        next.rx() += length + 1.2 * unit;
        keyHeight = next.y() + 1.5 * unit;
    }
    const double noticeHeight =
        notice.isEmpty() ? 0 : timelineLeading * static_cast<double>(notice.size()) + 0.4;
    margins = {left + sides, ((hasHeadings ? 2.5 : 0.9) + noticeHeight) * unit, right,
               timelineFoot * unit + keyHeight};
}

double TimelinePicture::unitFor(const Scene& scene, const Style& style, QSizeF size,
                                const PictureOptions& options) {
    if (options.forFile) {
        return style.textSize;
    }
    return std::clamp(
        std::min({size.width() / 34, size.height() / 26, size.height() / (1.5 * rowSpaces(scene) + 5)}),
        smallestTimelineUnit * style.textSize, 3 * style.textSize);
}

QSizeF TimelinePicture::minimumSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = smallestTimelineUnit * style.textSize;
    const Route route(scene);
    if (!hasTimelinePlot(scene, route, options)) {
        return {12 * unit, 6 * unit};
    }
    const QSizeF plot =
        QSizeF(std::max(13.0, narrowestStep * stepsAcross(scene, route)), 1.05 * rowSpaces(scene)) * unit;
    return plot.grownBy(TimelineFrame(scene, route, style, options, unit, plot.width() + 5 * unit).margins);
}

QSizeF TimelinePicture::naturalSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const Route route(scene);
    const double unit = style.textSize;
    const double steps = stepsAcross(scene, route);
    const double plot =
        route.isEmpty() ? 26 : std::max(std::clamp(3 * steps, 16.0, 44.0), std::min(0.4 * steps, 250.0));
    const QMarginsF sides = TimelineFrame(scene, route, style, options, unit, (plot + 70) * unit).margins;
    const double width = plot * unit + sides.left() + sides.right();
    const QMarginsF ends = TimelineFrame(scene, route, style, options, unit, width).margins;
    return {width, naturalPlotHeight(scene) * unit + ends.top() + ends.bottom()};
}

double TimelinePicture::leastWidth(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = style.textSize;
    const QMarginsF sides = TimelineFrame(scene, Route(scene), style, options, unit, 0).margins;
    return std::max(17 * unit, 9 * unit + sides.left() + sides.right());
}

QSizeF TimelinePicture::sizeForWidth(const Scene& scene, const Style& style, double width,
                                     const PictureOptions& options) {
    const double unit = style.textSize;
    const Route route(scene);
    const bool isRow = options.during && options.during->length() < spanOf(scene, route);
    width = isRow ? width : std::min(width, 1.5 * naturalSize(scene, style, options).width());
    const QMarginsF ends = TimelineFrame(scene, route, style, options, unit, width).margins;
    const double natural = naturalPlotHeight(scene) * unit;
    const double least =
        std::min(natural, std::max(scene.instance ? 0.0 : 7.0, 1.05 * rowSpaces(scene)) * unit);
    return {width, std::clamp((isRow ? 0.2 : 0.42) * width, least, natural) + ends.top() + ends.bottom()};
}

std::vector<Interval> TimelinePicture::rows(const Scene& scene, const Style& style, double width,
                                            const PictureOptions& options) {
    const Route route(scene);
    const TimelineFrame frame(scene, route, style, options, style.textSize, width);
    const double room = std::max(style.textSize, width - frame.margins.left() - frame.margins.right());
    const double wanted = std::ceil(stepsAcross(scene, route) * narrowestPrintedStep * style.textSize / room);
    if (wanted <= 1) {
        return {{0, frame.span}};
    }
    // A map's many stations make each row tall.
    const double most =
        scene.instance ? mostTimelineRows : std::clamp(std::floor(72 / (rowSpaces(scene) + 4)), 1.0, 6.0);
    if (most == 1) {
        return {{0, frame.span}};
    }
    double length = frame.span / std::min(wanted, most);
    const double stride = std::max(roundStride(length / 12), scene.instance ? 1.0 : 0.0);
    length = std::ceil(length / stride) * stride;
    std::vector<Interval> stretches;
    for (int row = 0; exceeds(frame.span, row * length); ++row) {
        stretches.push_back({row * length, (row + 1) * length});
    }
    return stretches;
}

} // namespace patrol::figures

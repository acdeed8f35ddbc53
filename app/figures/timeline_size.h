// The room that the timeline and its labels take. Lengths in constants are in units of the text size.
#pragma once

#include "figures/lettering.h"

#include <QMarginsF>

namespace patrol::figures {

inline constexpr double timelineText = 0.85;
inline constexpr double timelineFoot = 2.5;
inline constexpr double timelineGutter = 0.9; ///< Between the plot and the labels at its sides.
inline constexpr double timelineEdge = 0.5;
inline constexpr double timelineLeading = 1.35;
inline constexpr double smallestTimelineUnit = 0.88;

/// One line of the timeline's key.
struct TimelineKeyEntry {
    enum class Kind { Track, Gap, Limit, Overdue, Zone };

    Kind kind = Kind::Track;
    Robot robot = Robot::X;
    QString text;
    QPointF offset; ///< From the key's corner to the left end of the sign.
};

/// What the timeline has around its plot, at one text size and width.
struct TimelineFrame {
    TimelineFrame(const Scene& scene, const Route& route, const Style& style, const PictureOptions& options,
                  double unit, double width);

    double span = 1; ///< From time 0 to the end of the plot's last row.
    double nameWidth = 0;
    QStringList notice;
    bool hasHeadings = true;
    std::vector<TimelineKeyEntry> key;
    double keyHeight = 0;
    QMarginsF margins;
};

/// The spaces between the rows of stations.
double rowSpaces(const Scene& scene);
/// Whether there is anything to set against time. A stretch without tracks is an empty grid to draw in.
bool hasTimelinePlot(const Scene& scene, const Route& route, const PictureOptions& options);
/// What stands to the right of a station's row, such as `6 / 8`.
QString limitText(const Scene& scene, const Route& route, Station station, const PictureOptions& options);

} // namespace patrol::figures

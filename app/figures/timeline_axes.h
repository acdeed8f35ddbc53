// The room that the timeline's labels take, in units of the text size.
#pragma once

#include "figures/route.h"

namespace patrol::figures {

inline constexpr double timelineText = 0.85;
inline constexpr double timelineHead = 2.5;
inline constexpr double timelineFoot = 2.5;
inline constexpr double timelineGutter = 0.9; ///< Between the plot and the labels at its sides.
inline constexpr double timelineEdge = 0.5;

/// What stands to the right of a station's row, such as `6 / 8`.
QString limitText(const Scene& scene, const Route& route, Station station);

} // namespace patrol::figures

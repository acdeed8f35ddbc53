// What lies under the route in the position graph: stripes, and a grid of positions or a valid area.
#pragma once

#include "figures/graph_picture.h"
#include "figures/ranges.h"

namespace patrol::figures {

/// The positions with a robot in the stretch: an upright and a level stripe that meet on the diagonal.
QPolygonF stripesOf(Places places, const GraphGrid& grid);
/// The stripes of a station's range, outlined.
void drawRangeStripes(Drawing& drawing, const GraphPicture& picture, Station station);

/// The shared zone, if the graph shows it.
std::optional<Places> stripedZone(const Scene& scene, const PictureOptions& options);
/// The instance whose ranges exclude positions from a grid.
Instance excludingInstance(const Scene& scene);

Circle validDot(QPointF centre, const GraphGrid& grid, const Style& style);
Circle excludedDot(QPointF centre, const GraphGrid& grid, const Style& style);
Circle propertyDot(QPointF centre, const GraphGrid& grid, const Style& style);
Stroke conflictStroke(const GraphGrid& grid, const Style& style);
QColor validFill(const Style& style);

void drawGraphGround(Drawing& drawing, const GraphPicture& picture);

// In graph_marks.cpp.

void drawSign(Drawing& drawing, Sign sign, QPointF centre, double radius, const GraphGrid& grid,
              const Style& style);

// In graph_area.cpp, for a line or a ring with real places.

void drawValidArea(Drawing& drawing, const GraphPicture& picture);
/// The robots' places over a stretch of one lap, as a curve.
void drawCurve(Drawing& drawing, const GraphPicture& picture, const Route& route, Interval during,
               const Stroke& stroke, bool arrows);

} // namespace patrol::figures

// From a line to a ring to a free map, and back.
#pragma once

#include <patrol/map.h>

namespace patrol::mapping {

/// Distances are kept wherever the new shape can hold them. A ring is closed by a road of the usual length.
void reshape(Map& map, Map::Shape shape);

/// The thesis's line: the stations one step apart, whole waiting times, two robots at speed 1. Throws Error
/// if there are too few or too many.
void makeEven(Map& map);

void mirror(Map& map);

} // namespace patrol::mapping

// Seeded maps, and the unit-cell method, for the planner's tests and benchmarks.
#pragma once

#include "support/samples.h"

#include <patrol/map.h>
#include <patrol/position_graph.h>

namespace patrol::test {

/// Stations at 0, 1 and uniform points between, in thousandths, that wait less the nearer they are to a
/// centre.
Map busyMiddle(unsigned seed, int stations, int robots, Map::Shape shape = Map::Shape::Line);

/// The floor plan with so many of its vertices as stations, which wait from 600 to 2,000.
Map withStations(Map floorPlan, unsigned seed, int stations, int robots);

/// A line, ring, tree or other graph with whole numbers, and few enough cells for `cellsOf`.
Map smallMap(Dice& dice, int robots);

/// One robot on a complete graph with roads of length 1.
Map pinwheel(const std::vector<Decimal>& waits);

/// The unit-cell method is `solve(cellsOf(map), stepsOf(map))`, for a map with whole numbers and speed 1.
PositionGraph cellsOf(const Map& map);
std::vector<WaitingTime> stepsOf(const Map& map);

/// From 1 to `usually`, unless the environment has a range such as PATROL_SEEDS=1-5000.
std::vector<unsigned> seeds(unsigned usually);

/// One of the sample maps, such as `line-8.json`, if they lie beside the project.
std::optional<QString> sharedMap(const QString& name);

} // namespace patrol::test

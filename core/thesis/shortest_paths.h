// Two ways to find the number of steps from a valid position to a station (4.2), in scenario 2.
#pragma once

#include "model/line_graph.h"

#include <cstdlib>

namespace patrol::thesis {

/// No path is shorter: a robot moves one station a step.
inline int stepsAlongTheLine(Position from, Station station) {
    return std::min(std::abs(from.x - station), std::abs(from.y - station));
}

/// Both give PositionGraph::unreachable if no valid position has the station.
int distanceByAStar(const LineGraph& line, Vertex from, Station station);
int distanceGreedily(const LineGraph& line, Vertex from, Station station);

} // namespace patrol::thesis

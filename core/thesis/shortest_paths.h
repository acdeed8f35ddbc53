// Two ways to find the number of steps from a valid position to a station (4.2), in scenario 2.
#pragma once

#include "model/line_graph.h"

namespace patrol::thesis {

/// Both give PositionGraph::unreachable if no valid position has the station.
int distanceByAStar(const LineGraph& line, Vertex from, Station station);
int distanceGreedily(const LineGraph& line, Vertex from, Station station);

} // namespace patrol::thesis

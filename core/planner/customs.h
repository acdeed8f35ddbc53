#pragma once

#include "planner/teams.h"

namespace patrol::planner {

/// A short closed tour of all spots; on a line, there and back.
std::vector<Spot> shortTour(const Network& network);

/// Each robot alone on a stretch of the tour. On a line, the best split into separate zigzags.
Teams splitOf(const std::vector<Spot>& tour, const Network& network, const Waits& waits, int robots);

} // namespace patrol::planner

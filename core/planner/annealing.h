#pragma once

#include "planner/teams.h"

#include <patrol/budget.h>

namespace patrol::planner {

/// Looks for good teams by simulated annealing, for about this much work, counted as for an Effort. It proves
/// nothing, but gives good schedules where the event method is slow. The result depends on the arguments
/// alone.
std::vector<Teams> annealTeams(const Network& network, const Waits& waits, const std::vector<Spot>& tour,
                               int robots, std::int64_t work, int threads, const Budget& budget);

} // namespace patrol::planner

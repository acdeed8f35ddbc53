#pragma once

#include "planner/decision.h"

#include <patrol/plan.h>

namespace patrol::planner {

/// Whether robots can stand at all deadlines, with one to spare if there are other spots.
bool needsNoSpeed(const Network& network, const Waits& waits, int robots);
/// The schedule in that case.
Timed standingGuard(const Network& network, const Waits& waits, int robots);

/// Decides with all means: the schedules that people use, a quick bound, the event method, and annealing.
Decision settle(const Question& question, const PlanOptions& options);

/// Sets each spot of a proof to `inf`, loosest first, and keeps the change if there still is a proof.
std::optional<Interruption> shrinkConflict(std::vector<Spot>& conflict, const Question& question,
                                           const PlanOptions& options);

} // namespace patrol::planner

#pragma once

#include <patrol/solution.h>

namespace patrol {

/// `solve`, for a caller who knows that no solution cycle has fewer steps than `atLeast`: the same cycle,
/// sooner. The work on shortening is bounded by a count, not by time, so that every machine gives the same
/// cycle. Mirror images get mirrored cycles.
Solution solveWithShortCycle(const Instance& instance, int atLeast, const Budget& budget);

} // namespace patrol

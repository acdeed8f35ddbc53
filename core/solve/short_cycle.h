#pragma once

#include <patrol/solution.h>

namespace patrol {

/// A feasible solution with a canonical cycle, no longer than `cycle`, which must solve the instance. The
/// work is bounded by a count, not by time, so the result is the same on every machine unless the budget ends
/// it. No solution cycle may have fewer steps than `atLeast`.
Solution shortened(const Instance& instance, Cycle cycle, int atLeast, const Budget& budget);

} // namespace patrol

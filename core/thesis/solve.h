// Algorithm 1 as Search calls it.
#pragma once

#include "thesis/allowance.h"
#include "thesis/thesis.h"

namespace patrol::thesis {

/// Throws Interrupted rather than answer Undecided.
Solution solveOrInterrupt(const Instance& instance, const SolveOptions& options, const Allowance& allowance);

} // namespace patrol::thesis

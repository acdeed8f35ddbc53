#pragma once

#include <patrol/budget.h>
#include <patrol/cycle.h>

namespace patrol {

enum class Feasibility { Infeasible, Feasible, Undecided };

/// The answer of Solve, from either engine.
struct Solution {
    Feasibility feasibility = Feasibility::Undecided;
    Cycle cycle;                              ///< When feasible; it has passed validation.
    bool provedShortest = false;              ///< No solution cycle has fewer steps.
    std::optional<Interruption> interruption; ///< When undecided.
};

} // namespace patrol

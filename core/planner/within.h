// Planning as one part of some larger work.
#pragma once

#include <patrol/plan.h>

#include <algorithm>
#include <chrono>
#include <optional>

namespace patrol::planner {

/// The usual options, kept within that work's budget and, if there is a `turn`, ending so long from now.
inline PlanOptions optionsWithin(const Budget& budget, std::optional<std::chrono::milliseconds> turn = {}) {
    PlanOptions options{budget};
    options.budget.memoryBytes = std::min(budget.memoryBytes, PlanOptions().budget.memoryBytes);
    if (turn) {
        const auto end = Budget::Clock::now() + *turn;
        options.budget.deadline = std::min(end, budget.deadline.value_or(end));
    }
    return options;
}

} // namespace patrol::planner

#pragma once

#include <patrol/solution.h>

namespace patrol {

enum class Verdict { Infeasible, Feasible, Critical, Undecided };

struct Judgement {
    Verdict verdict = Verdict::Undecided;
    /// If the budget ends while criticality is tested, the verdict is Undecided but this holds a cycle.
    Solution solution;
};

/// Solves the instance, and tells a critical one from one that is only feasible.
Judgement judge(const Instance& instance, const Budget& budget = {});

// Each of the next three gives nothing if the budget ends first, or if the instance is not as it asks.

/// For an infeasible instance: stations, in order, that stay infeasible when all others are `inf`, and from
/// which none can be dropped.
std::optional<std::vector<Station>> findConflict(const Instance& instance, const Budget& budget = {});

/// For an infeasible instance: for each station that can fix it alone, the instance with that station's least
/// sufficient value. If none can, one feasible instance above it from which no increase can be taken back.
std::optional<std::vector<Instance>> findRepairs(const Instance& instance, const Budget& budget = {});

/// For a feasible instance: a critical one at or below it.
std::optional<Instance> tighten(const Instance& instance, const Budget& budget = {});

} // namespace patrol

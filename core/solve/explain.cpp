#include <patrol/explain.h>

#include "model/line.h"
#include "solve/lowering.h"

#include <patrol/solve.h>

#include <algorithm>
#include <numeric>

namespace patrol {
namespace {

/// Runs `ask` with an oracle, and gives nothing if the budget ends.
template <class Ask>
auto withinBudget(const Budget& budget, Ask ask) -> decltype(ask(std::declval<Oracle&>())) {
    try {
        Oracle oracle(budget);
        return ask(oracle);
    } catch (const Oracle::Interrupted&) {
        return std::nullopt;
    }
}

bool isCritical(const Instance& instance, const Cycle& cycle, Oracle& oracle) {
    if (gapsOf(cycle, instance.m()) != instance || !instance.greatest().isFinite()) {
        return false;
    }
    for (Station station = 0; station <= instance.m(); ++station) {
        const int lower = instance[station].steps() - 1;
        if (lower > 0 && oracle.cycleFor(instance.with(station, lower))) {
            return false;
        }
    }
    return true;
}

/// Loose stations go first, which leaves the tight ones that people look for.
std::vector<Station> conflictOf(Instance infeasible, Oracle& oracle) {
    std::vector<Station> order(infeasible.stationCount());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](Station left, Station right) { return infeasible[left] > infeasible[right]; });
    std::vector<Station> conflict;
    for (const Station station : order) {
        if (!infeasible[station].isFinite()) {
            continue;
        }
        if (oracle.cycleFor(infeasible.with(station, inf))) {
            conflict.push_back(station);
        } else {
            infeasible = infeasible.with(station, inf);
        }
    }
    std::sort(conflict.begin(), conflict.end());
    return conflict;
}

/// Lifts one station of a conflict after another until a cycle exists, then takes back all that it can.
Instance jointRepair(const Instance& instance, Oracle& oracle) {
    Instance repaired = instance;
    std::optional<Cycle> cycle;
    while (!cycle) {
        const std::vector<Station> conflict = conflictOf(repaired, oracle);
        const auto tightest =
            std::min_element(conflict.begin(), conflict.end(),
                             [&](Station left, Station right) { return repaired[left] < repaired[right]; });
        repaired = repaired.with(*tightest, inf);
        cycle = oracle.cycleFor(repaired);
    }
    for (Station station = 0; station <= instance.m(); ++station) {
        if (repaired[station] != instance[station]) {
            const WaitingTime least =
                leastSufficient(repaired, station, instance[station].steps() - 1, *cycle, oracle);
            repaired = repaired.with(station, std::max(least, instance[station]));
        }
    }
    return repaired;
}

std::vector<Instance> repairsOf(const Instance& instance, Oracle& oracle) {
    std::vector<Instance> repairs;
    // A station outside the conflict leaves it standing.
    for (const Station station : conflictOf(instance, oracle)) {
        const Instance lifted = instance.with(station, inf);
        if (std::optional<Cycle> cycle = oracle.cycleFor(lifted)) {
            repairs.push_back(instance.with(
                station, leastSufficient(lifted, station, instance[station].steps(), *cycle, oracle)));
        }
    }
    if (repairs.empty()) {
        repairs.push_back(jointRepair(instance, oracle));
    }
    return repairs;
}

} // namespace

Judgement judge(const Instance& instance, const Budget& budget) {
    Judgement judgement{.solution = solve(instance, budget)};
    if (judgement.solution.feasibility == Feasibility::Infeasible) {
        judgement.verdict = Verdict::Infeasible;
    } else if (judgement.solution.feasibility == Feasibility::Feasible) {
        try {
            Oracle oracle(budget);
            const bool critical = isCritical(instance, judgement.solution.cycle, oracle);
            judgement.verdict = critical ? Verdict::Critical : Verdict::Feasible;
            // Every cycle of a critical instance has a gap as long as its greatest waiting time.
            judgement.solution.provedShortest |=
                critical && judgement.solution.cycle.length() == instance.greatest().steps();
        } catch (const Oracle::Interrupted& interrupted) {
            judgement.solution.interruption = interrupted.interruption;
        }
    }
    return judgement;
}

std::optional<std::vector<Station>> findConflict(const Instance& instance, const Budget& budget) {
    return withinBudget(budget, [&](Oracle& oracle) {
        return oracle.cycleFor(instance) ? std::nullopt : std::optional(conflictOf(instance, oracle));
    });
}

std::optional<std::vector<Instance>> findRepairs(const Instance& instance, const Budget& budget) {
    return withinBudget(budget, [&](Oracle& oracle) {
        return oracle.cycleFor(instance) ? std::nullopt : std::optional(repairsOf(instance, oracle));
    });
}

std::optional<Instance> tighten(const Instance& instance, const Budget& budget) {
    return withinBudget(budget, [&](Oracle& oracle) {
        const std::optional<Cycle> cycle = oracle.cycleFor(instance);
        return cycle ? std::optional(lowerToCritical(instance, *cycle, oracle)) : std::nullopt;
    });
}

} // namespace patrol

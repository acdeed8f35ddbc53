#include "solve/short_cycle.h"

#include "model/line_graph.h"
#include "solve/kernels.h"
#include "solve/paced_zigzags.h"

namespace patrol {
namespace {

constexpr std::int64_t quickWork = 300'000;
constexpr std::int64_t exactWork = 1'000'000;

/// Between them the robots cover every station, and each goes there and back.
int fewestStepsOnLine(Station m) {
    return std::max(1, 2 * (m / 2));
}

Solution shortened(const Instance& instance, Cycle cycle, int atLeast, const Budget& budget) {
    atLeast = std::max(atLeast, fewestStepsOnLine(instance.m()));
    cycle = pacedZigzags(instance, cycle.length()).value_or(cycle).canonical();
    bool proved = cycle.length() <= atLeast;
    if (!proved && cycle.length() <= WaitingTime::largest) {
        const LineGraph line(instance);
        for (const bool exact : {false, true}) {
            const LoopOutcome outcome = findShorterLoop(
                {line.graph(), instance.times(), 0, cycle.length(), exact, exact ? exactWork : quickWork},
                budget);
            if (!outcome.cycle.empty()) {
                cycle = line.toCycle(outcome.cycle).canonical();
            }
            proved = cycle.length() <= atLeast || (exact && outcome.finished);
            if (proved) {
                break;
            }
        }
    }
    if (!solves(cycle, instance)) {
        throw std::logic_error("a shortened cycle fails validation");
    }
    return {Feasibility::Feasible, std::move(cycle), proved};
}

} // namespace

Solution solveWithShortCycle(const Instance& instance, int atLeast, const Budget& budget) {
    const Instance upright = std::min(instance, instance.mirrored());
    Solution solution = decide(upright, budget);
    if (solution.feasibility == Feasibility::Feasible) {
        solution = shortened(upright, std::move(solution.cycle), atLeast, budget);
        if (upright != instance) {
            solution.cycle = solution.cycle.mirrored(instance.m()).canonical();
        }
    }
    return solution;
}

} // namespace patrol

#include "search/worker.h"

#include "search/frontier_walk.h"
#include "solve/lowering.h"
#include "solve/short_cycle.h"

namespace patrol {
namespace {

ListRow rowOfCritical(const Instance& critical, const Budget& budget) {
    const Instance upright = std::min(critical, critical.mirrored());
    // Each gap of a critical instance is reached, so no cycle is shorter than the greatest.
    Solution solution = solveWithShortCycle(upright, upright.greatest().steps(), budget);
    // A cycle whose shortening was cut off would make the list depend on timing.
    if (const auto interruption = solution.interruption ? solution.interruption : budget.interruption()) {
        throw Oracle::Interrupted(*interruption);
    }
    return {upright, std::move(solution.cycle)};
}

WorkerReport workShift(FrontierWalk& walk, Station m, const Budget& budget, Budget::Clock::time_point end) {
    WorkerReport report;
    Oracle oracle(LooseStations::Keep, budget);
    try {
        while (!walk.isIdle() && !report.found) {
            const std::optional<Point> leaf = walk.advance();
            if (!leaf) {
                continue;
            }
            const Instance instance = leaf->toInstance(m);
            if (const std::optional<Cycle> cycle = oracle.cycleFor(instance)) {
                report.found = rowOfCritical(lowerToCritical(instance, *cycle, oracle), budget);
            } else {
                report.infeasible.push_back(*leaf);
                walk.dropLeaf();
            }
            if (Budget::Clock::now() >= end) {
                break;
            }
        }
    } catch (const Oracle::Interrupted& interrupted) {
        report.interruption = interrupted.interruption;
    }
    report.pending = walk.pending();
    report.calls = oracle.calls();
    return report;
}

} // namespace

void work(SearchSpace space, const Budget& budget, std::chrono::milliseconds shift,
          const Exchange& exchange) {
    FrontierWalk walk(space);
    for (WorkerOrders orders = exchange({}); !orders.stop;) {
        for (const Point& critical : orders.criticals) {
            walk.learn(critical);
        }
        walk.giveUp(orders.givenAway);
        if (orders.branch) {
            walk.start(*orders.branch);
        }
        orders = exchange(workShift(walk, space.m, budget, Budget::Clock::now() + shift));
    }
}

} // namespace patrol

#include "search/worker.h"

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

} // namespace

WorkerReport Worker::obey(const WorkerOrders& orders, std::chrono::milliseconds shift) {
    const auto end = Budget::Clock::now() + shift;
    for (const Point& critical : orders.criticals) {
        walk_.learn(critical);
    }
    walk_.giveUp(orders.givenAway);
    if (orders.branch) {
        walk_.start(*orders.branch);
    }
    WorkerReport report;
    try {
        while (!walk_.isIdle() && !report.found) {
            const std::optional<Point> leaf = walk_.advance();
            if (!leaf) {
                continue;
            }
            const Instance instance = leaf->toInstance(m_);
            if (const std::optional<Cycle> cycle = oracle_.cycleFor(instance)) {
                report.found = rowOfCritical(lowerToCritical(instance, *cycle, oracle_), budget_);
            } else {
                report.infeasible.push_back(*leaf);
                walk_.dropLeaf();
            }
            if (Budget::Clock::now() >= end) {
                break;
            }
        }
    } catch (const Oracle::Interrupted& interrupted) {
        report.interruption = interrupted.interruption;
    }
    report.pending = walk_.pending();
    report.calls = oracle_.takeCalls();
    return report;
}

void Worker::serve(const Exchange& exchange, std::chrono::milliseconds shift) {
    for (WorkerOrders orders = exchange({}); !orders.stop;) {
        orders = exchange(obey(orders, shift));
    }
}

} // namespace patrol

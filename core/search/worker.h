// One thread's share of a search. It talks to the ledger in plain messages, so it can as well run on another
// machine.
#pragma once

#include "search/frontier_walk.h"
#include "search/remembering_oracle.h"

#include <patrol/budget.h>

#include <functional>

namespace patrol {

/// What a worker has done since its last orders.
struct WorkerReport {
    std::optional<ListRow> found;
    std::vector<Point> infeasible;
    /// All that it still has to do, so that the ledger can save or share it without asking.
    std::vector<Point> pending;
    std::int64_t calls = 0;
    std::optional<Interruption> interruption;
};

struct WorkerOrders {
    bool stop = false;
    std::vector<Point> criticals; ///< Those it has not been told of, in the ledger's order.
    std::optional<Point> branch;  ///< For a worker with nothing pending.
    std::size_t givenAway = 0;    ///< This many of the first pending vectors are no longer its own.
};

/// Hands in a report, and waits for orders.
using Exchange = std::function<WorkerOrders(WorkerReport)>;

/// A thread can afford to hear of the others' finds at once.
inline constexpr std::chrono::milliseconds threadShift{2};
/// Long enough that a thousand ranks do not swamp the ledger, short enough to keep them in work.
inline constexpr std::chrono::milliseconds remoteShift{10};

class Worker {
public:
    Worker(SearchSpace space, const Budget& budget)
        : m_(space.m), budget_(budget), walk_(space), oracle_(budget) {}

    /// Works until it finds a critical instance, runs out of work, or the shift is over.
    WorkerReport obey(const WorkerOrders& orders, std::chrono::milliseconds shift);
    /// Obeys until it is ordered to stop.
    void serve(const Exchange& exchange, std::chrono::milliseconds shift);

private:
    Station m_;
    const Budget& budget_;
    FrontierWalk walk_;
    RememberingOracle oracle_;
};

} // namespace patrol

// One thread's share of a search. It talks to the ledger in plain messages, so it can as well run on another
// machine.
#pragma once

#include "search/point.h"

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

/// Works until it is ordered to stop. It reports each find at once, and otherwise every `shift`.
void work(SearchSpace space, const Budget& budget, std::chrono::milliseconds shift, const Exchange& exchange);

} // namespace patrol

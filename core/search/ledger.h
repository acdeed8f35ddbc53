// The one place that knows the whole state of a search. It puts the critical instances in order and moves
// branches from busy workers to idle ones; it neither solves nor splits. Safe for use from any thread.
#pragma once

#include "search/search_state.h"
#include "search/worker.h"

#include <patrol/search_run.h>

#include <condition_variable>
#include <mutex>
#include <set>

namespace patrol {

enum class WorkerId : std::size_t {};

class Ledger {
public:
    explicit Ledger(SearchState state);

    WorkerId enrol();
    /// Takes back the branches of a worker that is gone. It must not report or be given orders again.
    void dismiss(WorkerId worker);
    void accept(WorkerId worker, WorkerReport report);
    /// The answer to the worker's last report; nothing while it has to wait.
    std::optional<WorkerOrders> ordersFor(WorkerId worker);
    /// `accept`, then waits for the orders.
    WorkerOrders exchange(WorkerId worker, WorkerReport report);

    void setPaused(bool paused);
    /// From now on every worker is ordered to stop. The first cause stays.
    void interrupt(Interruption cause);
    /// True once the search is complete or interrupted.
    bool waitForEnd(std::chrono::milliseconds patience);
    /// Nothing if the search is complete.
    std::optional<Interruption> interruption() const;

    void addElapsed(std::chrono::milliseconds time);
    SearchProgress progress() const;
    /// The found rows from `first` on, in order.
    std::vector<ListRow> foundFrom(std::size_t first) const;
    /// A copy from which the search can go on, whatever the workers are doing.
    SearchState snapshot() const;
    /// As `snapshot`, without the copying; the ledger is then spent.
    SearchState takeState();

private:
    struct Account {
        std::vector<Point> pending;
        std::size_t told = 0; ///< How many critical instances it knows.
    };

    std::optional<WorkerOrders> nextOrders(Account& account);
    std::size_t pendingCount() const { return state_.pending.size() + held_; }
    bool hasEnded() const { return interruption_ || pendingCount() == 0; }
    void addHeldTo(std::vector<Point>& pending) const;

    mutable std::mutex mutex_;
    std::condition_variable ordersPossible_;
    std::condition_variable ended_;
    SearchState state_; ///< Its `pending` is the pool that no worker holds.
    std::set<Point> known_;
    std::vector<Account> accounts_;
    std::size_t held_ = 0;
    std::size_t busy_ = 0;
    std::int64_t foundImages_ = 0;
    std::int64_t infeasibleImages_ = 0;
    bool paused_ = false;
    std::optional<Interruption> interruption_;
};

} // namespace patrol

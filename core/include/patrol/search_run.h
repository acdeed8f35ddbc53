#pragma once

#include <patrol/budget.h>
#include <patrol/instance_list.h>

#include <QString>

#include <functional>

namespace patrol {

/// A switch that its copies share, for use from any thread. A paused search can still be cancelled.
class Pause {
public:
    void set(bool paused) const { paused_->store(paused); }
    bool isSet() const { return paused_->load(std::memory_order_relaxed); }

private:
    std::shared_ptr<std::atomic<bool>> paused_ = std::make_shared<std::atomic<bool>>(false);
};

/// Totals since the search first began, before any checkpoint too. Mirror images count separately.
struct SearchProgress {
    std::int64_t found = 0;               ///< Critical instances.
    std::int64_t decided = 0;             ///< Vectors known to be infeasible.
    std::int64_t pending = 0;             ///< Vectors waiting; each may yet split into more.
    std::int64_t calls = 0;               ///< Calls of Solve.
    std::chrono::milliseconds elapsed{0}; ///< Without pauses.
};

/// How a search of either engine is run and watched.
struct SearchRun {
    int threads = 0; ///< 0 is all cores.
    Budget budget;   ///< When it ends, the search returns what it has found.
    Pause pause;
    /// Called on the thread that searches, about every `reportInterval` and once at the end, with the rows
    /// that are new since the last call. Rows from a checkpoint come in the first call.
    std::function<void(const SearchProgress&, std::vector<ListRow>)> report;
    std::chrono::milliseconds reportInterval{100};
    /// Whether the result has them. For a large m they are most of a search's memory.
    bool listsMaximalInfeasible = true;
};

struct SearchResult {
    InstanceList list;                       ///< Sorted as published.
    std::vector<Instance> maximalInfeasible; ///< Sorted; all of them if the list is complete.
    SearchProgress progress;
    std::optional<Interruption> interruption; ///< When the list is unfinished.
    std::optional<QString> checkpointFailure; ///< Why the last checkpoint could not be written.
};

} // namespace patrol

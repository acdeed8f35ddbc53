// Algorithm 2: upwards from infeasible instances, a level at a time. When a level is reached, all critical
// instances of lower levels are known, so a feasible instance that is above none of them is critical
// (Proposition 3.3).
#include "model/line.h"
#include "model/messages.h"
#include "model/threads.h"
#include "thesis/instance_queue.h"
#include "thesis/lower_bounds.h"
#include "thesis/maximal_infeasible.h"
#include "thesis/parallel.h"
#include "thesis/solve.h"

#include <patrol/error.h>

#include <map>
#include <thread>

namespace patrol::thesis {
namespace {

class LevelSearch {
public:
    LevelSearch(SearchSpace space, const SearchOptions& options, const SearchRun& run)
        : space_(space), options_(options), run_(run), allowance_{run.budget, [this] { pauseAndReport(); }} {}

    SearchResult result() {
        std::optional<Interruption> interruption;
        try {
            start();
            for (; !levels_.empty(); levels_.erase(levels_.begin())) {
                while (!levels_.begin()->second.isEmpty()) {
                    solveBatch(levels_.begin()->second);
                }
            }
        } catch (const Interrupted& interrupted) {
            interruption = interrupted.cause;
        } catch (const std::bad_alloc&) {
            interruption = Interruption::OutOfMemory;
        }
        const SearchProgress last = report();
        sortAsPublished(critical_);
        return {.list = {space_, !interruption, critical_}, .progress = last, .interruption = interruption};
    }

private:
    using Clock = Budget::Clock;

    struct Task {
        Instance instance;
        Solution solution; ///< Undecided if it is at or above a critical instance.
        const Instance* infeasibleAbove = nullptr;
    };

    void start() {
        allowance_.poll();
        for (Station border = 0; border < space_.m; ++border) { // Proposition 3.1
            if (const Instance zigzag = zigzagInstance(space_.m, border); zigzag.greatest() <= space_.roof) {
                addCritical(zigzag, billiardBallCycle(space_.m, border));
            }
        }
        for (const Instance& bound : options_.lowerBounds ? lowerBoundInstances(space_.m)
                                                          : std::vector{Instance::uniform(space_.m, 1)}) {
            if (bound.greatest() <= space_.roof) {
                enqueue(bound);
            }
        }
        if (options_.maximalInfeasible) {
            const auto isFeasible = [this](const Instance& instance) {
                return call(instance).feasibility == Feasibility::Feasible;
            };
            infeasible_ = findMaximalInfeasible(space_, isFeasible, allowance_);
        }
    }

    void solveBatch(InstanceQueue& level) {
        constexpr std::size_t batchSize = 1024; // Fixed, so that the counts do not depend on the threads.
        std::vector<Task> tasks;
        while (tasks.size() < batchSize && !level.isEmpty()) {
            tasks.push_back({level.pop()});
        }
        inHand_ = std::ssize(tasks);
        try {
            forEachTask(static_cast<int>(tasks.size()),
                        options_.parallelLevels ? threadCount(run_.threads) : 1, allowance_,
                        [&](int index) { decide(tasks[index]); });
        } catch (const Interrupted&) {
            keepCritical(tasks);
            throw;
        }
        keepCritical(tasks);
        for (const Task& task : tasks) {
            if (task.solution.feasibility == Feasibility::Infeasible) {
                raise(task);
            }
        }
        inHand_ = 0;
        std::size_t bytes = 0;
        for (const auto& [number, queue] : levels_) {
            bytes += queue.bytes();
        }
        allowance_.requireRoomFor(bytes);
    }

    /// Runs on any thread.
    void decide(Task& task) {
        if (isAtOrAboveCritical(task.instance)) {
            return;
        }
        const auto above = std::find_if(infeasible_.begin(), infeasible_.end(), [&](const Instance& known) {
            return task.instance.isAtOrBelow(known);
        });
        if (above != infeasible_.end()) {
            task.infeasibleAbove = &*above;
            task.solution.feasibility = Feasibility::Infeasible;
        } else {
            task.solution = call(task.instance);
        }
        decided_ += task.solution.feasibility == Feasibility::Infeasible ? 1 : 0;
    }

    Solution call(const Instance& instance) {
        ++calls_;
        return solveOrInterrupt(instance, options_.solve, allowance_);
    }

    void raise(const Task& task) {
        const Instance& limit = task.infeasibleAbove != nullptr ? *task.infeasibleAbove : task.instance;
        for (Station station = 0; station <= space_.m; ++station) {
            if (limit[station] < space_.roof) {
                enqueue(task.instance.with(station, task.instance[station].steps() + 1));
            }
        }
    }

    void enqueue(const Instance& instance) {
        levels_.try_emplace(instance.level(), space_.m, options_.visitedInstances)
            .first->second.push(instance, allowance_);
    }

    void keepCritical(const std::vector<Task>& tasks) {
        for (const Task& task : tasks) {
            if (task.solution.feasibility == Feasibility::Feasible) {
                addCritical(task.instance, task.solution.cycle);
                if (options_.visitedInstances) {
                    addCritical(task.instance.mirrored(), task.solution.cycle.mirrored(space_.m));
                }
            }
        }
    }

    void addCritical(const Instance& instance, const Cycle& cycle) {
        if (!isAtOrAboveCritical(instance)) {
            critical_.push_back({instance, cycle.canonical()});
        }
    }

    bool isAtOrAboveCritical(const Instance& instance) const {
        return std::any_of(critical_.begin(), critical_.end(),
                           [&](const ListRow& row) { return row.instance.isAtOrBelow(instance); });
    }

    /// Runs on any thread, but only the one that searches keeps the time and reports.
    void pauseAndReport() {
        const bool searches = std::this_thread::get_id() == searcher_;
        if (run_.pause.isSet()) {
            const Clock::time_point pausedAt = Clock::now();
            if (searches) {
                report();
            }
            while (run_.pause.isSet() && !run_.budget.interruption()) {
                std::this_thread::sleep_for(std::chrono::milliseconds(20));
            }
            if (searches) {
                began_ += Clock::now() - pausedAt;
            }
        }
        if (searches && run_.report && Clock::now() - lastReport_ >= run_.reportInterval) {
            report();
        }
    }

    SearchProgress report() {
        lastReport_ = Clock::now();
        SearchProgress progress{std::ssize(critical_), decided_, inHand_, calls_,
                                std::chrono::duration_cast<std::chrono::milliseconds>(lastReport_ - began_)};
        for (const auto& [number, queue] : levels_) {
            progress.pending += queue.waiting();
        }
        if (run_.report) {
            const std::ptrdiff_t firstNew = std::exchange(reported_, std::ssize(critical_));
            run_.report(progress, {critical_.begin() + firstNew, critical_.end()});
        }
        return progress;
    }

    SearchSpace space_;
    const SearchOptions& options_;
    const SearchRun& run_;
    Allowance allowance_;
    std::vector<ListRow> critical_;
    std::vector<Instance> infeasible_;
    std::map<int, InstanceQueue> levels_;

    std::thread::id searcher_ = std::this_thread::get_id();
    Clock::time_point began_ = Clock::now(); ///< Moved on by each pause.
    Clock::time_point lastReport_ = began_;
    std::ptrdiff_t reported_ = 0;
    std::int64_t inHand_ = 0;
    std::atomic<std::int64_t> decided_ = 0;
    std::atomic<std::int64_t> calls_ = 0;
};

} // namespace

void requireSearchable(SearchSpace space) {
    if (space.m < 1 || space.m > SearchSpace::largestM) {
        throw Error(Messages::tr("the thesis engine searches m from 1 to %1, not %2")
                        .arg(SearchSpace::largestM)
                        .arg(space.m));
    }
    if (!space.roof.isFinite()) {
        throw Error(
            Messages::tr("the thesis engine cannot search without a roof; give one, such as %1, or use "
                         "the fast engine")
                .arg(2 * space.m));
    }
}

SearchResult search(SearchSpace space, const SearchOptions& options, const SearchRun& run) {
    requireSearchable(space);
    return LevelSearch(space, options, run).result();
}

} // namespace patrol::thesis

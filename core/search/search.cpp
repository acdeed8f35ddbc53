// Runs a search: starts the workers, reports progress, writes checkpoints and puts the result together.
#include "search/crew.h"

#include "io/checkpoint.h"
#include "io/checkpoint_lock.h"
#include "io/files.h"
#include "model/messages.h"
#include "model/threads.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QFileInfo>

#include <future>

namespace patrol {
namespace {

using std::chrono::milliseconds;

constexpr milliseconds supervisorPatience{20};

QString nameOfSpace(SearchSpace space) {
    return QStringLiteral("m=%1, r=%2").arg(space.m).arg(toText(space.roof));
}

std::unique_ptr<CheckpointLock> lockCheckpoint(const std::optional<Checkpointing>& checkpointing,
                                               const Budget& budget) {
    if (!checkpointing) {
        return nullptr;
    }
    checkWritable(checkpointing->path);
    return std::make_unique<CheckpointLock>(checkpointing->path, budget);
}

SearchState openingState(SearchSpace space, const std::optional<Checkpointing>& checkpointing) {
    if (!checkpointing) {
        return SearchState::start(space);
    }
    const QString& path = checkpointing->path;
    SearchState state = QFileInfo::exists(path) ? readCheckpoint(path) : SearchState::start(space);
    if (state.space != space) {
        throw Error(Messages::tr("%1 is the checkpoint of another search: %2, not %3")
                        .arg(path, nameOfSpace(state.space), nameOfSpace(space)));
    }
    return state;
}

std::vector<ListRow> withMirrorRows(std::vector<ListRow> rows) {
    const std::size_t count = rows.size();
    rows.reserve(2 * count);
    for (std::size_t index = 0; index < count; ++index) {
        const auto& [instance, cycle] = rows[index];
        if (const Instance mirror = instance.mirrored(); mirror != instance) {
            rows.push_back({mirror, cycle.mirrored(instance.m()).canonical()});
        }
    }
    return rows;
}

std::vector<Instance> sortedWithMirrors(const PointLog& points, Station m) {
    std::vector<Instance> instances;
    instances.reserve(2 * points.size());
    points.forEach([&](const Point& point) {
        instances.push_back(point.toInstance(m));
        if (point.images(m) == 2) {
            instances.push_back(instances.back().mirrored());
        }
    });
    std::sort(instances.begin(), instances.end());
    return instances;
}

/// The threads of a search. However it is left, they are stopped and waited for.
class LocalCrew {
public:
    explicit LocalCrew(Ledger& ledger) : ledger_(ledger) {}
    LocalCrew(const LocalCrew&) = delete;
    LocalCrew& operator=(const LocalCrew&) = delete;
    ~LocalCrew() { ledger_.interrupt(Interruption::Cancelled); }

    void start(std::function<void()> job) {
        threads_.push_back(std::async(std::launch::async, [this, job = std::move(job)] {
            try {
                job();
            } catch (const std::bad_alloc&) {
                ledger_.interrupt(Interruption::OutOfMemory);
            } catch (...) {
                ledger_.interrupt(Interruption::Cancelled);
                throw;
            }
        }));
    }

    void join() {
        for (std::future<void>& thread : threads_) {
            thread.get();
        }
    }

private:
    Ledger& ledger_;
    std::vector<std::future<void>> threads_;
};

class Supervisor {
public:
    Supervisor(Ledger& ledger, const SearchRun& run, const std::optional<Checkpointing>& checkpointing,
               const CheckpointLock* lock)
        : ledger_(ledger), run_(run), checkpointing_(checkpointing), lock_(lock) {}

    void watch() {
        auto lastReport = counted_;
        auto lastSave = counted_;
        const milliseconds patience = std::clamp(
            std::min(run_.reportInterval, checkpointing_ ? checkpointing_->interval : supervisorPatience),
            milliseconds(1), supervisorPatience);
        do {
            countTime();
            paused_ = run_.pause.isSet();
            ledger_.setPaused(paused_);
            if (const auto interruption = run_.budget.interruption()) {
                ledger_.interrupt(*interruption);
            }
            if (counted_ - lastReport >= run_.reportInterval) {
                report();
                lastReport = counted_;
            }
            if (checkpointing_ && counted_ - lastSave >= checkpointing_->interval) {
                saveIfAdvanced();
                lastSave = Budget::Clock::now();
            }
        } while (!ledger_.waitForEnd(patience));
        countTime();
    }

    void report() {
        if (run_.report) {
            std::vector<ListRow> rows = ledger_.foundFrom(reported_);
            reported_ += rows.size();
            run_.report(ledger_.progress(), withMirrorRows(std::move(rows)));
        }
    }

    /// Gives the reason if it fails.
    std::optional<QString> save(const SearchState& state) const {
        try {
            if (checkpointing_) {
                lock_->confirm();
                writeCheckpoint(checkpointing_->path, state);
            }
            return std::nullopt;
        } catch (const Error& error) {
            if (checkpointing_->reportFailure) {
                checkpointing_->reportFailure(error.message());
            }
            return error.message();
        }
    }

private:
    void countTime() {
        const auto passed = std::chrono::duration_cast<milliseconds>(Budget::Clock::now() - counted_);
        counted_ += passed;
        ledger_.addElapsed(paused_ ? milliseconds(0) : passed);
    }

    void saveIfAdvanced() {
        if (const std::int64_t calls = ledger_.progress().calls;
            calls != savedCalls_ && !save(ledger_.snapshot())) {
            savedCalls_ = calls;
        }
    }

    Ledger& ledger_;
    const SearchRun& run_;
    const std::optional<Checkpointing>& checkpointing_;
    const CheckpointLock* lock_;
    Budget::Clock::time_point counted_ = Budget::Clock::now();
    bool paused_ = false;
    std::size_t reported_ = 0;
    std::int64_t savedCalls_ = 0;
};

} // namespace

SearchResult searchWithCrew(SearchSpace space, const SearchRun& run,
                            const std::optional<Checkpointing>& checkpointing, const RemoteCrew& remote) {
    if (run.threads < 0 || run.threads > mostThreads) {
        throw Error(Messages::tr("Search takes 1 to %1 threads, not %2").arg(mostThreads).arg(run.threads));
    }
    if (space.m < 1 || space.m > SearchSpace::largestM) {
        throw Error(
            Messages::tr("Search takes m from 1 to %1, not %2").arg(SearchSpace::largestM).arg(space.m));
    }
    const std::unique_ptr<CheckpointLock> lock = lockCheckpoint(checkpointing, run.budget);
    Ledger ledger(openingState(space, checkpointing));
    ledger.setPaused(run.pause.isSet());
    Supervisor supervisor(ledger, run, checkpointing, lock.get());
    LocalCrew crew(ledger);
    if (remote) {
        crew.start([&] { remote(ledger); });
    }
    for (int count = threadCount(run.threads); count > 0; --count) {
        crew.start([&, worker = ledger.enrol()] {
            Worker(space, run.budget)
                .serve([&](WorkerReport report) { return ledger.exchange(worker, std::move(report)); },
                       threadShift);
        });
    }
    supervisor.watch();
    crew.join();
    supervisor.report();

    SearchResult result{.progress = ledger.progress(), .interruption = ledger.interruption()};
    SearchState state = ledger.takeState();
    result.checkpointFailure = supervisor.save(state);
    result.list = {space, state.pending.empty(), withMirrorRows(std::move(state.found))};
    sortAsPublished(result.list.rows);
    if (run.listsMaximalInfeasible) {
        result.maximalInfeasible = sortedWithMirrors(state.infeasible, space.m);
    }
    return result;
}

SearchResult search(SearchSpace space, const SearchRun& run,
                    const std::optional<Checkpointing>& checkpointing) {
    return searchWithCrew(space, run, checkpointing, {});
}

SearchSpace spaceOfCheckpoint(const QString& path) {
    return readCheckpoint(path).space;
}

} // namespace patrol

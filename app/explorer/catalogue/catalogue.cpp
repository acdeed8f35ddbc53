// Filling, checking and mending the list, each as a job of its own.
#include "catalogue.h"

#include "kept_verification.h"
#include <patrol/error.h>
#include <patrol/text.h>

#include <algorithm>
#include <mutex>

namespace patrol::catalogue {
namespace {

Findings noFindings() {
    return findWrongCycles(jobs::share(Shelf()));
}

std::vector<Entry> entriesOf(const std::vector<SharedRows>& batches) {
    std::vector<ListRow> rows;
    for (const SharedRows& batch : batches) {
        rows.insert(rows.end(), batch->begin(), batch->end());
    }
    return toEntries(std::move(rows));
}

} // namespace

Catalogue::Catalogue(QObject* parent) : QObject(parent), findings_(noFindings()) {
    for (jobs::Job* job : {&opening_, &shelving_, &saving_, &verifying_, &mending_, &frontier_}) {
        connect(job, &jobs::Job::failed, this, &Catalogue::failed);
    }
    for (jobs::Job* job : {&opening_, &saving_, &verifying_, &mending_}) {
        connect(job, &jobs::Job::runningChanged, this, &Catalogue::activityChanged);
    }
    connect(&verifying_, &jobs::Job::runningChanged, this,
            [this] { verifying_.isRunning() ? verifyPoll_.start(100) : verifyPoll_.stop(); });
    connect(&reloading_, &jobs::Job::failed, this, &Catalogue::keepAfterFailedReload);
    connect(&file_, &document::WatchedFile::changed, this, &Catalogue::noticeChangeOnDisk);
    arrivalPace_.setSingleShot(true);
    connect(&arrivalPace_, &QTimer::timeout, this, &Catalogue::shelveArrivals);
}

Catalogue::Activity Catalogue::activity() const {
    return opening_.isRunning()     ? Activity::Opening
           : saving_.isRunning()    ? Activity::Saving
           : mending_.isRunning()   ? Activity::Mending
           : verifying_.isRunning() ? Activity::Verifying
                                    : Activity::None;
}

bool Catalogue::canVerify() const {
    return (standing_.source == Standing::Source::File || standing_.source == Standing::Source::Search) &&
           !verifying_.isRunning() && !mending_.isRunning();
}

void Catalogue::settle() {
    if (unsaved_) {
        shelving_.wait();
    }
    saving_.wait();
}

void Catalogue::beginSearch(SearchSpace space) {
    replace({.standing = {.source = Standing::Source::Searching, .space = space}, .findings = noFindings()});
}

void Catalogue::addRows(std::vector<ListRow> rows) {
    if (standing_.source != Standing::Source::Searching || rows.empty()) {
        return;
    }
    arrivals_.push_back(jobs::share(std::move(rows)));
    if (!shelving_.isRunning() && !arrivalPace_.isActive()) {
        shelveArrivals();
    }
}

void Catalogue::shelveArrivals() {
    if (arrivals_.empty()) {
        return;
    }
    shelving_.start([this, batches = arrivals_, shelf = rows()](const Budget&) -> jobs::Job::Finish {
        return
            [this, taken = std::ssize(batches), longer = jobs::share(shelf->extendedBy(entriesOf(batches)))] {
                arrivals_.erase(arrivals_.begin(), arrivals_.begin() + taken);
                findings_.rows = longer;
                ++revision_;
                // Each arrival has the whole list sorted again, at the search's expense: the longer, the
                // rarer.
                arrivalPace_.start(std::max(100, longer->size() / 50));
                emit changed();
            };
    });
}

void Catalogue::finishSearch(std::shared_ptr<const SearchResult> result, bool atRisk) {
    if (standing_.source != Standing::Source::Searching) {
        return;
    }
    arrivalPace_.stop();
    unsaved_ = atRisk;
    ++revision_;
    shelving_.start([this, result = std::move(result), batches = std::exchange(arrivals_, {}),
                     shelf = rows()](const Budget&) -> jobs::Job::Finish {
        const Findings findings =
            findWrongCycles(jobs::share(result ? shelf->replacedBy(toEntries(result->list.rows))
                                               : shelf->extendedBy(entriesOf(batches))));
        const bool complete = result && result->list.complete;
        const SharedShelf infeasible = !result || result->maximalInfeasible.empty()
                                           ? nullptr
                                           : jobs::share(Shelf(toEntries(result->maximalInfeasible)));
        return [this, findings, complete, infeasible] {
            standing_.source = Standing::Source::Search;
            standing_.complete = complete;
            maximalInfeasible_ = infeasible;
            ++revision_;
            setFindings(findings);
            emit activityChanged();
        };
    });
}

void Catalogue::verify() {
    if (!canVerify()) {
        return;
    }
    struct Latest {
        std::mutex mutex;
        VerifyProgress progress;
    };
    const auto latest = std::make_shared<Latest>();
    verifyProgress_ = {};
    verifyPoll_.disconnect(this);
    connect(&verifyPoll_, &QTimer::timeout, this, [this, latest] {
        {
            const std::scoped_lock lock(latest->mutex);
            verifyProgress_ = latest->progress;
        }
        emit activityChanged();
    });
    verifying_.start([this, latest, standing = standing_,
                      shelf = rows()](const Budget& budget) -> jobs::Job::Finish {
        const InstanceList list{
            .space = standing.space, .complete = standing.complete, .rows = shelf->rows()};
        const auto report = [&latest](const VerifyProgress& progress) {
            const std::scoped_lock lock(latest->mutex);
            latest->progress = progress;
        };
        VerifyReport outcome = verifyResumably(list, {.budget = budget, .report = report});
        if (budget.cancellation.isCancelled()) {
            return {};
        }
        return [this, findings = markFaults(shelf, list, std::move(outcome))] {
            setFindings(findings);
            if (const auto interruption = findings.report->interruption) {
                emit failed(tr("The list could not be checked to its end: %1.").arg(describe(*interruption)));
            }
        };
    });
}

void Catalogue::mend() {
    verifying_.cancel();
    const bool all = findings_.counts.wrongRows + findings_.counts.missing > 0;
    mending_.start(
        [this, all, old = findings_, space = standing_.space](const Budget& budget) -> jobs::Job::Finish {
            std::vector<ListRow> rows =
                all ? withAllMended(old, space, budget) : withRightCycles(*old.rows, budget);
            const Findings findings =
                findWrongCycles(jobs::share(old.rows->replacedBy(toEntries(std::move(rows)))));
            return [this, findings, wasVerified = old.report != nullptr] {
                frontier_.cancel();
                maximalInfeasible_ = nullptr;
                unsaved_ = true;
                ++revision_;
                setFindings(findings);
                if (wasVerified) {
                    verify();
                }
            };
        });
}

void Catalogue::cancel() {
    for (jobs::Job* job : {&opening_, &verifying_, &mending_}) {
        job->cancel();
    }
}

void Catalogue::wantMaximalInfeasible() {
    if (maximalInfeasible_ || frontier_.isRunning() || !standing_.countsAsComplete() ||
        standing_.faults.wrongRows > 0) {
        return;
    }
    frontier_.start(
        [this, space = *standing_.space, shelf = rows()](const Budget& budget) -> jobs::Job::Finish {
            const auto frontier = frontierOf(space, shelf->rows(), {.budget = budget});
            if (!frontier) {
                throw Error(tr("The maximal infeasible instances do not fit in memory."));
            }
            return [this, infeasible = jobs::share(Shelf(toEntries(*frontier)))] {
                maximalInfeasible_ = infeasible;
                emit changed();
            };
        });
}

void Catalogue::replace(const OpenedList& next) {
    for (jobs::Job* job : {&reloading_, &shelving_, &verifying_, &mending_, &frontier_}) {
        job->cancel();
    }
    arrivalPace_.stop();
    arrivals_.clear();
    standing_ = next.standing;
    maximalInfeasible_ = nullptr;
    path_ = next.path;
    file_.watch(path_, next.stamp);
    unsaved_ = false;
    revisionInFile_ = ++revision_;
    if (!next.findings.rows->isOfLineage(*rows())) {
        emit replaced();
    }
    setFindings(next.findings);
}

void Catalogue::setFindings(Findings findings) {
    findings_ = std::move(findings);
    standing_.faults = findings_.counts;
    standing_.checked = findings_.report && !findings_.report->interruption;
    if (standing_.faults.missing + standing_.faults.wrongRows > 0) {
        // The frontier of a wrong list is not the maximal infeasible instances.
        frontier_.cancel();
        maximalInfeasible_ = nullptr;
    }
    emit changed();
}

} // namespace patrol::catalogue

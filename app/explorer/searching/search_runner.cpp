// A future keeps every result it is given and drops them when cancelled. So the search is stopped with a
// token of its own, its news goes through a mailbox, and the promise's progress only says that there is some.
#include "search_runner.h"

#include "explorer/jobs/job.h"
#include "io/files.h"

#include <patrol/error.h>
#include <patrol/search.h>

#include <QFileInfo>
#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <climits>
#include <mutex>

namespace patrol::searching {

struct SearchRunner::Mailbox {
    struct News {
        std::optional<SearchProgress> progress;
        std::vector<std::shared_ptr<std::vector<ListRow>>> batches;
        std::optional<QString> checkpointFailure;
    };

    std::mutex mutex;
    News news;
};

SearchRunner::SearchRunner(QObject* parent) : QObject(parent) {
    pool_.setThreadPriority(QThread::LowPriority);
}

SearchRunner::~SearchRunner() {
    controls_.budget.cancellation.cancel();
    pool_.waitForDone();
}

void SearchRunner::start(const Request& request) {
    request_ = request;
    controls_ = SearchRun();
    controls_.threads = request.threads;
    begun_ = false;
    mailbox_ = std::make_shared<Mailbox>();
    auto* watcher = new QFutureWatcher<Outcome>(this);
    connect(watcher, &QFutureWatcherBase::progressValueChanged, this, &SearchRunner::collect);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher] {
        // Not takeResult: that resets the future, and a promise still alive would then finish it again.
        conclude(watcher->result());
        watcher->deleteLater();
    });
    watcher->setFuture(QtConcurrent::run(&pool_, &SearchRunner::run, request, controls_, mailbox_));
    setState(State::Running);
}

void SearchRunner::run(QPromise<Outcome>& promise, const Request& request, SearchRun controls,
                       const std::shared_ptr<Mailbox>& mailbox) {
    int posts = 0;
    promise.setProgressRange(0, INT_MAX);
    controls.report = [&](const SearchProgress& progress, std::vector<ListRow> rows) {
        const std::scoped_lock lock(mailbox->mutex);
        mailbox->news.progress = progress;
        if (!rows.empty()) {
            mailbox->news.batches.push_back(std::make_shared<std::vector<ListRow>>(std::move(rows)));
        }
        promise.setProgressValue(++posts);
    };
    const auto reportFailure = [&](const QString& message) {
        const std::scoped_lock lock(mailbox->mutex);
        mailbox->news.checkpointFailure = message;
        promise.setProgressValue(++posts);
    };
    try {
        if (request.thesis) {
            promise.addResult(Outcome{jobs::share(thesis::search(request.space, *request.thesis, controls))});
            return;
        }
        std::optional<QString> unwritable;
        try {
            if (!QFileInfo::exists(request.checkpoint)) {
                checkWritable(request.checkpoint);
            }
        } catch (const Error& error) {
            // Nowhere to keep a checkpoint is no reason not to search.
            unwritable = error.message();
            reportFailure(*unwritable);
        }
        const Checkpointing checkpointing{request.checkpoint, std::chrono::seconds(30), reportFailure};
        SearchResult result =
            search(request.space, controls, unwritable ? std::nullopt : std::optional(checkpointing));
        if (unwritable) {
            result.checkpointFailure = unwritable;
        }
        promise.addResult(Outcome{jobs::share(std::move(result))});
    } catch (const std::exception&) {
        promise.addResult(Outcome{.error = jobs::describeCurrentException()});
    }
}

void SearchRunner::setPaused(bool paused) {
    if (state_ == State::Running || state_ == State::Paused) {
        controls_.pause.set(paused);
        setState(paused ? State::Paused : State::Running);
    }
}

void SearchRunner::stop() {
    if (state_ != State::Idle) {
        controls_.budget.cancellation.cancel();
        setState(State::Stopping);
    }
}

void SearchRunner::stopAndWait() {
    stop();
    jobs::waitWhile([this] { return state_ != State::Idle; });
}

void SearchRunner::collect() {
    Mailbox::News news;
    {
        const std::scoped_lock lock(mailbox_->mutex);
        news = std::exchange(mailbox_->news, {});
    }
    if (news.progress) {
        if (!std::exchange(begun_, true)) {
            emit began();
        }
        emit progressed(*news.progress);
    }
    for (const auto& rows : news.batches) {
        emit rowsFound(rows);
    }
    if (news.checkpointFailure) {
        emit checkpointFailed(*news.checkpointFailure);
    }
}

void SearchRunner::conclude(const Outcome& outcome) {
    collect();
    if (outcome.result) {
        emit finished(outcome.result);
    } else {
        emit failed(outcome.error);
    }
    setState(State::Idle);
}

void SearchRunner::setState(State state) {
    if (std::exchange(state_, state) != state) {
        emit stateChanged();
    }
}

} // namespace patrol::searching

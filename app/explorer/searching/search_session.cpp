// Feeds the catalogue, and decides which checkpoints are worth keeping.
#include "search_session.h"

#include "explorer/catalogue/catalogue_panel.h"
#include "io/files.h"
#include "kept_searches.h"

#include <patrol/search.h>
#include <patrol/text.h>

#include <QFileInfo>

namespace patrol::searching {
namespace {

/// A search that takes less is simply run again.
constexpr std::chrono::seconds timeWorthKeeping{20};

} // namespace

SearchSession::SearchSession(catalogue::CataloguePanel& catalogue, QObject* parent)
    : QObject(parent), catalogue_(catalogue) {
    connect(&runner_, &SearchRunner::began, this, &SearchSession::begin);
    connect(&runner_, &SearchRunner::finished, this, &SearchSession::finish);
    connect(&runner_, &SearchRunner::failed, this, &SearchSession::fail);
    connect(
        &runner_, &SearchRunner::rowsFound, &catalogue,
        [this](const std::shared_ptr<std::vector<ListRow>>& rows) { catalogue_.addRows(std::move(*rows)); });
    connect(&runner_, &SearchRunner::checkpointFailed, this, [this](const QString& message) {
        emit reported(catalogue::Tone::Warning,
                      tr("The checkpoint was not saved, but all that is found stays in the catalogue. %1")
                          .arg(message));
    });
    connect(&catalogue, &catalogue::CataloguePanel::searchDisplaced, this, &SearchSession::stopAndWait);
    for (jobs::Job* job : {&reading_, &copying_}) {
        connect(job, &jobs::Job::failed, this,
                [this](const QString& message) { emit reported(catalogue::Tone::Bad, message); });
    }
}

void SearchSession::start(const Request& request) {
    if (runner_.state() == SearchRunner::State::Idle && catalogue_.confirmDiscard()) {
        reading_.cancel();
        prepareKeptCheckpoints();
        runner_.start(request);
    }
}

void SearchSession::readCheckpoint(const QString& path) {
    reading_.start([this, path](const Budget&) {
        return [this, path, space = spaceOfCheckpoint(path)] { emit checkpointRead(space, path); };
    });
}

bool SearchSession::hasCheckpoint() const {
    const QString& path = runner_.request().checkpoint;
    return !path.isEmpty() && (runner_.state() != SearchRunner::State::Idle || QFileInfo::exists(path));
}

void SearchSession::saveCheckpoint(const QString& path) {
    const SearchRunner::State before = runner_.state();
    stopAndWait();
    const Request last = runner_.request();
    bool copied = false;
    copying_.start([&copied, from = last.checkpoint, path](const Budget&) {
        writeFileAtomically(path, readFile(from));
        return [&copied] { copied = true; };
    });
    copying_.wait();
    if (before == SearchRunner::State::Running || before == SearchRunner::State::Paused) {
        Request next = last;
        next.checkpoint = copied ? path : last.checkpoint;
        start(next);
        runner_.setPaused(before == SearchRunner::State::Paused);
    }
    if (copied && kept_) {
        emit reported(catalogue::Tone::Good, tr("The checkpoint is saved as %1.").arg(path));
    } else if (copied) {
        emit reported(
            catalogue::Tone::Warning,
            tr("The newest checkpoint could not be written, so %1 holds the one before it.").arg(path));
    }
}

void SearchSession::stopAndWait() {
    reading_.cancel();
    runner_.stopAndWait();
}

void SearchSession::begin() {
    const Request& request = runner_.request();
    feeding_ = true;
    catalogue_.beginSearch(request.space);
    if (!request.checkpoint.isEmpty()) {
        rememberUnfinished({request.space, request.checkpoint});
    }
}

void SearchSession::finish(const std::shared_ptr<const SearchResult>& result) {
    const Request& request = runner_.request();
    const bool worthKeeping = result->progress.elapsed >= timeWorthKeeping;
    kept_ = !request.checkpoint.isEmpty() && !result->checkpointFailure;
    if (!feeding_) {
        begin();
    }
    feeding_ = false;
    catalogue_.finishSearch(result, !kept_ && (worthKeeping || result->checkpointFailure));
    if (result->list.complete && !request.checkpoint.isEmpty()) {
        forgetUnfinished();
        if (!worthKeeping && request.checkpoint == keptCheckpoint(request.space)) {
            QFile::remove(request.checkpoint);
        }
    }
    if (result->interruption && result->interruption != Interruption::Cancelled) {
        emit reported(catalogue::Tone::Warning,
                      tr("Search ended early: %1.").arg(describe(*result->interruption)));
    }
}

void SearchSession::fail(const QString& message) {
    if (std::exchange(feeding_, false)) {
        catalogue_.finishSearch(nullptr, true);
    }
    emit reported(catalogue::Tone::Bad, message);
}

} // namespace patrol::searching

// Runs one Search at a time in the background, and brings its news to the GUI thread.
#pragma once

#include "thesis/thesis.h"

#include <QPromise>
#include <QThreadPool>

namespace patrol::searching {

struct Request {
    SearchSpace space;
    int threads = 0;
    std::optional<thesis::SearchOptions> thesis; ///< Nothing for the fast engine.
    QString checkpoint;                          ///< For the fast engine; resumed if it exists.
};

class SearchRunner : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping };

    explicit SearchRunner(QObject* parent = nullptr);
    /// Stops the search, and waits for its checkpoint.
    ~SearchRunner() override;

    State state() const { return state_; }
    /// The last one started.
    const Request& request() const { return request_; }

    /// Only when idle. Ends in `finished` or `failed`.
    void start(const Request& request);
    void setPaused(bool paused);
    void stop();
    /// Returns once the search has ended. The window is painted meanwhile, but takes no input.
    void stopAndWait();

signals:
    void stateChanged();
    /// The request was accepted; comes before any progress.
    void began();
    void progressed(const patrol::SearchProgress& progress);
    /// The receiver may take the rows.
    void rowsFound(const std::shared_ptr<std::vector<patrol::ListRow>>& rows);
    /// The search goes on.
    void checkpointFailed(const QString& message);
    void finished(const std::shared_ptr<const patrol::SearchResult>& result);
    void failed(const QString& message);

private:
    struct Mailbox;
    struct Outcome {
        std::shared_ptr<const SearchResult> result;
        QString error; ///< If there is no result.
    };

    static void run(QPromise<Outcome>& promise, const Request& request, SearchRun controls,
                    const std::shared_ptr<Mailbox>& mailbox);
    void collect();
    void conclude(const Outcome& outcome);
    void setState(State state);

    State state_ = State::Idle;
    Request request_;
    SearchRun controls_;
    bool begun_ = false;
    std::shared_ptr<Mailbox> mailbox_;

    QThreadPool pool_; ///< Its own, so that a search never takes a thread from solving edits.
};

} // namespace patrol::searching

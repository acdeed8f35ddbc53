// What starting and ending a Search mean for the catalogue and for the checkpoints.
#pragma once

#include "explorer/catalogue/standing.h"
#include "explorer/jobs/job.h"
#include "search_runner.h"

namespace patrol::catalogue {
class CataloguePanel;
}

namespace patrol::searching {

class SearchSession : public QObject {
    Q_OBJECT

public:
    explicit SearchSession(catalogue::CataloguePanel& catalogue, QObject* parent = nullptr);

    SearchRunner& runner() { return runner_; }

    /// Does nothing while a search runs, or if the user would rather keep the catalogue's list.
    void start(const Request& request);
    /// Reads the file in the background; ends in `checkpointRead` or `reported`.
    void readCheckpoint(const QString& path);
    /// The last search left a checkpoint, or is writing one.
    bool hasCheckpoint() const;
    /// A running search is stopped for the copy, and then goes on in the new file.
    void saveCheckpoint(const QString& path);
    /// Returns once nothing is searched or written.
    void stopAndWait();

signals:
    void checkpointRead(patrol::SearchSpace space, const QString& path);
    void reported(patrol::catalogue::Tone tone, const QString& message);

private:
    void begin();
    void finish(const std::shared_ptr<const SearchResult>& result);
    void fail(const QString& message);

    catalogue::CataloguePanel& catalogue_;
    bool feeding_ = false;
    bool kept_ = false; ///< The last search's checkpoint holds all that it found.
    SearchRunner runner_;
    jobs::Job reading_;
    jobs::Job copying_;
};

} // namespace patrol::searching

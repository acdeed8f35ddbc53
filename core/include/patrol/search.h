#pragma once

#include <patrol/search_run.h>

namespace patrol {

/// Where a search keeps its state, so that it can go on later.
struct Checkpointing {
    QString path; ///< Resumed if it exists; written every `interval`, and whenever the search ends.
    std::chrono::milliseconds interval{std::chrono::minutes(1)};
    /// Told at once, on the thread that searches, when a write fails. The search goes on.
    std::function<void(const QString&)> reportFailure;
};

/// Finds the critical instances, and blocks until it has all or the budget ends. A complete result does not
/// depend on threads or checkpoints. Throws Error, before any work, for an m out of range or a checkpoint
/// that is damaged, newer, for another search, unwritable or in use by a search that still runs.
SearchResult search(SearchSpace space, const SearchRun& run = {},
                    const std::optional<Checkpointing>& checkpointing = std::nullopt);

/// The search that a checkpoint file belongs to. Throws Error as `search` does.
SearchSpace spaceOfCheckpoint(const QString& path);

} // namespace patrol

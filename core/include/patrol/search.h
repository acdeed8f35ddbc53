#pragma once

#include <patrol/checkpointing.h>
#include <patrol/search_run.h>

namespace patrol {

/// Finds the critical instances, and blocks until it has all or the budget ends. A complete result does not
/// depend on threads or checkpoints. Throws Error, before any work, for an m out of range or a checkpoint
/// that is damaged, newer, for another search, unwritable or in use by a search that still runs.
SearchResult search(SearchSpace space, const SearchRun& run = {},
                    const std::optional<Checkpointing>& checkpointing = std::nullopt);

/// The search that a checkpoint file belongs to. Throws Error as `search` does.
SearchSpace spaceOfCheckpoint(const QString& path);

} // namespace patrol

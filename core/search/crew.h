#pragma once

#include "search/ledger.h"

#include <patrol/search.h>

namespace patrol {

/// Serves workers elsewhere, on a thread of its own, and returns once the search has ended.
using RemoteCrew = std::function<void(Ledger&)>;

/// `search`, with more workers than this process's threads. `remote` is not called if the search is refused.
SearchResult searchWithCrew(SearchSpace space, const SearchRun& run,
                            const std::optional<Checkpointing>& checkpointing, const RemoteCrew& remote);

} // namespace patrol

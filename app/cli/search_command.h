// `patrol search`, and `patrol-mpi search`.
#pragma once

#include "cli/command.h"

#include <patrol/search.h>

namespace patrol::cli {

using SearchFunction =
    std::function<SearchResult(SearchSpace, const SearchRun&, const std::optional<Checkpointing>&)>;

/// `fastEngine` is called at most once, and not at all for help, bad arguments or the thesis engine.
Command searchCommand(SearchFunction fastEngine);

} // namespace patrol::cli

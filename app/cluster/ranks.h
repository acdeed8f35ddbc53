// Rank 0 runs an ordinary search, and relays its ledger to the workers of the other ranks.
#pragma once

#include "cluster/post.h"

#include <patrol/search.h>

namespace patrol::cluster {

class Leader {
public:
    explicit Leader(Post& post) : post_(post) {}
    Leader(const Leader&) = delete;
    Leader& operator=(const Leader&) = delete;
    /// Lets the other ranks go if no search began.
    ~Leader();

    /// At most once. `run.threads` is for each rank, and 1 if it is 0.
    SearchResult search(SearchSpace space, SearchRun run, const std::optional<Checkpointing>& checkpointing);

private:
    Post& post_;
    bool hasBriefed_ = false;
};

/// All that the other ranks do.
void follow(Post& post);

} // namespace patrol::cluster

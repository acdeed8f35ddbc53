#pragma once

#include "cluster/letter.h"

#include <mpi.h>

#include <chrono>
#include <list>
#include <mutex>
#include <optional>

namespace patrol::cluster {

/// All use of MPI. Any thread may call it. Nothing waits for another rank, which may have died, and nothing
/// spins as MPI's own waiting does, because rank 0 searches on the core on which it listens.
class Post {
public:
    Post(int& argc, char**& argv);
    Q_DISABLE_COPY_MOVE(Post)
    ~Post() = default;

    int rank() const { return rank_; }
    int ranks() const { return ranks_; }

    /// A long letter moves on only while `collect` is called.
    void send(Letter letter);
    /// The next letter from anywhere, if one has come.
    std::optional<Letter> collect();
    std::optional<Letter> collect(Address other);

    /// Ends the process. MPI is finalised only `together`, since that waits for every rank, and for no longer
    /// than `patience`.
    [[noreturn]] static void leave(int status, bool together, std::chrono::milliseconds patience);
    /// Ends every rank.
    [[noreturn]] static void abandon(const char* cause);

private:
    struct Transfer {
        Letter letter;
        MPI_Request request = MPI_REQUEST_NULL;
    };

    std::mutex mutex_;
    std::list<Transfer> outgoing_;
    std::list<Transfer> incoming_;
    int rank_ = 0;
    int ranks_ = 1;
};

} // namespace patrol::cluster

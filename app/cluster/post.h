#pragma once

#include <QByteArray>

#include <mutex>
#include <optional>

namespace patrol::cluster {

/// A thread on some rank.
struct Address {
    int rank = 0;
    int box = 0;
};

struct Letter {
    Address sender;
    QByteArray bytes;
};

/// All use of MPI, for the life of the process. Any thread may call it. It waits by sleeping, not by spinning
/// as MPI does, because rank 0 searches on the core on which it listens.
class Post {
public:
    Post(int& argc, char**& argv);
    Post(const Post&) = delete;
    Post& operator=(const Post&) = delete;
    ~Post();

    int rank() const { return rank_; }
    int ranks() const { return ranks_; }

    /// Between rank 0 and a box, a letter is marked with that box in both directions.
    void send(Address other, const QByteArray& bytes);
    QByteArray await(Address other);
    /// The next letter from anywhere, if one has come.
    std::optional<Letter> collect();

    /// Ends every rank. The last checkpoint stays.
    [[noreturn]] static void abandon(const char* cause);

private:
    std::optional<Letter> collect(Address other);

    std::mutex mutex_;
    int rank_ = 0;
    int ranks_ = 1;
};

/// The pause between two looks for a letter.
void doze();

} // namespace patrol::cluster

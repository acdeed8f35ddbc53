#pragma once

#include "cluster/letter.h"

#include <optional>

namespace patrol::cluster {

/// One end of the socket between rank 0 and the keeper. Neither end ever waits for the other to read.
class Hatch {
public:
    explicit Hatch(int socket);
    Q_DISABLE_COPY_MOVE(Hatch)
    ~Hatch();

    /// A long letter moves on only while `collect` is called.
    void send(const Letter& letter);
    std::optional<Letter> collect();
    /// The other end has gone.
    bool isClosed() const { return isClosed_; }

private:
    void flush();
    std::optional<Letter> takeWholeLetter();

    int socket_;
    QByteArray unsent_;
    QByteArray unread_;
    bool isClosed_ = false;
};

/// The pause between two looks for a letter.
void doze();

} // namespace patrol::cluster

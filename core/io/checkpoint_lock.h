// Keeps two searches from writing one checkpoint, on one host or on several that share a folder.
#pragma once

#include <patrol/budget.h>

#include <QFile>

#include <future>

namespace patrol {

/// The holder keeps `CHECKPOINT.lock`, which names it. On its own host, a lock of the kernel tells at once
/// whether it lives. Cluster file systems may not share such locks, or keep those of a dead node, so it also
/// touches the file many times a lease, and a whole lease of silence ends its claim. QLockFile can do neither
/// without trusting that the hosts' clocks agree.
class CheckpointLock {
public:
    static constexpr std::chrono::milliseconds usualLease = std::chrono::seconds(20);

    /// Throws Error, naming the holder, if there is a live one or the budget ends while that is found out.
    CheckpointLock(QString checkpoint, const Budget& budget, std::chrono::milliseconds lease = usualLease);
    ~CheckpointLock();
    Q_DISABLE_COPY_MOVE(CheckpointLock)

    /// Throws Error if another search has taken over, as one may while this process is suspended.
    void confirm() const;

private:
    bool tryToCreate();
    void removeIfAbandoned(const Budget& budget) const;
    [[noreturn]] void refuse(const QByteArray& holder) const;

    QString checkpoint_;
    std::chrono::milliseconds lease_;
    QByteArray identity_;
    QFile file_;
    std::promise<void> released_;
    std::future<void> heartbeat_;
};

} // namespace patrol

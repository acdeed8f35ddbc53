#pragma once

#include <QStringList>

#include <optional>

namespace patrol::bench {

/// Another program to time on the same work. It is run as `COMMAND search M ROOF THREADS`, or as `COMMAND
/// solve` with one instance a line on standard input. Its last line of output is the seconds that the work
/// took, so that its start-up does not count.
class Peer {
public:
    explicit Peer(QString command) : command_(std::move(command)) {}

    void registerWork(const QString& work, const QStringList& arguments, const QByteArray& input = {}) const;

private:
    QString command_;
};

} // namespace patrol::bench

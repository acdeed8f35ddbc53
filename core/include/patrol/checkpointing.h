#pragma once

#include <QString>

#include <chrono>
#include <functional>

namespace patrol {

/// Where a search or a verification keeps its state, so that it can go on later.
struct Checkpointing {
    QString path; ///< Resumed if it exists; written every `interval`, and whenever the work ends.
    std::chrono::milliseconds interval{std::chrono::minutes(1)};
    /// Told at once, on the thread that called for the work, when a write fails. The work goes on.
    std::function<void(const QString&)> reportFailure;
};

} // namespace patrol

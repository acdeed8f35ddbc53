#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <memory>
#include <optional>

namespace patrol {

/// A flag that its copies share. `cancel` may be called from any thread, and from a signal handler.
class Cancellation {
public:
    void cancel() const { cancelled_->store(true); }
    bool isCancelled() const { return cancelled_->load(std::memory_order_relaxed); }

private:
    std::shared_ptr<std::atomic<bool>> cancelled_ = std::make_shared<std::atomic<bool>>(false);
};

/// Why work ended before it had an answer.
enum class Interruption { Cancelled, OutOfTime, OutOfMemory };

/// What a computation may spend. Past it the answer is "undecided", never a guess.
struct Budget {
    using Clock = std::chrono::steady_clock;

    std::size_t memoryBytes = std::size_t{2} << 30U; ///< For each single Solve.
    std::optional<Clock::time_point> deadline;
    Cancellation cancellation;

    /// Cancelled or OutOfTime once either holds.
    std::optional<Interruption> interruption() const {
        if (cancellation.isCancelled()) {
            return Interruption::Cancelled;
        }
        if (deadline && Clock::now() >= *deadline) {
            return Interruption::OutOfTime;
        }
        return std::nullopt;
    }
};

} // namespace patrol

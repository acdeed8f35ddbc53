// How the thesis engine keeps to a budget: it polls often, and unwinds by an exception when it must stop.
#pragma once

#include <patrol/budget.h>

#include <functional>

namespace patrol::thesis {

/// Never leaves the engine.
struct Interrupted {
    Interruption cause = Interruption::Cancelled;
};

struct Allowance {
    Budget budget;
    /// If set, called at each poll and from any thread. A search pauses and reports here.
    std::function<void()> onPoll;

    void poll() const {
        if (onPoll) {
            onPoll();
        }
        if (const auto cause = budget.interruption()) {
            throw Interrupted{*cause};
        }
    }

    void requireRoomFor(std::size_t bytes) const {
        if (bytes > budget.memoryBytes) {
            throw Interrupted{Interruption::OutOfMemory};
        }
    }
};

} // namespace patrol::thesis

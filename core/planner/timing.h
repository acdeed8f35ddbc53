#pragma once

#include "planner/draft.h"

namespace patrol::planner {

/// A draft with times that keep the waiting times at a speed.
struct Timed {
    Draft draft;
    Speed speed = 0;
    Wide scale = 1; ///< A unit of time is `scale * speed * 1,000,000` of the draft's.

    double period() const;
    /// Each spot's longest wait; infinite if it is never visited.
    std::vector<double> longestWaits(int spotCount) const;
};

struct SpeedRange {
    Speed least = 1;
    Speed most = topSpeed;
};

/// The least speed in the range at which the visits keep the waiting times, relieving each other as in the
/// draft, and the shortest period at that speed. Exact.
std::optional<Timed> timeDraft(const Draft& draft, const Network& network, const Waits& waits,
                               SpeedRange range = {});

/// As `timeDraft`, but goes on while the new times suggest better reliefs.
std::optional<Timed> retimeDraft(const Draft& draft, const Network& network, const Waits& waits,
                                 Speed least = 1);

bool visitsEverySpot(const Draft& draft, const Network& network);

} // namespace patrol::planner

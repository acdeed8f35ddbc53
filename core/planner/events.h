// The event method on a few stations. It runs on the best instruction set of this processor.
#pragma once

#include <patrol/map.h>
#include <patrol/solution.h>

#include <array>

namespace patrol::planner {

/// The stations of a relaxation, with times in whole ticks.
struct EventTask {
    enum class Shape { Path, Loop, Other };

    /// Every finite time is at most this many ticks, in lanes of 32 bits and of 64.
    static constexpr std::int64_t narrowRange = 1 << 26;
    static constexpr std::int64_t wideRange = std::int64_t{1} << 58;
    static constexpr std::int64_t never = INT64_MAX;

    int robots = 1;
    bool wide = false;
    Shape shape = Shape::Other;                    ///< A path's or a loop's stations are numbered along it.
    std::vector<std::int64_t> waits;               ///< Or `never`.
    std::vector<std::vector<int>> moves;           ///< From each station, those with no other on the way.
    std::vector<std::vector<std::int64_t>> travel; ///< Never more than by way of a third station.
    /// A round visits these in turn: more than there are robots, and every station with no deadline.
    std::vector<int> targets;

    int size() const { return static_cast<int>(waits.size()); }
};

struct EventLimits {
    /// How many new states each step may keep for the same next stations. Dropping any gives up the proof.
    int beam = INT32_MAX;
    std::int64_t work = INT64_MAX; ///< Counted, not timed, so that results can be repeated.
    int threads = 1;
};

/// Each robot's next station, rising.
using Heading = std::array<std::uint8_t, Map::mostRobots>;

/// The robot in `slot` of the heading serves its station, and sets out for `to`, or stays if that is the
/// same.
struct Event {
    int slot = 0;
    int to = 0;
};

/// Changes the heading, and gives the robot's new slot. Those that it passes move over by one.
inline int apply(Event event, Heading& heading, int robots) {
    int slot = event.slot;
    for (; slot > 0 && heading[slot - 1] > event.to; --slot) {
        heading[slot] = heading[slot - 1];
    }
    for (; slot + 1 < robots && heading[slot + 1] < event.to; ++slot) {
        heading[slot] = heading[slot + 1];
    }
    heading[slot] = static_cast<std::uint8_t>(event.to);
    return slot;
}

/// Events that return to their first heading, and can be repeated for ever.
struct ClosedWalk {
    Heading start{};
    std::vector<Event> events;
};

struct EventOutcome {
    /// Undecided with no interruption if a limit ended the search.
    Feasibility feasibility = Feasibility::Undecided;
    std::vector<ClosedWalk> walks; ///< When feasible: a few, the shortest first.
    std::optional<Interruption> interruption;
    std::int64_t work = 0;
};

EventOutcome runEvents(const EventTask& task, const EventLimits& limits, const Budget& budget);

} // namespace patrol::planner

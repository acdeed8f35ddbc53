// The event method on a few stations. It runs on the best instruction set of this processor.
#pragma once

#include <patrol/map.h>
#include <patrol/solution.h>

#include <array>
#include <functional>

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
    /// A proof begins without the deadlines of these. With all fresh at once, its first stages would be the
    /// largest.
    std::vector<int> sleepers;

    int size() const { return static_cast<int>(waits.size()); }
};

/// How a search is run. Its work is counted in about nanoseconds, and not timed, so that results can be
/// repeated.
struct Effort {
    int threads = 1;
    /// Is told of the work since it was last asked, and of the memory in use. False ends the search.
    std::function<bool(std::int64_t work, std::size_t bytes)> goOn;
};

/// How many new states a step may keep at one heading. To drop any is to give up the proof.
using Beam = int;
inline constexpr Beam wholeBeam = INT32_MAX;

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
    /// Undecided if it was interrupted or ended, or if the beam died out.
    Feasibility feasibility = Feasibility::Undecided;
    std::vector<ClosedWalk> walks; ///< When feasible: a few, the shortest first.
    std::optional<Interruption> interruption;
    bool ended = false; ///< By `Effort::goOn`.
    std::int64_t work = 0;
};

EventOutcome runEvents(const EventTask& task, Beam beam, const Effort& effort, const Budget& budget);

} // namespace patrol::planner

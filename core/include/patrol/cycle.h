#pragma once

#include <patrol/instance.h>

#include <optional>
#include <vector>

namespace patrol {

/// Where the robots stand: x is the right one, y the left one.
struct Position {
    Station x = 0;
    Station y = 0;

    constexpr bool visits(Station station) const { return x == station || y == station; }

    friend constexpr std::strong_ordering operator<=>(Position, Position) = default;
};

/// Whether each robot moves by at most one station.
bool isOneStep(Position from, Position to);

/// A closed walk. Each step's position is held once; the last is followed by the first.
class Cycle {
public:
    Cycle() = default;
    explicit Cycle(std::vector<Position> positions) : positions_(std::move(positions)) {}

    /// The number of steps in one lap.
    int length() const { return static_cast<int>(positions_.size()); }
    bool isEmpty() const { return positions_.empty(); }
    const std::vector<Position>& positions() const { return positions_; }
    /// The position at any step, negative ones and later laps too. The cycle must not be empty.
    Position at(int step) const { return positions_[(step % length() + length()) % length()]; }

    /// The cycle for the mirror image of an instance whose last station is m.
    Cycle mirrored(Station m) const;
    /// One lap of the same schedule, in the start and direction that sort first.
    Cycle canonical() const;

    friend bool operator==(const Cycle&, const Cycle&) = default;

private:
    std::vector<Position> positions_;
};

/// The time from one visit of a station, at step `start`, to the next. It may run into the next lap.
struct Gap {
    int start = 0;
    int length = 0;

    friend bool operator==(Gap, Gap) = default;
};

/// The first longest gap of each station 0 to m; nothing for a station that is never visited.
std::vector<std::optional<Gap>> longestGaps(const Cycle& cycle, Station m);

/// Why a cycle is no solution of an instance.
struct CycleFault {
    enum class Kind { Empty, OffTheLine, Jump, NeverVisited, WaitsTooLong };

    Kind kind = Kind::Empty;
    int step = 0;        ///< The position off the line, the one a jump leaves, or the start of the gap.
    Station station = 0; ///< For NeverVisited and WaitsTooLong.
    int gap = 0;         ///< For WaitsTooLong.
};

/// Nothing if the cycle is a solution cycle. Robots may meet, cross and stand still.
std::optional<CycleFault> findFault(const Instance& instance, const Cycle& cycle);

inline bool solves(const Cycle& cycle, const Instance& instance) {
    return !findFault(instance, cycle);
}

} // namespace patrol

#pragma once

#include <patrol/solution.h>
#include <patrol/timetable.h>

#include <functional>

namespace patrol {

// Each function throws Error if the map has a fault. Every timetable has passed `findFault`. A report is
// called on the caller's thread whenever the answer has improved, and holds all that is known by then.

struct PlanOptions {
    Budget budget{.memoryBytes = std::size_t{768} << 20U}; ///< The memory is for all threads together.
    int threads = 0;                                       ///< 0 for as many as there are cores.
};

struct Plan {
    Feasibility feasibility = Feasibility::Undecided;
    Timetable timetable; ///< When feasible.
    /// When infeasible: stations, in order, that stay infeasible when all others are `inf`. None can be
    /// dropped, unless the work was interrupted.
    std::vector<PlaceIndex> conflict;
    std::optional<Interruption> interruption;
};

/// Whether the map's robots can patrol it at its speed. An "infeasible" is reported before its conflict is
/// minimal.
Plan plan(const Map& map, const PlanOptions& options = {},
          const std::function<void(const Plan&)>& report = {});

/// The slowest speed that works is above `tooSlow`, and at most `speed`.
struct SpeedBracket {
    Decimal speed;       ///< The timetable's.
    Timetable timetable; ///< There is one however early the work is stopped.
    Decimal tooSlow;     ///< Proved infeasible, or 0.
    /// Stations, in order, that are enough to prove `tooSlow`.
    std::vector<PlaceIndex> deciding;
    /// No speed is too slow, as when each station has a robot of its own. `speed` is then the map's.
    bool anySpeedWorks = false;
    std::optional<Interruption> interruption; ///< Set if the bracket is wider than was asked for.
};

/// Narrows the bracket until `speed` is at most `1 + precision` times `tooSlow`, or a millionth above it.
/// Throws Error if no speed up to `Map::highestSpeed` is found to work.
SpeedBracket slowestSpeed(const Map& map, double precision = 0.001, const PlanOptions& options = {},
                          const std::function<void(const SpeedBracket&)>& report = {});

struct Fleet {
    std::optional<int> robots; ///< The fewest found to be enough; nothing if `Map::mostRobots` were not.
    Timetable timetable;       ///< For that many.
    int tooFew = 0;            ///< Proved infeasible, or 0. One less than `robots`, unless interrupted.
    std::vector<PlaceIndex> conflict; ///< For `tooFew` robots, as in a Plan.
    std::optional<Interruption> interruption;
};

/// The least number of robots that can patrol the map at its speed.
Fleet fewestRobots(const Map& map, const PlanOptions& options = {},
                   const std::function<void(const Fleet&)>& report = {});

} // namespace patrol

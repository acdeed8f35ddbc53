// All that the window says about one map.
#pragma once

#include <patrol/plan.h>

namespace patrol::verdict {

struct MapAnalysis {
    Map map;
    std::optional<MapFault> fault; ///< Then nothing else is known.
    Plan plan;
    std::optional<SpeedBracket> bracket; ///< The narrowest so far.
    /// Another number of robots that is enough at this speed: more if there is no schedule, else fewer.
    std::optional<int> otherFleet;
    bool noFleetIsEnough = false;

    bool finished = false;
    std::optional<Interruption> interruption; ///< Why it finished with something missing.

    bool hasSchedule() const { return plan.feasibility == Feasibility::Feasible; }
    bool isInfeasible() const { return plan.feasibility == Feasibility::Infeasible; }
    /// The schedule, or else the best routes so far at the map's speed: a near miss. Empty until there are
    /// any.
    Timetable playing() const;
    /// A round speed, other than the map's, that is known to work: faster if there is no schedule, else
    /// slower.
    std::optional<Decimal> otherSpeed() const;
};

/// All of a map that its answers depend on.
Map withoutCoordinates(Map map);

/// Blocks until all is known or the budget ends. `report` is told each time more is known, and last of all
/// with `finished` set.
void analyse(const Map& map, const Budget& budget, const std::function<void(const MapAnalysis&)>& report);

} // namespace patrol::verdict

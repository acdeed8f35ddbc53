#pragma once

#include "planner/timing.h"

#include <patrol/budget.h>
#include <patrol/timetable.h>

namespace patrol::planner {

/// The schedule at a speed no less than its own, without the turns and laps that it can then do without.
Timed simplified(const Timed& schedule, const Network& network, const Waits& waits, Speed speed,
                 const Budget& budget);

/// A timetable for the map's robots at its speed, which is the schedule's. It has passed `findFault`.
/// Once cancelled, it takes no more trouble to make its stays few and its times round.
Timetable timetableOf(const Timed& schedule, const Network& network, const Map& map,
                      const Cancellation& cancellation);

} // namespace patrol::planner

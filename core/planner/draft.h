#pragma once

#include "planner/network.h"

namespace patrol::planner {

struct Visit {
    Spot spot = 0;
    Wide arrive = 0;
    Wide leave = 0;
};

/// A schedule before its exact timing. Its times are in any unit, and say only which visit follows which.
struct Draft {
    using Route = std::vector<Visit>;

    Wide period = 1;
    std::vector<Route> routes;

    int visitCount() const;
    /// The same schedule with `laps` periods as one.
    Draft repeated(int laps) const;
};

/// Adds the spots that each route passes, and joins visits that follow each other at one spot.
Draft withPassedSpots(const Draft& draft, const Network& network);

/// A spot's wait from the end of one visit to the start of another. Visits are counted through the routes.
struct Handover {
    int from = 0;
    int to = 0;
    int laps = 0; ///< How many periods later than its own time the second visit is meant.
    Wide length = 0;
};

/// For each spot, the handovers that take it once through the period; none if it is never visited.
std::vector<std::vector<Handover>> handoversOf(const Draft& draft, int spotCount);

} // namespace patrol::planner

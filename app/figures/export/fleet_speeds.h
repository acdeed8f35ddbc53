// The slowest speed against the number of robots, and its chart.
#pragma once

#include "figures/export/chart.h"

#include <patrol/plan.h>

namespace patrol::figures {

/// What is known of one number of robots.
struct FleetSpeed {
    Decimal enough;  ///< A schedule was found at this speed. 0 if any speed will do.
    Decimal tooSlow; ///< Proved infeasible, or 0.

    /// Whether the two are so close that one number says it all.
    bool isSettled() const;

    /// `enough`, rounded up to three digits.
    Decimal shown() const;

    friend bool operator==(FleetSpeed, FleetSpeed) = default;
};

/// From one robot up.
using FleetSpeeds = std::vector<FleetSpeed>;

/// A quick look at each number of robots comes first, and then up to `patience` for each that is not
/// settled. When the budget ends, returns what is known. Throws Error if the map has a fault.
FleetSpeeds fleetSpeedsOf(const Map& map, std::chrono::milliseconds patience, const Budget& budget = {},
                          const std::function<void(const FleetSpeeds&)>& report = {});

/// `1.21`, `0.8–1.1` or `any`. Each number is rounded so that what it claims stays true.
QString speedText(const FleetSpeed& speed, bool english);

/// With a line at the speed that the robots have.
Chart speedChart(const FleetSpeeds& speeds, Decimal actual, bool english);

} // namespace patrol::figures

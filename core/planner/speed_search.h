#pragma once

#include "planner/decision.h"

#include <functional>

namespace patrol::planner {

struct Bracket {
    std::optional<Timed> schedule;
    Speed speed = topSpeed; ///< The schedule's, rounded up a little.
    Speed tooSlow = 0;
    std::vector<Spot> deciding;
    std::optional<Interruption> interruption;
};

/// There must be more spots than robots, and no speed may be assumed to work.
Bracket narrowBracket(const Network& network, int robots, double precision, int threads, const Budget& budget,
                      const std::function<void(const Bracket&)>& report);

} // namespace patrol::planner

#pragma once

#include "planner/network.h"

namespace patrol::planner {

struct ForestBound {
    Speed tooSlow = 0;
    std::vector<Spot> spots;
};

/// Within any time T the robots see all spots that wait at most T, so their paths together are no shorter
/// than the least forest on those spots with a tree for each robot. This is the best such bound.
ForestBound forestBound(const Network& network, const Waits& waits, int robots);

} // namespace patrol::planner

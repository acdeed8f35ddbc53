// Where a robot must be for a station to be reached in time: within half its limit, at full speed.
#pragma once

#include "figures/scene.h"

namespace patrol::figures {

/// Places along a line or a ring.
using Places = Interval;

/// From a line's first station to its last, or once round a ring.
Places extentOf(const Scene& scene);

/// On a line, cut to its ends. On a ring it may reach below zero or past the length, but only once round.
Places rangeAlong(const Scene& scene, Station station);
/// The same within the extent: two pieces if it passes a ring's zero.
std::vector<Places> rangePieces(const Scene& scene, Station station);

/// Where all ranges on a line meet, if they do and the robots are two.
std::optional<Places> sharedZoneOf(const Scene& scene);

/// The first `share` of the road from one site to another.
struct RoadPart {
    SiteIndex from = 0;
    SiteIndex to = 0;
    double share = 1;
};

/// The range on a free map.
std::vector<RoadPart> rangeOnRoads(const Scene& scene, Station station);

} // namespace patrol::figures

// Scenes of maps: real places, up to four robots, and continuous time.
#pragma once

#include "figures/scene.h"

#include <patrol/timetable.h>

namespace patrol::figures {

/// The scene's sites are the map's stations in order, and then its junctions; its roads are the map's. The
/// map may have faults, and the timetable may be too slow for it. One that does not fit the map is left out.
Scene sceneOf(const Map& map, const Timetable& timetable = {}, const std::vector<PlaceIndex>& conflict = {});

/// The place of each of that scene's sites.
std::vector<PlaceIndex> placesOfSites(const Map& map);

/// Gives coordinates to the places of a free map that have none, so that roads look about as long as they
/// are. It takes up to seconds for thousands of places. `sceneOf` does it too, each time, if it must.
Map laidOut(Map map);

} // namespace patrol::figures

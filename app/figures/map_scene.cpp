// From a map and its timetable to sites and tracks.
#include "figures/map_scene.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace patrol::figures {
namespace {

/// By its ends, in both directions: whether the shortest road between them passes the ring's zero, as a turn.
using RingTurns = std::map<std::pair<PlaceIndex, PlaceIndex>, int>;

RingTurns ringTurnsOf(const Map& map) {
    const std::vector<Road> roads = map.shape == Map::Shape::Ring ? roadsOf(map) : std::vector<Road>();
    if (roads.size() < 2 || (roads.size() == 2 && roads.front().length <= roads.back().length)) {
        return {};
    }
    const Road& closing = roads.back();
    return {{{closing.from, closing.to}, 1}, {{closing.to, closing.from}, -1}};
}

bool fitsMap(const Timetable& timetable, const Map& map) {
    return timetable.period > Time() && std::ssize(timetable.routes) <= Map::mostRobots &&
           std::ranges::all_of(timetable.routes, [&](const Timetable::Route& route) {
               return !route.empty() && std::ranges::all_of(route, [&](const Stop& stop) {
                   return 0 <= stop.place && stop.place < map.placeCount();
               });
           });
}

void addTracks(Scene& scene, const Map& map, const Timetable& timetable,
               const std::vector<SiteIndex>& siteOf) {
    const RingTurns turns = ringTurnsOf(map);
    for (const Timetable::Route& route : timetable.routes) {
        Track track{QString::number(scene.tracks.size() + 1)};
        PlaceIndex last = route.back().place;
        for (const Stop& stop : route) {
            const auto turn = turns.find({std::exchange(last, stop.place), stop.place});
            track.halts.push_back({siteOf[stop.place], stop.arrive.toDouble(), stop.leave.toDouble(),
                                   turn == turns.end() ? 0 : turn->second});
        }
        scene.tracks.push_back(std::move(track));
    }
    scene.robotCount = static_cast<int>(scene.tracks.size());
    scene.duration = timetable.period.toDouble();
    scene.closed = true;
}

} // namespace

std::vector<PlaceIndex> placesOfSites(const Map& map) {
    std::vector<PlaceIndex> places = map.stations();
    for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
        if (!map.places[place].isStation()) {
            places.push_back(place);
        }
    }
    return places;
}

Scene sceneOf(const Map& map, const Timetable& timetable, const std::vector<PlaceIndex>& conflict) {
    const bool isFree = map.shape == Map::Shape::Free;
    if (isFree &&
        !std::ranges::all_of(map.places, [](const Place& place) { return place.coordinates.has_value(); })) {
        return sceneOf(laidOut(map), timetable, conflict);
    }
    const bool isRing = map.shape == Map::Shape::Ring && map.ringLength > 0;
    Scene scene{.form = isFree   ? Form::Free
                        : isRing ? Form::Ring
                                 : Form::Line,
                .ringLength = isRing ? map.ringLength.toDouble() : 0,
                .speed = map.speed > 0 ? map.speed.toDouble() : 1,
                .robotCount = map.robots};
    std::vector<SiteIndex> siteOf(map.places.size());
    SiteIndex next = 0;
    for (const PlaceIndex index : placesOfSites(map)) {
        const Place& place = map.places[index];
        const double position =
            isRing ? std::clamp(place.position.toDouble(), 0.0, scene.ringLength) : place.position.toDouble();
        (place.isStation() ? scene.stations : scene.junctions)
            .push_back(
                {place.name,
                 isFree ? QPointF(place.coordinates->x, place.coordinates->y) : QPointF(position, 0),
                 place.wait && place.wait->isFinite() ? std::max(0.0, place.wait->toDouble()) : noLimit});
        siteOf[index] = next++;
    }
    const auto exists = [&](PlaceIndex place) { return 0 <= place && place < map.placeCount(); };
    for (const Road& road : isFree ? map.roads : std::vector<Road>()) {
        if (exists(road.from) && exists(road.to)) {
            scene.roads.push_back(
                {siteOf[road.from], siteOf[road.to], std::max(0.0, road.length.toDouble())});
        }
    }
    if (!timetable.isEmpty() && fitsMap(timetable, map)) {
        addTracks(scene, map, timetable, siteOf);
    }
    ConflictMark mark;
    for (const PlaceIndex place : conflict) {
        if (exists(place) && map.places[place].isStation()) {
            mark.stations.push_back(siteOf[place]);
        }
    }
    if (!mark.stations.empty()) {
        scene.add(std::move(mark));
    }
    return scene;
}

} // namespace patrol::figures

// From a map and its timetable to sites and tracks.
#include "figures/map_scene.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace patrol::figures {
namespace {

/// Tells which way a robot goes between neighbouring spots of a ring.
class RingTurns {
public:
    explicit RingTurns(const Map& map) : length_(map.shape == Map::Shape::Ring ? map.ringLength : 0) {
        for (const Place& place : map.places) {
            spots_.insert(spotOf(place.position));
        }
    }

    /// As Halt::turn. A place at the ring's length lies one turn ahead of the spot 0.
    int between(Decimal from, Decimal to) const {
        if (length_ <= 0) {
            return 0;
        }
        const auto [first, last] = std::pair(*spots_.begin(), *spots_.rbegin());
        const bool closes = spots_.size() > 2 || last - first > length_ - last + first;
        const std::pair move(spotOf(from), spotOf(to));
        return int{from == length_} - int{to == length_} + int{closes && move == std::pair(last, first)} -
               int{closes && move == std::pair(first, last)};
    }

private:
    Decimal spotOf(Decimal position) const { return position == length_ ? 0 : position; }

    Decimal length_;
    std::set<Decimal> spots_;
};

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
    const RingTurns turns(map);
    for (const Timetable::Route& route : timetable.routes) {
        Track track{QString::number(scene.tracks.size() + 1)};
        PlaceIndex last = route.back().place;
        for (const Stop& stop : route) {
            const int turn = turns.between(map.places[std::exchange(last, stop.place)].position,
                                           map.places[stop.place].position);
            track.halts.push_back({siteOf[stop.place], stop.arrive.toDouble(), stop.leave.toDouble(), turn});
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

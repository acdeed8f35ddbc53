#include <patrol/map.h>

#include "model/disjoint_sets.h"
#include "model/messages.h"

#include <patrol/error.h>

#include <QSet>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

optional<MapFault> faultInFigures(const Map& map) {
    const auto stations = std::ssize(map.stations());
    const auto junctions = map.placeCount() - stations;
    if (map.robots < 1 || map.robots > Map::mostRobots) {
        return MapFault{
            Messages::tr("a map has 1 to %1 robots, not %2").arg(Map::mostRobots).arg(map.robots)};
    }
    if (map.speed <= 0 || map.speed > Map::highestSpeed) {
        return MapFault{Messages::tr("the speed must be above 0 and at most %1, not %2")
                            .arg(Map::highestSpeed)
                            .arg(toText(map.speed))};
    }
    if (stations < 1 || stations > Map::mostStations) {
        return MapFault{
            Messages::tr("a map has 1 to %1 stations, not %2").arg(Map::mostStations).arg(stations)};
    }
    if (junctions > Map::mostJunctions) {
        return MapFault{
            Messages::tr("a map has at most %1 junctions, not %2").arg(Map::mostJunctions).arg(junctions)};
    }
    if (map.shape == Map::Shape::Ring && (map.ringLength <= 0 || map.ringLength > Decimal::largest)) {
        return MapFault{Messages::tr("the length of the ring must be above 0 and at most %1, not %2")
                            .arg(Decimal::largest)
                            .arg(toText(map.ringLength))};
    }
    return std::nullopt;
}

optional<MapFault> faultInPlaces(const Map& map) {
    const QString largest = QString::number(Decimal::largest);
    QSet<QString> names;
    for (PlaceIndex index = 0; index < map.placeCount(); ++index) {
        const auto& [name, wait, position, coordinates] = map.places[index];
        if (name.isEmpty()) {
            return MapFault{Messages::tr("a station or junction has no name"), index};
        }
        if (names.contains(name)) {
            return MapFault{Messages::tr("the name “%1” is used twice").arg(name), index};
        }
        names.insert(name);
        if (wait && wait->isFinite() && (*wait <= 0 || *wait > Decimal::largest)) {
            return MapFault{
                Messages::tr("the waiting time of “%1” must be above 0 and at most %2, or inf, not %3")
                    .arg(name, largest, toText(*wait)),
                index};
        }
        if (map.shape == Map::Shape::Line && (position < -Decimal::largest || position > Decimal::largest)) {
            return MapFault{Messages::tr("“%1” lies at %2, which is further from 0 than %3")
                                .arg(name, toText(position), largest),
                            index};
        }
        if (map.shape == Map::Shape::Ring && (position < 0 || position > map.ringLength)) {
            return MapFault{Messages::tr("“%1” lies at %2, but the ring runs from 0 to %3")
                                .arg(name, toText(position), toText(map.ringLength)),
                            index};
        }
    }
    return std::nullopt;
}

optional<MapFault> faultInRoads(const Map& map) {
    for (int index = 0; index < std::ssize(map.roads); ++index) {
        const auto& [from, to, length] = map.roads[index];
        if (std::min(from, to) < 0 || std::max(from, to) >= map.placeCount()) {
            return MapFault{.message = Messages::tr("road %1 leads to no station or junction").arg(index + 1),
                            .road = index};
        }
        if (length <= 0 || length > Decimal::largest) {
            return MapFault{
                .message =
                    Messages::tr("the length of the road from “%1” to “%2” must be above 0 and at most "
                                 "%3, not %4")
                        .arg(map.places[from].name, map.places[to].name, QString::number(Decimal::largest),
                             toText(length)),
                .road = index};
        }
    }
    return std::nullopt;
}

/// Blames a station outside the part of the map that has the most stations.
optional<MapFault> faultInReach(const Map& map) {
    DisjointSets parts(map.placeCount());
    for (const Road& road : map.roads) {
        parts.join(road.from, road.to);
    }
    const std::vector<PlaceIndex> stations = map.stations();
    std::vector<int> sizes(map.places.size());
    for (const PlaceIndex station : stations) {
        ++sizes[parts.partOf(station)];
    }
    const PlaceIndex home =
        *std::max_element(stations.begin(), stations.end(), [&](PlaceIndex left, PlaceIndex right) {
            return sizes[parts.partOf(left)] < sizes[parts.partOf(right)];
        });
    for (const PlaceIndex station : stations) {
        if (parts.partOf(station) != parts.partOf(home)) {
            return MapFault{Messages::tr("station “%1” cannot be reached from “%2”")
                                .arg(map.places[station].name, map.places[home].name),
                            station};
        }
    }
    return std::nullopt;
}

} // namespace

optional<MapFault> findFault(const Map& map) {
    optional<MapFault> fault = faultInFigures(map);
    fault = fault ? fault : faultInPlaces(map);
    if (map.shape == Map::Shape::Free) {
        fault = fault ? fault : faultInRoads(map);
        fault = fault ? fault : faultInReach(map);
    }
    return fault;
}

void validate(const Map& map) {
    if (const optional<MapFault> fault = findFault(map)) {
        throw Error(fault->message);
    }
}

} // namespace patrol

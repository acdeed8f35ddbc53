// Maps for the tests of pictures, one of each form.
#pragma once

#include "figures/map_scene.h"

#include <patrol/plan.h>

#include <cmath>

namespace patrol::test {

inline Place stationAt(const QString& name, double wait, double position = 0) {
    return {name, Decimal::nearest(wait), Decimal::nearest(position)};
}

/// Two stations share a spot, and they come in no order.
inline Map pipeline(int robots = 2) {
    return {.places = {stationAt("Intake", 19, 0), stationAt("Valve", 7.5, 6.4),
                       stationAt("Filter house", 12.5, 3.2), stationAt("Meter", 9, 6.4),
                       stationAt("Pump", 8, 7), stationAt("Tank", 14, 10.75), stationAt("Outfall", 22, 14)},
            .robots = robots};
}

inline Map fence(int robots = 2) {
    return {.shape = Map::Shape::Ring,
            .places = {stationAt("Gate", 11, 1), stationAt("Tower", 12, 4.5), stationAt("Shed", 15, 5),
                       stationAt("Dock", 11, 11), stationAt("Well", 13, 16)},
            .ringLength = 20,
            .robots = robots};
}

/// It has no coordinates, and its junctions come first.
inline Map building(int robots = 2) {
    return {.shape = Map::Shape::Free,
            .places = {{"West hall"},
                       {"East hall"},
                       stationAt("Entrance", 24),
                       stationAt("Vault", 14),
                       stationAt("Archive", 30),
                       stationAt("Server room", 20),
                       stationAt("Office", 34),
                       stationAt("Yard", 40)},
            .roads = {{0, 1, 5},
                      {0, 2, 3},
                      {0, 4, 3},
                      {0, 3, 4},
                      {1, 3, 3},
                      {1, 5, 3},
                      {1, 6, 4},
                      {2, 7, 4},
                      {7, 6, 8}},
            .robots = robots};
}

/// With its schedule; or with its conflict, and its near miss.
inline figures::Scene plannedScene(const Map& map) {
    const Plan found = plan(map);
    if (found.feasibility == Feasibility::Feasible) {
        return figures::sceneOf(map, found.timetable);
    }
    const SpeedBracket bracket = slowestSpeed(map, 0.05);
    return figures::sceneOf(map, bracket.timetable.atSpeed(bracket.speed, map.speed), found.conflict);
}

/// A square of streets with a station at each corner.
inline Map town(int side, int robots) {
    Map map{.shape = Map::Shape::Free, .robots = robots};
    for (int place = 0; place < side * side; ++place) {
        map.places.push_back({QString::number(place),
                              1000 + place,
                              {},
                              Coordinates{1.0 * (place % side), std::floor(1.0 * place / side)}});
        if (place % side > 0) {
            map.roads.push_back({place - 1, place, 1});
        }
        if (place >= side) {
            map.roads.push_back({place - side, place, 1});
        }
    }
    return map;
}

/// One robot goes once round `fence` in a lap, forwards or backwards.
inline Timetable circling(bool forwards) {
    const Map map = fence(1);
    Timetable::Route stops;
    for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
        const Time time = forwards ? map.places[place].position : map.ringLength - map.places[place].position;
        stops.insert(forwards ? stops.end() : stops.begin(), {place, time, time});
    }
    return {map.ringLength, {stops}};
}

inline const std::vector<figures::Scene>& variedMapScenes() {
    static const std::vector<figures::Scene> scenes = [] {
        Map junctioned = pipeline();
        junctioned.places.push_back({"End", {}, 17});
        Map crowded;
        for (int station = 0; station < 32; ++station) {
            crowded.places.push_back(
                stationAt(QString::number(station), 2.001 + station / 7.0, station * station / 961.0));
        }
        Map endless;
        for (int station = 0; station < 100; ++station) {
            endless.places.push_back(stationAt(QString("Post %1").arg(station), 400.5, station));
        }
        return std::vector{figures::sceneOf(endless),
                           plannedScene(pipeline(1)),
                           plannedScene(pipeline()),
                           plannedScene(pipeline(4)),
                           plannedScene(junctioned),
                           plannedScene(crowded),
                           plannedScene(fence()),
                           plannedScene(fence(3)),
                           figures::sceneOf(fence(1), circling(true)),
                           plannedScene(building(1)),
                           plannedScene(building(3)),
                           figures::sceneOf(building(), {}, {2, 3}),
                           figures::sceneOf(town(12, 4)),
                           plannedScene({.places = {stationAt("Only", 1)}})};
    }();
    return scenes;
}

} // namespace patrol::test

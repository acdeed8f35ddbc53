// Only the maps are stored; the tests check that each answer is what its caption says.
#include "examples.h"

#include <QCoreApplication>

#include <cmath>
#include <numbers>

namespace patrol::window {
namespace {

struct MapExamples {
    Q_DECLARE_TR_FUNCTIONS(patrol::window::MapExamples)

public:
    static Map pipeline();
    static Map building();
};

Place stationAt(const QString& name, double position, int wait) {
    return {.name = name, .wait = wait, .position = Decimal::nearest(position)};
}

/// Stations A, B, C…, each given as its position and its waiting time.
std::vector<Place> letteredStations(std::initializer_list<std::pair<double, int>> stations) {
    std::vector<Place> places;
    for (const auto& [position, wait] : stations) {
        places.push_back(stationAt(QChar('A' + static_cast<int>(places.size())), position, wait));
    }
    return places;
}

Map MapExamples::pipeline() {
    return {.places = {stationAt(tr("Well"), 0, 12), stationAt(tr("Filter"), 2, 8),
                       stationAt(tr("Pump"), 3.5, 3), stationAt(tr("Valve"), 5, 6),
                       stationAt(tr("Tank"), 8, 12)}};
}

Map MapExamples::building() {
    enum : PlaceIndex { Entrance, Shop, Office, Lab, Store, Vault, Lobby, Hall };
    const auto place = [](const QString& name, std::optional<Decimal> wait, double x, double y) {
        return Place{.name = name, .wait = wait, .coordinates = Coordinates{x, y}};
    };
    return {.shape = Map::Shape::Free,
            .places = {place(tr("Entrance"), 20, 0, 0), place(tr("Shop"), 30, 4, -3),
                       place(tr("Office"), 40, 4, 3), place(tr("Lab"), 24, 10, 3),
                       place(tr("Store"), 40, 10, -3), place(tr("Vault"), 14, 14, 0),
                       place(tr("Lobby"), {}, 4, 0), place(tr("Hall"), {}, 10, 0)},
            .roads = {{Entrance, Lobby, 4},
                      {Lobby, Shop, 3},
                      {Lobby, Office, 3},
                      {Lobby, Hall, 6},
                      {Hall, Lab, 3},
                      {Hall, Store, 3},
                      {Hall, Vault, 4},
                      {Office, Lab, 6}},
            .speed = Decimal::nearest(1.25)};
}

/// One robot, and a road of length 1 between any two stations.
Map pinwheel(std::initializer_list<int> waits) {
    Map map{.shape = Map::Shape::Free, .robots = 1};
    for (const int wait : waits) {
        const PlaceIndex index = map.placeCount();
        const double angle = 2 * std::numbers::pi * (index - 1) / static_cast<double>(waits.size() - 1);
        // The first stands in the middle of the others, so that no roads of four stations cross.
        const Coordinates point = index == 0 ? Coordinates() : Coordinates{std::sin(angle), std::cos(angle)};
        map.places.push_back({.name = QChar('A' + index), .wait = wait, .coordinates = point});
        for (PlaceIndex other = 0; other < index; ++other) {
            map.roads.push_back({other, index, 1});
        }
    }
    return map;
}

Example exampleOf(const QString& title, Map map, const QString& caption) {
    return {title, {.caption = caption, .map = std::move(map)}};
}

} // namespace

std::vector<Example> mapExamples() {
    return {
        exampleOf(
            MapExamples::tr("An uneven pipeline"), MapExamples::pipeline(),
            MapExamples::tr("Sharing the middle beats any split. With a stretch each, the robots would leave "
                            "the pump alone for 7 at least, and it may wait 3.")),
        exampleOf(
            MapExamples::tr("A ring with stations all round"),
            {.shape = Map::Shape::Ring,
             .places = letteredStations({{0, 6}, {1.5, 6}, {4, 6}, {6, 6}, {8.5, 6}, {10, 6}}),
             .ringLength = 12},
            MapExamples::tr("Circling wins. Half a lap apart, the robots pass each station every 6. With an "
                            "arc each, some station would wait 8 at least.")),
        exampleOf(
            MapExamples::tr("A ring with two clusters"),
            {.shape = Map::Shape::Ring,
             .places = letteredStations({{0, 7}, {1.5, 4}, {3, 7}, {10, 8}, {11, 5}, {13, 8}}),
             .ringLength = 20},
            MapExamples::tr("Circling loses. Half a lap apart, the robots would pass each station only every "
                            "10, so each stays with a cluster instead.")),
        exampleOf(MapExamples::tr("What a third robot buys"),
                  {.places = letteredStations({{0, 6}, {2.5, 6}, {5, 4}, {6.5, 4}, {9, 7}, {12, 7}})},
                  MapExamples::tr(
                      "Two robots would need more than twice their speed. Three have time to spare, and "
                      "a fourth would add almost nothing.")),
        exampleOf(
            MapExamples::tr("A small building"), MapExamples::building(),
            MapExamples::tr("The vault may wait least, and lies at the far end. Two guards manage, while one "
                            "alone would have to be more than twice as fast.")),
        exampleOf(MapExamples::tr("Pinwheel scheduling"), pinwheel({3, 4, 5, 8}),
                  MapExamples::tr(
                      "One robot, with every station one step from every other, is pinwheel scheduling. "
                      "(3,4,5,8) only just works: lower any number by one, and it fails.")),
    };
}

} // namespace patrol::window

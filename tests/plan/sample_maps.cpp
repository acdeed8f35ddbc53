#include "plan/sample_maps.h"

#include <QFile>

#include <algorithm>
#include <map>
#include <set>

namespace patrol::test {
namespace {

Decimal thousandths(int count) {
    return Decimal::fromMillionths(1000 * std::int64_t{count});
}

int wholeOf(Decimal number) {
    return static_cast<int>(number.millionths() / Decimal::millionthsInOne);
}

/// The cells next to each cell, itself too. The map's places are the first cells.
std::vector<std::vector<int>> neighbouringCells(const Map& map) {
    std::vector<std::vector<int>> cells;
    const auto addCell = [&] {
        cells.push_back({static_cast<int>(cells.size())});
        return cells.back().front();
    };
    while (std::ssize(cells) < map.placeCount()) {
        addCell();
    }
    for (const Road& road : roadsOf(map)) {
        for (int step = 1, from = road.from; step <= wholeOf(road.length); ++step) {
            const int to = step == wholeOf(road.length) ? road.to : addCell();
            cells[from].push_back(to);
            cells[to].push_back(std::exchange(from, to));
        }
    }
    return cells;
}

} // namespace

Map busyMiddle(unsigned seed, int stations, int robots, Map::Shape shape) {
    Dice dice(1000 * seed + stations);
    std::set<int> positions{0, shape == Map::Shape::Line ? 1000 : 0};
    while (std::ssize(positions) < stations) {
        positions.insert(dice.between(1, 999));
    }
    const int centre = dice.between(350, 650);
    Map map{.shape = shape, .ringLength = shape == Map::Shape::Ring ? 1 : 0, .robots = robots};
    for (const int position : positions) {
        const int wait = (300 + 2 * std::abs(position - centre)) * dice.between(1000, 1600) / 1000;
        map.places.push_back({QString::number(map.placeCount()), thousandths(wait), thousandths(position)});
    }
    return map;
}

Map withStations(Map floorPlan, unsigned seed, int stations, int robots) {
    Dice dice(seed);
    for (Place& place : floorPlan.places) {
        place.wait.reset();
    }
    while (std::ssize(floorPlan.stations()) < std::min(stations, floorPlan.placeCount())) {
        const PlaceIndex place = dice.between(0, floorPlan.placeCount() - 1);
        floorPlan.places[place].wait = 10 * dice.between(60, 200);
    }
    floorPlan.robots = robots;
    return floorPlan;
}

Map smallMap(Dice& dice, int robots) {
    Map map{.shape = static_cast<Map::Shape>(std::min(dice.between(0, 3), 2)), .robots = robots};
    const int longest = robots > 2 ? 2 : 3;
    const int count = robots + dice.between(1, robots > 2 ? 3 : 4);
    for (int position = 0; map.placeCount() < count; map.ringLength = position) {
        const PlaceIndex place = map.placeCount();
        map.places.push_back({QString::number(place), std::nullopt, position});
        if (place == 0 || dice.percent(90)) {
            map.places.back().wait = dice.percent(10) ? Decimal::infinite() : dice.between(1, 28 / robots);
        }
        position += dice.between(1, longest);
        if (map.shape == Map::Shape::Free && place > 0) {
            map.roads.push_back({dice.between(0, place - 1), place, dice.between(1, longest)});
        }
    }
    while (map.shape == Map::Shape::Free && std::ssize(map.roads) < count + 1 && dice.percent(50)) {
        map.roads.push_back(
            {dice.between(0, count - 1), dice.between(0, count - 1), dice.between(1, longest)});
    }
    return map;
}

Map pinwheel(const std::vector<Decimal>& waits) {
    Map map{.shape = Map::Shape::Free, .robots = 1};
    for (const Decimal wait : waits) {
        for (PlaceIndex other = 0; other < map.placeCount(); ++other) {
            map.roads.push_back({other, map.placeCount(), 1});
        }
        map.places.push_back({QString::number(map.placeCount()), wait});
    }
    return map;
}

PositionGraph cellsOf(const Map& map) {
    const std::vector<std::vector<int>> cells = neighbouringCells(map);
    const std::vector<PlaceIndex> stations = map.stations();
    std::vector<std::vector<int>> positions{std::vector<int>(map.robots)};
    std::map<std::vector<int>, Vertex> numbers{{positions.front(), 0}};
    std::vector<PropertySet> properties;
    std::vector<PositionGraph::Edge> edges;
    for (Vertex vertex = 0; vertex < std::ssize(positions); ++vertex) {
        std::set<std::vector<int>> steps{{}};
        PropertySet& seen = properties.emplace_back();
        for (const int cell : positions[vertex]) {
            const auto station = std::find(stations.begin(), stations.end(), cell);
            seen |= station == stations.end() ? 0 : only(static_cast<Property>(station - stations.begin()));
            for (const std::vector<int>& part : std::exchange(steps, {})) {
                for (const int next : cells[cell]) {
                    std::vector<int> longer = part;
                    longer.insert(std::upper_bound(longer.begin(), longer.end(), next), next);
                    steps.insert(std::move(longer));
                }
            }
        }
        for (const std::vector<int>& step : steps) {
            const auto [entry, isNew] = numbers.try_emplace(step, static_cast<Vertex>(positions.size()));
            if (isNew) {
                positions.push_back(step);
            }
            if (entry->second > vertex) {
                edges.push_back({vertex, entry->second});
            }
        }
    }
    return {static_cast<int>(stations.size()), properties, edges};
}

std::vector<WaitingTime> stepsOf(const Map& map) {
    std::vector<WaitingTime> times;
    for (const PlaceIndex station : map.stations()) {
        const Decimal wait = *map.places[station].wait;
        times.push_back(wait.isFinite() ? WaitingTime(wholeOf(wait)) : inf);
    }
    return times;
}

std::vector<unsigned> seeds(unsigned usually) {
    const QStringList range =
        qEnvironmentVariable("PATROL_SEEDS", QStringLiteral("1-%1").arg(usually)).split(u'-');
    std::vector<unsigned> all;
    for (unsigned seed = range.first().toUInt(); seed <= range.last().toUInt(); ++seed) {
        all.push_back(seed);
    }
    return all;
}

std::optional<QString> sharedMap(const QString& name) {
    const QString path = sourcePath("../shared/maps/" + name);
    return QFile::exists(path) ? std::optional(path) : std::nullopt;
}

} // namespace patrol::test

// New numbers are round ones.
#include "map_edits.h"

#include "explorer/look/numbers.h"

#include <patrol/error.h>

#include <QCoreApplication>
#include <QLineF>

#include <algorithm>

namespace patrol::mapping {
namespace {

struct MapEdits {
    Q_DECLARE_TR_FUNCTIONS(patrol::mapping::MapEdits)
};

template <class Number>
Number medianOf(std::vector<Number> numbers, Number otherwise) {
    std::sort(numbers.begin(), numbers.end());
    return numbers.empty() ? otherwise : numbers[numbers.size() / 2];
}

bool goesByNumbers(const Map& map) {
    int number = 0;
    return std::all_of(map.places.begin(), map.places.end(),
                       [&](const Place& place) { return place.name == QString::number(number++); });
}

void renumber(Map& map) {
    for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
        map.places[place].name = QString::number(place);
    }
}

QString unusedName(const Map& map) {
    int number = map.placeCount();
    while (map.find(QString::number(number))) {
        ++number;
    }
    return QString::number(number);
}

void checkRoomFor(const Map& map, bool station) {
    const auto stations = std::ssize(map.stations());
    if (station && stations >= Map::mostStations) {
        throw Error(MapEdits::tr("a map has at most %L1 stations").arg(Map::mostStations));
    }
    if (!station && map.placeCount() - stations >= Map::mostJunctions) {
        throw Error(MapEdits::tr("a map has at most %L1 junctions").arg(Map::mostJunctions));
    }
}

std::vector<PlaceIndex> stationsInOrder(const Map& map) {
    std::vector<PlaceIndex> stations = map.stations();
    if (map.shape != Map::Shape::Free) {
        std::sort(stations.begin(), stations.end(), [&](PlaceIndex left, PlaceIndex right) {
            return std::pair(map.places[left].position, left) < std::pair(map.places[right].position, right);
        });
    }
    return stations;
}

QLineF lineOf(const Map& map, const Road& road) {
    return {pointOf(map.places[road.from]), pointOf(map.places[road.to])};
}

Decimal usualGap(const Map& map) {
    std::vector<Decimal> lengths;
    for (const Road& road : roadsOf(map)) {
        if (road.length > 0) {
            lengths.push_back(road.length);
        }
    }
    return look::roundedPositive(medianOf(lengths, Decimal(1)).toDouble(), 2);
}

} // namespace

Decimal usualWait(const Map& map) {
    std::vector<Decimal> waits = waitsInOrder(map);
    std::erase(waits, Decimal::infinite());
    double allRoads = 0;
    for (const Road& road : roadsOf(map)) {
        allRoads += road.length.toDouble();
    }
    return medianOf(waits, look::roundedPositive(std::max(allRoads / 2, 1.0) / map.speed.toDouble(), 1));
}

void rename(Map& map, PlaceIndex place, const QString& name) {
    const QString tidy = name.simplified();
    if (tidy.isEmpty()) {
        throw Error(MapEdits::tr("a name cannot be empty"));
    }
    if (map.find(tidy).value_or(place) != place) {
        throw Error(MapEdits::tr("the name “%1” is taken").arg(tidy));
    }
    map.places[place].name = tidy;
}

void setWait(Map& map, PlaceIndex place, std::optional<Decimal> wait) {
    if (wait.has_value() != map.places[place].isStation()) {
        checkRoomFor(map, wait.has_value());
    }
    map.places[place].wait = wait;
}

void setPosition(Map& map, PlaceIndex place, Decimal position) {
    if (map.shape == Map::Shape::Ring && (position < 0 || position > map.ringLength)) {
        throw Error(MapEdits::tr("the ring runs from 0 to %1").arg(look::localText(map.ringLength)));
    }
    map.places[place].position = position;
}

void setRingLength(Map& map, Decimal length) {
    const auto furthest = std::ranges::max_element(map.places, {}, &Place::position);
    if (furthest != map.places.end() && furthest->position > length) {
        throw Error(MapEdits::tr("the ring must reach station %1, at %2")
                        .arg(furthest->name, look::localText(furthest->position)));
    }
    map.ringLength = length;
}

void setSpeed(Map& map, Decimal speed) {
    if (speed > Map::highestSpeed) {
        throw Error(MapEdits::tr("the speed is at most %1").arg(Map::highestSpeed));
    }
    map.speed = speed;
}

PlaceIndex addAlong(Map& map, Decimal position, std::optional<Decimal> wait) {
    checkRoomFor(map, wait.has_value());
    const bool numbered = goesByNumbers(map);
    const auto next = std::find_if(map.places.begin(), map.places.end(),
                                   [&](const Place& place) { return place.position > position; });
    const auto index = static_cast<PlaceIndex>(next - map.places.begin());
    map.places.insert(next, {unusedName(map), wait, position});
    if (numbered) {
        renumber(map);
    }
    return index;
}

PlaceIndex addAtEnd(Map& map, bool first) {
    if (map.places.empty()) {
        return addAlong(map, 0, usualWait(map));
    }
    const auto [low, high] = std::ranges::minmax_element(map.places, {}, &Place::position);
    const Decimal gap = usualGap(map);
    const Decimal wait = (first ? low : high)->wait.value_or(usualWait(map));
    if (map.shape != Map::Shape::Ring) {
        return addAlong(map, first ? low->position - gap : high->position + gap, wait);
    }
    const Decimal end = map.ringLength;
    map.ringLength = end + gap;
    return addAlong(map, high->position == end ? end + Decimal::fromMillionths(gap.millionths() / 2) : end,
                    wait);
}

void removePlace(Map& map, PlaceIndex place) {
    if (map.placeCount() == 1) {
        throw Error(MapEdits::tr("a map needs at least one station"));
    }
    const bool numbered = map.shape != Map::Shape::Free && goesByNumbers(map);
    map.remove(place);
    if (numbered) {
        renumber(map);
    }
}

std::vector<Decimal> waitsInOrder(const Map& map) {
    std::vector<Decimal> waits;
    for (const PlaceIndex station : stationsInOrder(map)) {
        waits.push_back(map.places[station].wait.value_or(0));
    }
    return waits;
}

void setWaitsInOrder(Map& map, const std::vector<Decimal>& waits) {
    if (map.shape == Map::Shape::Free && waits.size() != map.stations().size()) {
        throw Error(MapEdits::tr("this map has %n station(s); add and remove them on the map or in its table",
                                 nullptr, static_cast<int>(map.stations().size())));
    }
    while (map.stations().size() < waits.size()) {
        addAtEnd(map, false);
    }
    while (map.stations().size() > waits.size()) {
        removePlace(map, stationsInOrder(map).back());
    }
    auto wait = waits.begin();
    for (const PlaceIndex station : stationsInOrder(map)) {
        map.places[station].wait = *wait++;
    }
}

QPointF pointOf(const Place& place) {
    const Coordinates at = place.coordinates.value_or(Coordinates());
    return {at.x, at.y};
}

PlaceIndex addPlace(Map& map, QPointF at, std::optional<Decimal> wait) {
    checkRoomFor(map, wait.has_value());
    map.places.push_back({.name = unusedName(map), .wait = wait, .coordinates = Coordinates{at.x(), at.y()}});
    return map.placeCount() - 1;
}

PlaceIndex addBeside(Map& map, PlaceIndex neighbour, std::optional<Decimal> wait) {
    if (map.places.empty()) {
        return addPlace(map, {}, wait);
    }
    std::vector<double> drawn;
    drawn.reserve(map.roads.size());
    for (const Road& road : map.roads) {
        drawn.push_back(lineOf(map, road).length());
    }
    std::erase(drawn, 0.0);
    const double step = look::roundedPositive(medianOf(drawn, 1.0), 1).toDouble();
    QPointF best;
    double mostRoom = -1;
    for (const QPointF way : {QPointF(1, 0), {0, 1}, {0, -1}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
        const QPointF spot = pointOf(map.places[neighbour]) + way * step;
        double room = step * 0.9;
        for (const Place& place : map.places) {
            room = std::min(room, QLineF(spot, pointOf(place)).length());
        }
        if (room > mostRoom) {
            mostRoom = room;
            best = spot;
        }
    }
    const PlaceIndex place = addPlace(map, best, wait);
    addRoad(map, neighbour, place);
    return place;
}

PlaceIndex addOnRoad(Map& map, int road, QPointF at, std::optional<Decimal> wait) {
    const Road whole = map.roads[road];
    const QLineF line = lineOf(map, whole);
    const double along = QPointF::dotProduct(at - line.p1(), line.p2() - line.p1());
    const double share = line.isNull() ? 0.5 : std::clamp(along / line.length() / line.length(), 0.1, 0.9);
    const Decimal part = look::rounded(share * whole.length.toDouble(), look::digitStep(whole.length, 2));
    const PlaceIndex place = addPlace(map, line.pointAt(share), wait);
    map.roads[road] = {whole.from, place, part};
    map.roads.push_back({place, whole.to, whole.length - part});
    return place;
}

int addRoad(Map& map, PlaceIndex from, PlaceIndex to) {
    if (from == to) {
        throw Error(MapEdits::tr("a road joins two different places"));
    }
    std::vector<double> scales;
    for (int index = 0; index < std::ssize(map.roads); ++index) {
        const Road& road = map.roads[index];
        if (std::minmax(road.from, road.to) == std::minmax(from, to)) {
            return index;
        }
        if (const double drawn = lineOf(map, road).length(); drawn > 0) {
            scales.push_back(road.length.toDouble() / drawn);
        }
    }
    const double length = medianOf(scales, 1.0) * lineOf(map, {from, to}).length();
    map.roads.push_back({from, to, length > 0 ? look::roundedPositive(length, 2) : usualGap(map)});
    return static_cast<int>(map.roads.size()) - 1;
}

void movePlace(Map& map, PlaceIndex place, QPointF to, Roads roads) {
    const QPointF from = pointOf(map.places[place]);
    for (Road& road : map.roads) {
        if (roads == Roads::KeepLengths || from == to || (road.from == place) == (road.to == place)) {
            continue;
        }
        const QPointF end = pointOf(map.places[road.from == place ? road.to : road.from]);
        if (const double drawn = QLineF(from, end).length(); drawn > 0 && to != end) {
            const double length = road.length.toDouble() * QLineF(to, end).length() / drawn;
            road.length = look::roundedPositive(length, length < 100 ? 2 : 3);
        }
    }
    map.places[place].coordinates = Coordinates{to.x(), to.y()};
}

} // namespace patrol::mapping

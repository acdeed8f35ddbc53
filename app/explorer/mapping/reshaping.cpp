// Every change of shape goes by way of the line.
#include "reshaping.h"

#include "explorer/look/numbers.h"
#include "map_edits.h"

#include <patrol/error.h>

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace patrol::mapping {
namespace {

struct Reshaping {
    Q_DECLARE_TR_FUNCTIONS(patrol::mapping::Reshaping)
};

std::pair<Decimal, Decimal> extentOf(const Map& map) {
    std::pair<Decimal, Decimal> extent(Decimal::largest, -Decimal::largest);
    for (const Place& place : map.places) {
        extent = {std::min(extent.first, place.position), std::max(extent.second, place.position)};
    }
    return extent;
}

/// Walks the roads from an end, if there is one. Gives the road that would close the walk into a ring.
std::optional<Decimal> straighten(Map& map) {
    std::vector<std::vector<Road>> leaving(map.places.size());
    for (const Road& road : map.roads) {
        leaving[road.from].push_back(road);
        leaving[road.to].push_back({road.to, road.from, road.length});
    }
    std::vector<Road> ahead; // The last is taken first, so an end comes before the places out of reach.
    for (PlaceIndex place = map.placeCount() - 1; place >= 0; --place) {
        ahead.push_back({place, place, 1});
    }
    const auto end =
        std::find_if(leaving.begin(), leaving.end(), [](const auto& roads) { return roads.size() == 1; });
    const PlaceIndex first = end == leaving.end() ? 0 : static_cast<PlaceIndex>(end - leaving.begin());
    ahead.push_back({first, first, 0});

    std::vector<bool> seen(map.places.size());
    Decimal position;
    PlaceIndex last = first;
    while (!ahead.empty()) {
        const Road road = ahead.back();
        ahead.pop_back();
        if (!seen[road.to]) {
            seen[road.to] = true;
            last = road.to;
            position = std::min<Decimal>(position + road.length, Decimal::largest);
            map.places[last].position = position;
            map.places[last].coordinates.reset();
            ahead.insert(ahead.end(), leaving[last].rbegin(), leaving[last].rend());
        }
    }
    map.roads.clear();
    const auto back = std::find_if(leaving[last].begin(), leaving[last].end(),
                                   [&](const Road& road) { return road.to == first; });
    return back == leaving[last].end() ? std::nullopt : std::optional(back->length);
}

void closeIntoRing(Map& map, std::optional<Decimal> closing) {
    const auto [low, high] = extentOf(map);
    for (Place& place : map.places) {
        place.position = place.position - low;
    }
    const double usual = high > low ? (high - low).toDouble() / (map.placeCount() - 1) : 1;
    map.ringLength = high - low + closing.value_or(look::roundedPositive(usual, 2));
}

void setFree(Map& map) {
    map.roads = roadsOf(map);
    std::erase_if(map.roads, [](const Road& road) { return road.from == road.to; });
    const double radius = map.ringLength.toDouble() / (2 * std::numbers::pi);
    for (Place& place : map.places) {
        const double along = std::exchange(place.position, 0).toDouble();
        place.coordinates =
            map.shape == Map::Shape::Line || radius <= 0
                ? Coordinates{along, 0}
                : Coordinates{radius * std::sin(along / radius), radius * std::cos(along / radius)};
    }
}

} // namespace

void reshape(Map& map, Map::Shape shape) {
    if (shape != map.shape && !map.places.empty()) {
        const std::optional<Decimal> closing = map.shape == Map::Shape::Free ? straighten(map) : std::nullopt;
        if (shape == Map::Shape::Free) {
            setFree(map);
        }
        map.ringLength = 0;
        if (shape == Map::Shape::Ring) {
            closeIntoRing(map, closing);
        }
    }
    map.shape = shape;
}

void makeEven(Map& map) {
    reshape(map, Map::Shape::Line);
    std::erase_if(map.places, [](const Place& place) { return !place.isStation(); });
    if (map.placeCount() < Instance::fewestStations || map.placeCount() > Instance::mostStations) {
        throw Error(Reshaping::tr("the ordinary line has %1 to %2 stations")
                        .arg(Instance::fewestStations)
                        .arg(Instance::mostStations));
    }
    std::ranges::sort(map.places, {}, &Place::position);
    int position = 0;
    for (Place& place : map.places) {
        place.position = position++;
        if (const Decimal wait = place.wait.value_or(1); wait.isFinite()) {
            place.wait = std::clamp<Decimal>(look::rounded(wait.toDouble(), 1), 1, WaitingTime::largest);
        }
    }
    map.robots = 2;
    map.speed = 1;
}

void mirror(Map& map) {
    const auto [low, high] = extentOf(map);
    for (Place& place : map.places) {
        if (map.shape != Map::Shape::Free) {
            place.position = low + high - place.position;
        } else if (place.coordinates) {
            place.coordinates->x = -place.coordinates->x;
        }
    }
}

} // namespace patrol::mapping

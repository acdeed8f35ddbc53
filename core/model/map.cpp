#include <patrol/map.h>

#include <algorithm>
#include <numeric>

namespace patrol {

std::vector<PlaceIndex> Map::stations() const {
    std::vector<PlaceIndex> found;
    for (PlaceIndex place = 0; place < placeCount(); ++place) {
        if (places[place].isStation()) {
            found.push_back(place);
        }
    }
    return found;
}

std::optional<PlaceIndex> Map::find(QStringView name) const {
    for (PlaceIndex place = 0; place < placeCount(); ++place) {
        if (places[place].name == name) {
            return place;
        }
    }
    return std::nullopt;
}

void Map::remove(PlaceIndex place) {
    places.erase(places.begin() + place);
    std::erase_if(roads, [&](const Road& road) { return road.from == place || road.to == place; });
    for (Road& road : roads) {
        road.from -= road.from > place ? 1 : 0;
        road.to -= road.to > place ? 1 : 0;
    }
}

std::vector<Road> roadsOf(const Map& map) {
    if (map.shape == Map::Shape::Free) {
        return map.roads;
    }
    const auto position = [&](PlaceIndex place) { return map.places[place].position; };
    std::vector<PlaceIndex> order(map.places.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](PlaceIndex left, PlaceIndex right) { return position(left) < position(right); });
    std::vector<Road> roads;
    for (std::size_t next = 1; next < order.size(); ++next) {
        roads.push_back({order[next - 1], order[next], position(order[next]) - position(order[next - 1])});
    }
    if (map.shape == Map::Shape::Ring && !order.empty()) {
        roads.push_back(
            {order.back(), order.front(), map.ringLength - position(order.back()) + position(order.front())});
    }
    return roads;
}

Map toMap(const Instance& instance) {
    Map map;
    for (Station station = 0; station <= instance.m(); ++station) {
        const WaitingTime time = instance[station];
        map.places.push_back({QString::number(station),
                              time.isFinite() ? Decimal(time.steps()) : Decimal::infinite(), station});
    }
    return map;
}

std::optional<Instance> toInstance(const Map& map) {
    const int count = map.placeCount();
    if (map.shape != Map::Shape::Line || map.robots != 2 || map.speed != 1 ||
        count < Instance::fewestStations || count > Instance::mostStations) {
        return std::nullopt;
    }
    const auto wholeWithin = [](Decimal number, int least, int greatest) -> std::optional<int> {
        if (number < least || number > greatest || number.millionths() % Decimal::millionthsInOne != 0) {
            return std::nullopt;
        }
        return static_cast<int>(number.millionths() / Decimal::millionthsInOne);
    };
    std::vector<WaitingTime> times(count);
    std::vector<bool> taken(count);
    for (const Place& place : map.places) {
        const std::optional<Station> station = wholeWithin(place.position, 0, count - 1);
        if (!place.wait || !station || taken[*station]) {
            return std::nullopt;
        }
        taken[*station] = true;
        if (const std::optional<int> steps = wholeWithin(*place.wait, 1, WaitingTime::largest)) {
            times[*station] = *steps;
        } else if (place.wait->isFinite()) {
            return std::nullopt;
        }
    }
    return Instance(times);
}

} // namespace patrol

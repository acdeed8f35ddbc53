#include "planner/network.h"

#include "model/messages.h"

#include <patrol/error.h>

#include <algorithm>
#include <numeric>
#include <queue>

namespace patrol::planner {

Network::Network(const Map& map) : isRing_(map.shape == Map::Shape::Ring), nodeOfPlace_(map.places.size()) {
    gatherPlaces(map);
    spotOfNode_.assign(placesOfNode_.size(), -1);
    for (Node node = 0; node < std::ssize(placesOfNode_); ++node) {
        for (const PlaceIndex place : placesOfNode_[node]) {
            const std::optional<Decimal> wait = map.places[place].wait;
            if (wait && spotOfNode_[node] < 0) {
                spotOfNode_[node] = size();
                nodeOfSpot_.push_back(node);
                waits_.push_back(*wait);
                stations_.push_back(place);
            } else if (wait && *wait < waits_.back()) {
                waits_.back() = *wait;
                stations_.back() = place;
            }
        }
    }
    neighbours_.resize(placesOfNode_.size());
    for (const auto& [from, to, length] : roadsOf(map)) {
        if (nodeOfPlace_[from] != nodeOfPlace_[to]) {
            neighbours_[nodeOfPlace_[from]].emplace_back(nodeOfPlace_[to], length.millionths());
            neighbours_[nodeOfPlace_[to]].emplace_back(nodeOfPlace_[from], length.millionths());
        }
    }
    for (Spot spot = 0; spot < size(); ++spot) {
        measureFrom(spot);
    }
}

void Network::gatherPlaces(const Map& map) {
    const bool isFree = map.shape == Map::Shape::Free;
    const auto position = [&](PlaceIndex place) {
        const Decimal given = map.places[place].position;
        return isFree ? Decimal(place) : isRing_ && given == map.ringLength ? Decimal() : given;
    };
    std::vector<PlaceIndex> order(map.places.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](PlaceIndex left, PlaceIndex right) { return position(left) < position(right); });
    for (const PlaceIndex place : order) {
        if (placesOfNode_.empty() || position(placesOfNode_.back().back()) != position(place)) {
            placesOfNode_.emplace_back();
        }
        placesOfNode_.back().push_back(place);
        nodeOfPlace_[place] = static_cast<Node>(placesOfNode_.size()) - 1;
    }
}

void Network::measureFrom(Spot source) {
    // A way's length, and less than none for each spot that it passes.
    using Cost = std::pair<Length, int>;
    constexpr Length farthest = 100 * Decimal(Decimal::largest).millionths();
    std::vector<Cost> costs(neighbours_.size(), {farthest + 1, 0});
    std::vector<Spot> lastSpots(neighbours_.size(), source);
    std::vector<Node>& previous = previousNodes_.emplace_back(neighbours_.size());
    std::priority_queue<std::pair<Cost, Node>, std::vector<std::pair<Cost, Node>>, std::greater<>> open;
    open.emplace(costs[nodeOfSpot_[source]] = {0, 0}, nodeOfSpot_[source]);
    while (!open.empty()) {
        const auto [cost, node] = open.top();
        open.pop();
        if (cost != costs[node]) {
            continue;
        }
        const bool isSpot = spotOfNode_[node] >= 0;
        for (const auto& [next, length] : neighbours_[node]) {
            if (const Cost longer{cost.first + length, cost.second - (isSpot ? 1 : 0)};
                longer < costs[next]) {
                previous[next] = node;
                lastSpots[next] = isSpot ? spotOfNode_[node] : lastSpots[node];
                open.emplace(costs[next] = longer, next);
            }
        }
    }
    for (const Node node : nodeOfSpot_) {
        if (costs[node].first > farthest) {
            throw Error(Messages::tr("two stations are more than %1 apart")
                            .arg(toText(Decimal::fromMillionths(farthest))));
        }
        distances_.push_back(costs[node].first);
        previousSpots_.push_back(lastSpots[node]);
    }
}

std::vector<Spot> Network::spotsOnWay(Spot from, Spot to) const {
    std::vector<Spot> spots;
    for (; to != from; to = spotBefore(from, to)) {
        spots.push_back(to);
    }
    std::reverse(spots.begin(), spots.end());
    return spots;
}

std::vector<Network::Waypoint> Network::way(Spot from, Spot to) const {
    if (from == to) {
        return {{placesOfNode_[nodeOfSpot_[to]]}};
    }
    std::vector<Waypoint> points;
    for (Node node = nodeOfSpot_[to]; node != nodeOfSpot_[from]; node = previousNodes_[from][node]) {
        const Node before = previousNodes_[from][node];
        Waypoint& point = points.emplace_back(Waypoint{placesOfNode_[node], INT64_MAX});
        for (const auto& [other, length] : neighbours_[node]) {
            point.road = other == before ? std::min(point.road, length) : point.road;
        }
        if (before == node + 1 || (isRing_ && before == 0 && node > 1)) {
            std::reverse(point.places.begin(), point.places.end());
        }
    }
    std::reverse(points.begin(), points.end());
    return points;
}

} // namespace patrol::planner

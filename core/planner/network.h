#pragma once

#include "model/wide.h"

#include <patrol/map.h>

namespace patrol::planner {

/// The stations at one spot, which are served together. On a line or a ring, spots are numbered along it.
using Spot = int;
/// In millionths.
using Length = std::int64_t;
/// In millionths.
using Speed = std::int64_t;
/// A waiting time for each spot.
using Waits = std::vector<Decimal>;

inline constexpr Speed topSpeed = Decimal(Map::highestSpeed).millionths();

/// A valid map as the planner sees it: spots, and the shortest ways between them.
class Network {
public:
    /// A station or junction on a way, and the road that leads to it.
    struct Waypoint {
        std::vector<PlaceIndex> places; ///< All that lie there, in the order in which they are passed.
        Length road = 0;
    };

    explicit Network(const Map& map);

    int size() const { return static_cast<int>(nodeOfSpot_.size()); }
    Length distance(Spot from, Spot to) const { return distances_[from * size() + to]; }
    /// The least waiting time at each spot.
    const Waits& waits() const { return waits_; }
    /// The station that has it.
    PlaceIndex stationAt(Spot spot) const { return stations_[spot]; }
    Spot spotOf(PlaceIndex station) const { return spotOfNode_[nodeOfPlace_[station]]; }

    /// The spots after `from` on a shortest way to `to`. Of equal ways, it passes the most.
    std::vector<Spot> spotsOnWay(Spot from, Spot to) const;
    /// The last of them but one, or `from`.
    Spot spotBefore(Spot from, Spot to) const { return previousSpots_[from * size() + to]; }
    /// The same way with its junctions. From a spot to itself, it is that spot.
    std::vector<Waypoint> way(Spot from, Spot to) const;

private:
    using Node = int;
    using Neighbours = std::vector<std::vector<std::pair<Node, Length>>>;

    void gatherPlaces(const Map& map);
    void measureFrom(Spot source);

    bool isRing_;
    std::vector<std::vector<PlaceIndex>> placesOfNode_;
    std::vector<Node> nodeOfPlace_;
    std::vector<Node> nodeOfSpot_;
    std::vector<Spot> spotOfNode_; ///< -1 where there are only junctions.
    Waits waits_;
    std::vector<PlaceIndex> stations_;
    Neighbours neighbours_;
    std::vector<Length> distances_;
    std::vector<Spot> previousSpots_;
    std::vector<std::vector<Node>> previousNodes_;
};

} // namespace patrol::planner

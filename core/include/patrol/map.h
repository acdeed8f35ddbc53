#pragma once

#include <patrol/decimal.h>
#include <patrol/instance.h>

#include <vector>

namespace patrol {

/// An index into `Map::places`.
using PlaceIndex = int;

/// Where a place is drawn. It has no bearing on any answer.
struct Coordinates {
    double x = 0;
    double y = 0;

    friend bool operator==(Coordinates, Coordinates) = default;
};

/// A station, or a junction that needs no visit.
struct Place {
    QString name;
    std::optional<Decimal> wait; ///< Nothing for a junction; `Decimal::infinite()` for `inf`.
    Decimal position;            ///< On a line or a ring. Places may share one, and come in any order.
    std::optional<Coordinates> coordinates; ///< On a free map.

    bool isStation() const { return wait.has_value(); }

    friend bool operator==(const Place&, const Place&) = default;
};

/// Runs both ways. Of several between two places, the shortest counts.
struct Road {
    PlaceIndex from = 0;
    PlaceIndex to = 0;
    Decimal length;

    friend bool operator==(const Road&, const Road&) = default;
};

/// The patrolling problem with real distances. Plain data: `findFault` says whether it can be planned.
struct Map {
    enum class Shape { Line, Ring, Free };

    static constexpr int mostRobots = 4;
    static constexpr int mostStations = 256;
    static constexpr int mostJunctions = 10'000;
    static constexpr int highestSpeed = 1'000'000;

    Shape shape = Shape::Line;
    std::vector<Place> places;
    std::vector<Road> roads; ///< Of a free map only.
    Decimal ringLength;      ///< Of a ring only. Its positions lie from 0 to this, which is 0 again.
    int robots = 2;
    Decimal speed = 1;

    int placeCount() const { return static_cast<int>(places.size()); }
    /// The places that are stations, in order.
    std::vector<PlaceIndex> stations() const;
    std::optional<PlaceIndex> find(QStringView name) const;
    /// Removes the place with its roads. Later places move down by one.
    void remove(PlaceIndex place);

    friend bool operator==(const Map&, const Map&) = default;
};

/// Why a map cannot be planned.
struct MapFault {
    QString message; ///< Translated, with no capital or full stop.
    std::optional<PlaceIndex> place;
    std::optional<int> road; ///< An index into `Map::roads`.
};

/// Nothing if the map can be planned. A junction may be out of reach; a station may not.
std::optional<MapFault> findFault(const Map& map);
/// Throws the fault as an Error.
void validate(const Map& map);

/// The roads of any shape. On a line or a ring they join neighbours by rising position, a ring's last road
/// closes it, and places at one spot have a road of length 0.
std::vector<Road> roadsOf(const Map& map);

/// The line with stations "0" to "m", one apart, and two robots at speed 1.
Map toMap(const Instance& instance);
/// The instance, if the map is such a line but for its names and the order of its places.
std::optional<Instance> toInstance(const Map& map);

} // namespace patrol

// Changes to a map. One that is given a bad value throws Error; one that leaves the map unfinished does not.
#pragma once

#include <patrol/map.h>

#include <QPointF>

namespace patrol::mapping {

/// A waiting time for a new station: the others' median, or else one that a robot could keep.
Decimal usualWait(const Map& map);

void rename(Map& map, PlaceIndex place, const QString& name);
/// Nothing makes the place a junction.
void setWait(Map& map, PlaceIndex place, std::optional<Decimal> wait);
void setPosition(Map& map, PlaceIndex place, Decimal position);
void setRingLength(Map& map, Decimal length);
void setSpeed(Map& map, Decimal speed);

/// On a line or a ring. Places that go by their numbers are numbered anew, here and in `removePlace`.
PlaceIndex addAlong(Map& map, Decimal position, std::optional<Decimal> wait);
/// A station before the first place, or after the last.
PlaceIndex addAtEnd(Map& map, bool first);
/// The last place stays.
void removePlace(Map& map, PlaceIndex place);

/// The waiting times of the stations: by position, or on a free map in their order.
std::vector<Decimal> waitsInOrder(const Map& map);
/// A line or a ring gains or loses stations at its far end.
void setWaitsInOrder(Map& map, const std::vector<Decimal>& waits);

// On a free map.

QPointF pointOf(const Place& place);
PlaceIndex addPlace(Map& map, QPointF at, std::optional<Decimal> wait);
/// On free ground near `neighbour`, with a road to it.
PlaceIndex addBeside(Map& map, PlaceIndex neighbour, std::optional<Decimal> wait);
/// Divides the road at its point nearest to `at`. The parts add up to the whole.
PlaceIndex addOnRoad(Map& map, int road, QPointF at, std::optional<Decimal> wait);
/// As long as it is drawn, at the scale of the other roads. If there is one already, that is returned.
int addRoad(Map& map, PlaceIndex from, PlaceIndex to);

enum class Roads { Stretch, KeepLengths };
void movePlace(Map& map, PlaceIndex place, QPointF to, Roads roads);

} // namespace patrol::mapping

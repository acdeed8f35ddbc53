// What the thesis says about two robots on a line without building a graph (3.1 and 3.2.1).
#pragma once

#include <patrol/cycle.h>

namespace patrol {

/// The stations from `first` to `last`, both included.
struct Stretch {
    Station first = 0;
    Station last = 0;

    bool contains(Station station) const { return first <= station && station <= last; }

    friend std::strong_ordering operator<=>(Stretch, Stretch) = default;
};

/// [a_i, b_i], cut to the line: some robot must always be here for the station to be reached in time.
Stretch rangeOf(const Instance& instance, Station station);

/// [a, b], where all ranges meet (scenario 2); nothing if they do not (scenario 1).
std::optional<Stretch> sharedZone(const Instance& instance);

/// The stations whose range holds neither robot. None for a valid position.
std::vector<Station> excludingStations(const Instance& instance, Position position);

/// The least instance that a solution cycle solves: its own longest gaps. It must visit every station.
Instance gapsOf(const Cycle& cycle, Station m);

/// Proposition 3.1: the waiting times when y zigzags over 0 to `border`, and x over the rest.
Instance zigzagInstance(Station m, Station border);

/// The cycle of those two zigzags. It closes after the least common multiple of their periods.
Cycle billiardBallCycle(Station m, Station border);

/// The shortest billiard-ball cycle that solves the instance, if any does.
std::optional<Cycle> fittingBilliardBallCycle(const Instance& instance);

} // namespace patrol

// The robots at one end of the line, at the start or after a trip, and the cases that an argument makes of
// that.
#pragma once

#include "argue/trip_search.h"

#include <functional>

namespace patrol::argue {

struct Halt {
    Halt(Station at, std::vector<Reached> reached);

    /// Lets each case forget the waits that `suffices` does without, and then take on those of another case.
    /// It is asked about a case as it would become.
    void simplify(const TripSearch& search, const Instance& limits,
                  const std::function<bool(const State&)>& suffices);
    void dropCovered();
    void keep(const std::vector<bool>& kept);
    /// Gathers the cases that differ only in position into ways, and fills in `wayOfCase`.
    std::vector<Way> gather(const TripSearch& search, const Halt& before);

    Station station;
    std::vector<Reached> arrivals;
    std::vector<State> cases; ///< They cover the arrivals. Each is one of them that has forgotten something.
    std::vector<int> arrivalOfCase;
    std::vector<int> wayOfCase;
};

} // namespace patrol::argue

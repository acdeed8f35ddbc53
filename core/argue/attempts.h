// Examples of how the last trip fails.
#pragma once

#include "argue/trip_search.h"

namespace patrol::argue {

/// No walk from `origins` reaches the goal in time. Gives one that nearly does, and before it, if `most` is
/// 2, a quicker one that neglects another station. Their routes are `from` one of the origins.
std::vector<Attempt> findAttempts(const TripSearch& search, const std::vector<State>& origins, Station goal,
                                  const Instance& relaxed, std::size_t most);

} // namespace patrol::argue

// Which stations are to blame when an attempt cannot go on for ever.
#pragma once

#include "attempt.h"

#include <patrol/budget.h>

namespace patrol::teaching {

/// Whatever the robots do, within `moves` one of these stations can no longer be reached in time.
struct DeadEnd {
    std::vector<Station> stations; ///< In order. Two if two will do; else none of them can be left out.
    int moves = 0;
};

/// Nothing if a station is late already, if the robots can go on for long, or if the budget ends.
std::optional<DeadEnd> findDeadEnd(const Attempt& attempt, const Budget& budget);

/// Only if no legal move is left. Quick enough for the GUI thread.
std::optional<DeadEnd> findImmediateDeadEnd(const Attempt& attempt);

} // namespace patrol::teaching

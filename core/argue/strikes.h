// The two simple kinds of argument, which only strike out positions and edges.
#pragma once

#include "argue/board.h"

namespace patrol::argue {

// In `relaxed`, the stations outside the conflict are `inf`.

/// An argument by ranges or else by round trips, without its instance and conflict. Nothing if striking out
/// leaves every station a position.
std::optional<Argument> argueByStrikes(const Instance& relaxed, const Budget& budget);

/// The ranges that the others do not imply, and then all the strikes there are, round by round, until a
/// station has no position.
std::vector<Strike> allStrikes(const Instance& relaxed);

/// Makes each strike anew, on what those before it leave, and gives what is left in the end.
Board replay(std::vector<Strike>& strikes, const Instance& relaxed);

/// Drops the strikes that list nothing. Gives each other the distance of its nearest position or edge, and
/// the round trip through that.
void addRoundTrips(std::vector<Strike>& strikes, Station m);

} // namespace patrol::argue

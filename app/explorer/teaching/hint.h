// Finds moves that turn an attempt into a solution cycle, or proves that there are none.
#pragma once

#include "dead_end.h"

namespace patrol::teaching {

struct Hint {
    enum class Kind { Moves, Undo, Infeasible, Undecided };

    Kind kind = Kind::Undecided;
    /// For Moves: all of them, up to the one that closes a solution cycle.
    std::vector<Position> moves;
    /// For Undo: how often. More than the attempt's moves if its start is at fault.
    int undos = 0;
    std::optional<DeadEnd> deadEnd; ///< For Undo, if it was found.
};

Hint findHint(Attempt attempt, const Budget& budget);

} // namespace patrol::teaching

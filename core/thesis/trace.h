// Algorithm 1 path by path, for those who watch it.
#pragma once

#include "thesis/thesis.h"

namespace patrol::thesis {

/// What became of a validated path.
enum class Fate {
    Kept,
    Solution,
    SolutionThereAndBack, ///< Found by look-ahead.
    Invalid,
    Fingerprint,
    Diagonal,
    SquareDiamond,
    Wings,
    Parallelogram,
    Hourglass
};

/// What the paths are extended to.
enum class Goal { WildCardOfX, WildCardOfY, CycleFromWildCard, Cycle };

/// The least that a station would wait, if the path were part of a solution.
struct Lateness {
    Station station = 0;
    std::optional<int> before; ///< If the path does not visit it: the quickest way from a visit to its start.
    int during = 0;            ///< Along the path, since any visit.
    int after = 0;             ///< The quickest way from the path's end to a visit.

    int total() const { return before.value_or(0) + during + after; }
};

struct Trace {
    /// A path, as its last position and the index of the path that it extends.
    struct Link {
        std::optional<int> previous;
        Position position;
    };

    struct Step {
        Goal goal = Goal::Cycle;
        Fate fate = Fate::Kept;
        int path = 0;                    ///< Among `links`.
        std::optional<int> better;       ///< For a redundant path: one that does at least as well.
        Lateness late;                   ///< For an invalid path.
        std::int64_t validatedPaths = 0; ///< With this one, and its look-ahead.
    };

    std::vector<Link> links;
    /// None if the instance is decided by the zigzags of Proposition 3.1.
    std::vector<Step> steps;
    CountedSolution result; ///< Undecided if there are more steps than were asked for.

    std::vector<Position> positionsOf(int link) const;
};

/// Runs `solve` for at most `mostSteps` steps, and records them.
Trace trace(const Instance& instance, const SolveOptions& options, int mostSteps, const Budget& budget = {});

} // namespace patrol::thesis

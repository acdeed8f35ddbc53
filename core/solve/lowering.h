// Walking along the border between feasible and infeasible, one station at a time.
#pragma once

#include "solve/relaxation.h"

namespace patrol {

/// Answers a series of questions under one budget, and counts them.
class Oracle {
public:
    /// Thrown when the budget ends.
    struct Interrupted : std::exception {
        explicit Interrupted(Interruption cause) : interruption(cause) {}
        Interruption interruption;
    };

    Oracle(LooseStations loose, const Budget& budget) : loose_(loose), budget_(budget) {}

    /// A solution cycle, or nothing if the instance is infeasible.
    std::optional<Cycle> cycleFor(const Instance& instance);
    std::int64_t calls() const { return calls_; }

private:
    LooseStations loose_;
    const Budget& budget_;
    std::int64_t calls_ = 0;
};

/// A critical instance at or below one that the cycle solves.
Instance lowerToCritical(const Instance& instance, const Cycle& cycle, Oracle& oracle);

/// The least waiting time above `tooLittle` with which the station keeps the instance feasible.
/// `cycle` solves the instance, and is replaced by one that solves the result.
WaitingTime leastSufficient(const Instance& instance, Station station, int tooLittle, Cycle& cycle,
                            Oracle& oracle);

} // namespace patrol

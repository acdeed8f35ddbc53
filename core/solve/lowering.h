// Walking along the border between feasible and infeasible, one station at a time.
#pragma once

#include <patrol/solve.h>

namespace patrol {

/// Answers a series of questions under one budget.
class Oracle {
public:
    /// Thrown when the budget ends.
    struct Interrupted : std::exception {
        explicit Interrupted(Interruption cause) : interruption(cause) {}
        Interruption interruption;
    };

    explicit Oracle(const Budget& budget) : budget_(budget) {}
    virtual ~Oracle() = default;

    /// A solution cycle, or nothing if the instance is infeasible.
    std::optional<Cycle> cycleFor(const Instance& instance);

protected:
    const Budget& budget() const { return budget_; }

private:
    virtual Solution answerFor(const Instance& instance) { return decide(instance, budget_); }

    const Budget& budget_;
};

/// A critical instance at or below one that the cycle solves.
Instance lowerToCritical(const Instance& instance, const Cycle& cycle, Oracle& oracle);

/// The least waiting time above `tooLittle` with which the station keeps the instance feasible.
/// `cycle` solves the instance, and is replaced by one that solves the result.
WaitingTime leastSufficient(const Instance& instance, Station station, int tooLittle, Cycle& cycle,
                            Oracle& oracle);

} // namespace patrol

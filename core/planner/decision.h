#pragma once

#include "planner/relaxation.h"
#include "planner/timing.h"

namespace patrol::planner {

struct Question {
    const Network& network;
    const Waits& waits;
    int robots = 0;
    Speed speed = 0;
};

struct Decision {
    /// Undecided with no interruption if the effort was ended.
    Feasibility feasibility = Feasibility::Undecided;
    /// The slowest schedule that turned up for the whole map. When feasible, it is slow enough.
    std::optional<Timed> schedule;
    /// When infeasible they are the proof. In any case they are a good start for a like question.
    Demands demands;
    std::optional<Interruption> interruption;
};

/// Solves for a few spots, adds one that the schedule fails, and repeats. There must be more spots than
/// robots.
Decision decide(const Question& question, Demands demands, const Effort& effort, const Budget& budget);

} // namespace patrol::planner

#pragma once

#include <patrol/position_graph.h>
#include <patrol/solution.h>

namespace patrol {

/// Decides the instance and gives a short, canonical cycle. Within its budget, the cycle depends on the
/// instance alone.
Solution solve(const Instance& instance, const Budget& budget = {});

/// As `solve`, but quicker: the cycle is the first one found.
Solution decide(const Instance& instance, const Budget& budget = {});

struct GraphSolution {
    Feasibility feasibility = Feasibility::Undecided;
    std::vector<Vertex> cycle; ///< When feasible: each step's vertex once.
    std::optional<Interruption> interruption;
};

/// Decides the general problem. Throws Error unless there is one waiting time for each property.
GraphSolution solve(const PositionGraph& graph, std::span<const WaitingTime> times,
                    const Budget& budget = {});

} // namespace patrol

#include <patrol/solve.h>

#include "model/messages.h"
#include "solve/kernels.h"
#include "solve/relaxation.h"
#include "solve/short_cycle.h"

#include <patrol/error.h>

namespace patrol {

Solution decide(const Instance& instance, const Budget& budget) {
    return decideOnLine(instance, withoutLooseStations(instance), budget).solution;
}

Solution solve(const Instance& instance, const Budget& budget) {
    return solveWithShortCycle(instance, 1, budget);
}

GraphSolution solve(const PositionGraph& graph, std::span<const WaitingTime> times, const Budget& budget) {
    if (std::ssize(times) != graph.propertyCount()) {
        throw Error(Messages::tr("the number of waiting times is %1, but that of properties is %2")
                        .arg(times.size())
                        .arg(graph.propertyCount()));
    }
    const Property last = graph.propertyCount() - 1;
    std::vector<Property> targets{last};
    for (Property property = 1; property < last; ++property) {
        if (!times[property].isFinite()) {
            targets.push_back(property);
        }
    }
    targets.push_back(0);
    GraphSolution solution = runRounds({graph, times, targets}, budget);
    if (solution.feasibility == Feasibility::Feasible && !isSolutionCycle(graph, times, solution.cycle)) {
        throw std::logic_error("Solve found a cycle that fails validation");
    }
    return solution;
}

} // namespace patrol

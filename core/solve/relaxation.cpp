#include "solve/relaxation.h"

#include "model/line.h"
#include "model/line_graph.h"
#include "solve/kernels.h"

namespace patrol {
namespace {

Instance withoutLooseTimes(Instance instance, LooseStations loose) {
    const int tightUpTo = loose == LooseStations::BeyondOneRobot ? 2 * instance.m() : UINT8_MAX;
    for (Station station = 0; station <= instance.m(); ++station) {
        if (instance[station].isFinite() && instance[station].steps() > tightUpTo) {
            instance = instance.with(station, inf);
        }
    }
    return instance;
}

} // namespace

Solution decideOnLine(const Instance& instance, LooseStations loose, const Budget& budget,
                      CertificateSink* sink) {
    if (std::optional<Cycle> cycle = fittingBilliardBallCycle(instance)) {
        return {Feasibility::Feasible, std::move(*cycle)};
    }
    Instance relaxed = withoutLooseTimes(instance, loose);
    std::vector<Property> targets{instance.m(), 0};
    while (true) {
        const LineGraph line(relaxed);
        RoundsTask task{.graph = line.graph(), .times = relaxed.times(), .targets = targets, .sink = sink};
        if (sink != nullptr) {
            sink->begin(relaxed, targets.back());
        } else {
            task.line = line.positions();
        }
        const GraphSolution found = runRounds(task, budget);
        Solution solution{found.feasibility, line.toCycle(found.cycle), false, found.interruption};
        const auto fault =
            found.feasibility == Feasibility::Feasible ? findFault(instance, solution.cycle) : std::nullopt;
        if (!fault) {
            return solution;
        }
        if (fault->kind == CycleFault::Kind::NeverVisited) {
            targets.insert(targets.end() - 1, fault->station);
        } else if (relaxed[fault->station] != instance[fault->station]) {
            relaxed = relaxed.with(fault->station, instance[fault->station]);
        } else {
            throw std::logic_error("Solve found a cycle that fails validation");
        }
    }
}

} // namespace patrol

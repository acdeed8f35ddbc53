#include "solve/relaxation.h"

#include "model/line.h"
#include "model/line_graph.h"
#include "solve/kernels.h"

namespace patrol {
namespace {

Instance withInfAbove(int limit, Instance instance) {
    for (Station station = 0; station <= instance.m(); ++station) {
        if (instance[station].isFinite() && instance[station].steps() > limit) {
            instance = instance.with(station, inf);
        }
    }
    return instance;
}

} // namespace

RelaxedInstance withoutLooseStations(const Instance& instance) {
    return {withInfAbove(2 * instance.m(), instance)};
}

// A station that outlasts a robot's trip to the end and back, with 2 steps to spare, seldom minds the time
// spent there. With fewer to spare, the further tries cost more than the wider refutations save.
RelaxedInstance withWideStations(const Instance& instance) {
    RelaxedInstance relaxed{withInfAbove(UINT8_MAX, instance)};
    const Stretch zone = sharedZone(instance).value_or(Stretch{0, instance.m()});
    for (Station station = 1; station < instance.m(); ++station) {
        const auto outlastsTripTo = [&, time = relaxed.instance[station]](Station end) {
            return time.isFinite() && time.steps() >= 2 * std::abs(end - station) + 2;
        };
        relaxed.wideToLeft |= station < zone.first && outlastsTripTo(0) ? only(station) : 0;
        relaxed.wideToRight |= station > zone.last && outlastsTripTo(instance.m()) ? only(station) : 0;
    }
    return relaxed;
}

Decision decideOnLine(const Instance& instance, const RelaxedInstance& firstTry, const Budget& budget,
                      CertificateSink* sink) {
    RelaxedInstance relaxed = firstTry;
    if (std::optional<Cycle> cycle = fittingBilliardBallCycle(instance)) {
        return {{Feasibility::Feasible, std::move(*cycle)}, relaxed};
    }
    std::vector<Property> targets{instance.m(), 0};
    while (true) {
        const LineGraph line(relaxed);
        if (sink != nullptr) {
            sink->begin(relaxed, targets.back());
        }
        const GraphSolution found =
            runRounds({line.graph(), relaxed.instance.times(), targets, line.positions(), sink}, budget);
        Solution solution{found.feasibility, line.toCycle(found.cycle), false, found.interruption};
        const auto fault =
            found.feasibility == Feasibility::Feasible ? findFault(instance, solution.cycle) : std::nullopt;
        if (!fault) {
            return {std::move(solution), relaxed};
        }
        const Station neglected = fault->station;
        if (((relaxed.wideToLeft | relaxed.wideToRight) & only(neglected)) != 0) {
            relaxed.wideToLeft &= ~only(neglected);
            relaxed.wideToRight &= ~only(neglected);
        } else if (fault->kind == CycleFault::Kind::NeverVisited) {
            targets.insert(targets.end() - 1, neglected);
        } else if (relaxed.instance[neglected] != instance[neglected]) {
            relaxed.instance = relaxed.instance.with(neglected, instance[neglected]);
        } else {
            throw std::logic_error("Solve found a cycle that fails validation");
        }
    }
}

} // namespace patrol

#include "solve/lowering.h"

#include "model/line.h"

#include <algorithm>

namespace patrol {
namespace {

int longestGapAt(const Cycle& cycle, Station m, Station station) {
    return longestGaps(cycle, m)[station]->length;
}

} // namespace

std::optional<Cycle> Oracle::cycleFor(const Instance& instance) {
    Solution solution = answerFor(instance);
    if (solution.interruption) {
        throw Interrupted(*solution.interruption);
    }
    return solution.feasibility == Feasibility::Feasible ? std::optional(std::move(solution.cycle))
                                                         : std::nullopt;
}

// The first cycle is often the best already, so the search starts just below it and takes ever longer
// strides.
WaitingTime leastSufficient(const Instance& instance, Station station, int tooLittle, Cycle& cycle,
                            Oracle& oracle) {
    int enough = std::min(longestGapAt(cycle, instance.m(), station), WaitingTime::largest + 1);
    for (int successes = 0; enough - tooLittle > 1;) {
        const int stride = 1 << std::clamp(successes - 1, 0, 16);
        const int attempt = std::max(enough - stride, (tooLittle + enough) / 2);
        if (std::optional<Cycle> better = oracle.cycleFor(instance.with(station, attempt))) {
            cycle = std::move(*better);
            enough = longestGapAt(cycle, instance.m(), station);
            ++successes;
        } else {
            tooLittle = attempt;
        }
    }
    return enough > WaitingTime::largest ? inf : WaitingTime(enough);
}

// Lowering one station only makes it harder to lower another, so a single pass is enough.
Instance lowerToCritical(const Instance& instance, const Cycle& cycle, Oracle& oracle) {
    Cycle tightest = cycle;
    Instance lowered = gapsOf(tightest, instance.m());
    for (Station station = 0; station <= instance.m(); ++station) {
        leastSufficient(lowered, station, 0, tightest, oracle);
        lowered = gapsOf(tightest, instance.m());
    }
    return lowered;
}

} // namespace patrol

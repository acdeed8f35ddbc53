// The two inner loops of Solve. Each runs on the best instruction set of this processor, with the narrowest
// lanes that hold its waiting times.
#pragma once

#include "model/certificate.h"

#include <patrol/solve.h>

namespace patrol {

struct RoundsTask {
    const PositionGraph& graph;
    std::span<const WaitingTime> times;
    /// The properties that a round visits in turn. An `inf` property that is not here is ignored.
    std::span<const Property> targets;
    /// Where each vertex lies, if the graph is two robots on a line: this allows slack capping.
    std::span<const Position> line;
    /// Gets each stage, if set.
    CertificateSink* sink = nullptr;
};

/// Decides by rounds of antichains. A cycle meets every finite waiting time and visits every target.
GraphSolution runRounds(const RoundsTask& task, const Budget& budget);

struct LoopTask {
    const PositionGraph& graph;
    std::span<const WaitingTime> times;
    Property origin = 0; ///< Loops start where this property is.
    int shorterThan = 0;
    /// Without this, paths that differ only in how they began count as the same: quicker, but no proof.
    bool exact = false;
    std::int64_t workLimit = 0; ///< In comparisons of states, so that the result is reproducible.
};

struct LoopOutcome {
    std::vector<Vertex> cycle; ///< Empty if no shorter one was found.
    bool finished = false;     ///< Neither the work limit nor the budget ended it.
};

/// Looks breadth first for the shortest solution cycle.
LoopOutcome findShorterLoop(const LoopTask& task, const Budget& budget);

/// Makes later calls use plain scalar code, or SIMD again. For tests and benchmarks.
void useSimd(bool enabled);

} // namespace patrol

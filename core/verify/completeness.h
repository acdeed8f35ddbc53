// Finds the true critical instances of a search space, starting from instances that are known to be feasible.
//
// If every vector of their frontier is infeasible, a vector under the roof is feasible exactly when it is at
// or above one of them, so the minimal ones are the critical instances. A frontier vector that is feasible
// instead yields a further instance, and the walk goes on below that vector alone.
#pragma once

#include "verify/proved_claims.h"
#include "verify/workers.h"

#include <map>

namespace patrol::checker {

/// Instances with a solution cycle each. The cycles are kept elsewhere, as they are most of a list's memory.
using SolvedInstances = std::map<Instance, std::function<Cycle()>>;

struct Completion {
    SolvedInstances critical;
    std::int64_t maximalInfeasible = 0;
};

/// Every instance of `feasible` has the space's m, and is under its roof.
Completion complete(SearchSpace space, SolvedInstances feasible, Workers& workers, ProvedClaims& proved,
                    const Budget& budget);

} // namespace patrol::checker

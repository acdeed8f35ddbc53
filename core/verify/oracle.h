// Asks the prover, and believes only evidence: a cycle that solves, or a certificate that holds.
#pragma once

#include "model/certificate.h"
#include "verify/refutations.h"

#include <patrol/instance_list.h>

#include <atomic>

namespace patrol::checker {

/// Each function throws Interruption when the budget ends, and Error if the prover's
/// evidence does not hold.
class Oracle {
public:
    /// Adds each certificate that it checks to the count.
    Oracle(const Prover& prover, const Budget& budget, std::atomic<std::int64_t>& certificates)
        : prover_(prover), budget_(budget), certificates_(certificates) {}

    /// Nothing if the instance is infeasible.
    std::optional<Cycle> cycleFor(const Instance& instance);

    /// A critical instance at or below a solved one.
    ListRow criticalBelow(ListRow solved);

private:
    const Prover& prover_;
    const Budget& budget_;
    std::atomic<std::int64_t>& certificates_;
    Refutations refutations_;
};

} // namespace patrol::checker

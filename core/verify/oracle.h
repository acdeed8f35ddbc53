// Asks the prover, and believes only evidence: a cycle that solves, or a certificate that holds.
#pragma once

#include "model/certificate.h"

#include <patrol/instance_list.h>

#include <atomic>

namespace patrol::checker {

/// For use from any thread. Each function throws Interruption when the budget ends, and Error if the prover's
/// evidence does not hold.
class Oracle {
public:
    Oracle(Prover prover, Budget budget) : prover_(std::move(prover)), budget_(std::move(budget)) {}

    /// Nothing if the instance is infeasible.
    std::optional<Cycle> cycleFor(const Instance& instance);

    /// A critical instance at or below a solved one.
    ListRow criticalBelow(ListRow solved);

    std::int64_t certificates() const { return certificates_; }

private:
    Prover prover_;
    Budget budget_;
    std::atomic<std::int64_t> certificates_ = 0;
};

} // namespace patrol::checker

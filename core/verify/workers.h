// Runs the phases of a verification on all threads, and reports on the calling one.
#pragma once

#include "verify/oracle.h"

#include <patrol/verify.h>

namespace patrol::checker {

class Workers {
public:
    /// The numbers from `first` to just before `end`.
    struct Part {
        std::size_t first = 0;
        std::size_t end = 0;
    };

    Workers(const Prover& prover, const VerifyRun& run) : prover_(prover), run_(run) {}

    /// Cuts the numbers below `count` into parts, and calls `job` with each and a new oracle. Rethrows what a
    /// job throws, once all threads have stopped, and throws Interruption when the budget ends.
    void forEach(VerifyProgress::Phase phase, std::size_t count, std::size_t partSize,
                 const std::function<void(Part, Oracle&)>& job);

    std::int64_t certificates() const { return certificates_; }

private:
    const Prover& prover_;
    const VerifyRun& run_;
    std::atomic<std::int64_t> certificates_ = 0;
};

} // namespace patrol::checker

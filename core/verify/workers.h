// Runs the phases of a verification on all threads, and reports on the calling one.
#pragma once

#include "verify/oracle.h"

#include <patrol/verify.h>

namespace patrol::checker {

class Workers {
public:
    Workers(const VerifyRun& run, const Oracle& oracle) : run_(run), oracle_(oracle) {}

    /// Calls `job` with each number below `count`. Rethrows what a job throws, once all threads have stopped,
    /// and throws Interruption when the budget ends.
    void forEach(VerifyProgress::Phase phase, std::size_t count,
                 const std::function<void(std::size_t)>& job) const;

private:
    const VerifyRun& run_;
    const Oracle& oracle_;
};

} // namespace patrol::checker

// The one place where the checker meets Solve, which supplies the evidence that it checks.
#include <patrol/verify.h>

#include "solve/certify.h"
#include "verify/list_checker.h"

#include <patrol/solve.h>

namespace patrol {

VerifyReport verify(const InstanceList& list, const VerifyRun& run) {
    VerifyReport report = checker::checkList(list, certify, run);
    // People read the cycles that are offered, and the first one found is seldom the shortest.
    for (ListFault& fault : report.faults) {
        if (!fault.rightCycle.isEmpty() && !run.budget.interruption()) {
            const Instance instance = fault.below.value_or(fault.instance);
            if (Cycle cycle = solve(instance, run.budget).cycle; solves(cycle, instance)) {
                fault.rightCycle = std::move(cycle);
            }
        }
    }
    return report;
}

} // namespace patrol

// The one place where the checker meets Solve, which supplies its evidence, and its checkpoint file.
#include <patrol/verify.h>

#include "io/files.h"
#include "io/verify_checkpoint.h"
#include "solve/certify.h"
#include "verify/list_checker.h"

#include <patrol/error.h>
#include <patrol/solve.h>

namespace patrol {
namespace {

/// Gives the reason if it fails.
std::optional<QString> saveClaims(const checker::ProvedClaims& proved, const Checkpointing& checkpointing) {
    try {
        writeVerifyCheckpoint(checkpointing.path, proved.digests());
        return std::nullopt;
    } catch (const Error& error) {
        if (checkpointing.reportFailure) {
            checkpointing.reportFailure(error.message());
        }
        return error.message();
    }
}

VerifyReport checkWithCheckpoint(const InstanceList& list, const VerifyRun& run,
                                 const Checkpointing& checkpointing) {
    checkWritable(checkpointing.path);
    checker::ProvedClaims proved(readVerifyCheckpoint(checkpointing.path));
    VerifyRun saving = run;
    saving.report = [&, lastSave = Budget::Clock::now()](const VerifyProgress& progress) mutable {
        if (Budget::Clock::now() - lastSave >= checkpointing.interval) {
            saveClaims(proved, checkpointing);
            lastSave = Budget::Clock::now();
        }
        if (run.report) {
            run.report(progress);
        }
    };
    VerifyReport report = checker::checkList(list, certify, saving, proved);
    report.checkpointFailure = saveClaims(proved, checkpointing);
    return report;
}

} // namespace

VerifyReport verify(const InstanceList& list, const VerifyRun& run) {
    checker::ProvedClaims none;
    VerifyReport report = run.checkpointing ? checkWithCheckpoint(list, run, *run.checkpointing)
                                            : checker::checkList(list, certify, run, none);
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

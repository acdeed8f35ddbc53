// Checks a list without trusting the program that made it.
#pragma once

#include <patrol/budget.h>
#include <patrol/checkpointing.h>
#include <patrol/instance_list.h>

#include <QString>

#include <functional>

namespace patrol {

struct ListFault {
    enum class Kind {
        BadCycle,    ///< `cycleFault` says why; `rightCycle` is one that fits, if the row is feasible.
        Infeasible,  ///< The row has no solution cycle at all.
        NotCritical, ///< `below` is a critical instance under the row, and `rightCycle` solves it.
        Duplicate,   ///< The row repeats `earlierRow`.
        AboveRoof,   ///< A waiting time is above the header's roof.
        WrongSize,   ///< The row's m is not the header's.
        Missing,     ///< `instance` is critical and under the roof, but not listed; `rightCycle` solves it.
    };

    Kind kind = Kind::BadCycle;
    std::optional<std::size_t> row; ///< Index into the list's rows; nothing for Missing.
    Instance instance;
    Cycle rightCycle;
    std::optional<CycleFault> cycleFault;
    std::optional<Instance> below;
    std::optional<std::size_t> earlierRow;
};

struct VerifyProgress {
    enum class Phase { Cycles, Criticality, Completeness };

    Phase phase = Phase::Cycles;
    std::int64_t done = 0;
    std::int64_t total = 0; ///< Of this phase. Its parts differ in size, so the ratio is a rough guide.
    std::int64_t certificates = 0; ///< Checked so far, in all phases.
};

struct VerifyRun {
    int threads = 0; ///< 0 is all cores.
    Budget budget;
    /// Called on the thread that verifies, about ten times a second.
    std::function<void(const VerifyProgress&)> report;
    /// What the file records as proved is believed. It may come from the verification of any list.
    std::optional<Checkpointing> checkpointing = std::nullopt;
};

struct VerifyReport {
    std::vector<ListFault> faults; ///< By row, then the missing instances in order. A row may have several.
    /// The list claims to be complete, and all that it lacks is among the faults.
    bool completenessChecked = false;
    std::int64_t maximalInfeasible = 0; ///< How many there are, if completeness was checked.
    std::int64_t certificates = 0;      ///< Proofs of infeasibility checked; each may serve many vectors.
    /// Set if the budget ended first. The faults are real, but there may be more.
    std::optional<Interruption> interruption;
    /// Why the last checkpoint could not be written.
    std::optional<QString> checkpointFailure = std::nullopt;

    bool isVerified() const { return faults.empty() && !interruption; }
};

/// Proves each row critical and, if the list claims so, the list complete; or names what is wrong. A row
/// with no cycle is no fault. Throws Error if Solve gives an answer whose evidence does not hold and, before
/// any work, for a checkpoint that is foreign, damaged, newer or unwritable.
VerifyReport verify(const InstanceList& list, const VerifyRun& run = {});

/// A translated phrase about `fault.instance`, with no capital or full stop.
QString describe(const ListFault& fault, const InstanceList& list);

/// The maximal vectors under the roof that are at or above no row, sorted: for a right and complete list, its
/// maximal infeasible instances. Solves nothing. Gives nothing if the budget ends first.
std::optional<std::vector<Instance>> frontierOf(SearchSpace space, const std::vector<ListRow>& rows,
                                                const VerifyRun& run = {});

} // namespace patrol

#include "verify/list_checker.h"

#include "model/line.h"
#include "verify/completeness.h"
#include "verify/frontier_walk.h"

#include <algorithm>
#include <mutex>
#include <tuple>

namespace patrol::checker {
namespace {

class ListChecker {
public:
    ListChecker(const InstanceList& list, const Prover& prover, const VerifyRun& run, ProvedClaims& proved)
        : list_(list), budget_(run.budget), workers_(prover, run), proved_(proved),
          replacements_(list.rows.size()) {}

    VerifyReport check() && {
        try {
            checkAgainstHeader();
            workers_.forEach(VerifyProgress::Phase::Cycles, list_.rows.size(), 1,
                             [&](Workers::Part part, Oracle& oracle) { checkCycle(part.first, oracle); });
            checkRowByRow();
            if (claimsCompleteness()) {
                checkAsWhole();
            }
        } catch (Interruption interruption) {
            report_.interruption = interruption;
        }
        const auto placeOf = [](const ListFault& fault) {
            return std::tuple(fault.row.value_or(SIZE_MAX), fault.instance, fault.kind);
        };
        std::sort(
            report_.faults.begin(), report_.faults.end(),
            [&](const ListFault& left, const ListFault& right) { return placeOf(left) < placeOf(right); });
        report_.certificates = workers_.certificates();
        return std::move(report_);
    }

private:
    using Kind = ListFault::Kind;

    bool claimsCompleteness() const { return list_.space && list_.complete; }

    bool isClaimed(const Instance& instance) const {
        return claimsCompleteness() && instance.m() == list_.space->m &&
               instance.greatest() <= list_.space->roof;
    }

    /// After `checkCycle`: one that solves the row, or an empty one if the row is infeasible.
    const Cycle& solutionOf(std::size_t row) const {
        return replacements_[row] ? *replacements_[row] : list_.rows[row].cycle;
    }

    void add(ListFault fault) {
        if (fault.row) {
            fault.instance = list_.rows[*fault.row].instance;
        }
        const std::scoped_lock lock(mutex_);
        report_.faults.push_back(std::move(fault));
    }

    void checkAgainstHeader() {
        if (claimsCompleteness()) {
            requireSearchable(*list_.space);
        }
        for (std::size_t row = 0; row < list_.rows.size(); ++row) {
            const Instance& instance = list_.rows[row].instance;
            if (const auto [first, isNew] = firstRowOf_.try_emplace(instance, row); !isNew) {
                add({.kind = Kind::Duplicate, .row = row, .earlierRow = first->second});
            }
            if (list_.space && instance.m() != list_.space->m) {
                add({.kind = Kind::WrongSize, .row = row});
            } else if (list_.space && instance.greatest() > list_.space->roof) {
                add({.kind = Kind::AboveRoof, .row = row});
            }
        }
    }

    void checkCycle(std::size_t row, Oracle& oracle) {
        const auto& [instance, cycle] = list_.rows[row];
        const std::optional<CycleFault> fault = findFault(instance, cycle);
        if (!fault) {
            return;
        }
        replacements_[row] = oracle.cycleFor(instance).value_or(Cycle());
        if (solutionOf(row).isEmpty()) {
            add({.kind = Kind::Infeasible, .row = row});
        } else if (!cycle.isEmpty()) {
            add({.kind = Kind::BadCycle, .row = row, .rightCycle = solutionOf(row), .cycleFault = fault});
        }
    }

    /// For the rows that no claim of completeness covers.
    void checkRowByRow() {
        std::vector<Instance> instances;
        for (const auto& [instance, row] : firstRowOf_) {
            if (!isClaimed(instance) && !solutionOf(row).isEmpty()) {
                instances.push_back(instance);
            }
        }
        constexpr std::size_t mostParts = 1024;
        workers_.forEach(
            VerifyProgress::Phase::Criticality, instances.size(), 1 + instances.size() / mostParts,
            [&](Workers::Part part, Oracle& oracle) {
                const auto some = std::span(instances).subspan(part.first, part.end - part.first);
                proved_.proveOnce(Claim::NothingBelow, some, [&] { return checkCritical(some, oracle); });
            });
    }

    bool checkCritical(std::span<const Instance> instances, Oracle& oracle) {
        bool areCritical = true;
        for (const Instance& instance : instances) {
            const std::size_t row = firstRowOf_.at(instance);
            if (const ListRow below = oracle.criticalBelow({instance, solutionOf(row)});
                below.instance != instance) {
                add({.kind = Kind::NotCritical,
                     .row = row,
                     .rightCycle = below.cycle,
                     .below = below.instance});
                areCritical = false;
            }
        }
        return areCritical;
    }

    void checkAsWhole() {
        SolvedInstances feasible;
        for (const auto& [instance, row] : firstRowOf_) {
            if (const Cycle& cycle = solutionOf(row); isClaimed(instance) && !cycle.isEmpty()) {
                feasible.emplace(gapsOf(cycle, instance.m()), [&cycle] { return cycle; });
            }
        }
        const auto [critical, maximalInfeasible] =
            complete(*list_.space, std::move(feasible), workers_, proved_, budget_);
        for (const auto& [instance, row] : firstRowOf_) {
            if (isClaimed(instance) && !solutionOf(row).isEmpty() && !critical.contains(instance)) {
                const auto below =
                    std::find_if(critical.begin(), critical.end(), [&above = instance](const auto& entry) {
                        return entry.first.isAtOrBelow(above);
                    });
                add({.kind = Kind::NotCritical,
                     .row = row,
                     .rightCycle = below->second(),
                     .below = below->first});
            }
        }
        for (const auto& [instance, cycle] : critical) {
            if (!firstRowOf_.contains(instance)) {
                add({.kind = Kind::Missing, .instance = instance, .rightCycle = cycle()});
            }
        }
        report_.completenessChecked = true;
        report_.maximalInfeasible = maximalInfeasible;
    }

    const InstanceList& list_;
    Budget budget_;
    Workers workers_;
    ProvedClaims& proved_;
    std::map<Instance, std::size_t> firstRowOf_;
    std::vector<std::optional<Cycle>> replacements_; ///< By row, for those whose own cycle is no solution.
    std::mutex mutex_;
    VerifyReport report_;
};

} // namespace

VerifyReport checkList(const InstanceList& list, const Prover& prover, const VerifyRun& run,
                       ProvedClaims& proved) {
    return ListChecker(list, prover, run, proved).check();
}

} // namespace patrol::checker

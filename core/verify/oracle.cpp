#include "verify/oracle.h"

#include "model/line.h"
#include "model/messages.h"
#include "verify/certificate_checker.h"
#include "verify/lanes.h"

#include <patrol/error.h>
#include <patrol/text.h>

namespace patrol::checker {

std::optional<Cycle> Oracle::cycleFor(const Instance& instance) {
    if (refutations_.ruleOut(instance)) {
        return std::nullopt;
    }
    CertificateChecker checker(budget_);
    Solution answer = prover_(instance, checker, budget_);
    if (answer.feasibility == Feasibility::Feasible && solves(answer.cycle, instance)) {
        return std::move(answer.cycle);
    }
    if (const std::optional<RelaxedInstance> refuted = checker.refuted()) {
        ++certificates_;
        refutations_.add(*refuted);
        if (refutations_.ruleOut(instance)) {
            return std::nullopt;
        }
    }
    if (const auto interruption = answer.interruption ? answer.interruption : budget_.interruption()) {
        throw Interruption(*interruption);
    }
    throw Error(Messages::tr("the solver's evidence for %1 does not hold, so the list cannot be verified; "
                             "this is a fault of the program")
                    .arg(toText(instance)));
}

ListRow Oracle::criticalBelow(ListRow solved) {
    auto& [instance, cycle] = solved;
    instance = gapsOf(cycle, instance.m());
    // A station that cannot be lowered now cannot be once others are lower, so one pass is enough.
    for (Station station = 0; station <= instance.m(); ++station) {
        while (instance[station] != 1) {
            std::optional<Cycle> tighter = cycleFor(instance.with(station, toLane(instance[station]) - 1));
            if (!tighter) {
                break;
            }
            cycle = *std::move(tighter);
            instance = gapsOf(cycle, instance.m());
        }
    }
    return solved;
}

} // namespace patrol::checker

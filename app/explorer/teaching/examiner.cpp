#include "examiner.h"

#include "explorer/verdict/wording.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

namespace patrol::teaching {

Feedback Examiner::undecided() {
    return {{Message::Tone::Warning, tr("That could not be checked"), tr("Try once more.")}};
}

Feedback Examiner::onPossible(const Instance& instance, bool saidPossible, const Budget& budget) {
    const Solution solution = solve(instance, budget);
    if (solution.feasibility == Feasibility::Undecided) {
        return undecided();
    }
    const bool possible = solution.feasibility == Feasibility::Feasible;
    const Message::Tone tone = possible == saidPossible ? Message::Tone::Good : Message::Tone::Bad;
    if (possible) {
        return {{tone, saidPossible ? tr("Right: it is possible") : tr("No: it is possible"),
                 tr("Watch this cycle of %n step(s). No station waits too long.", nullptr,
                    solution.cycle.length())},
                solution.cycle};
    }
    return {.message = {tone, saidPossible ? tr("No: it is impossible") : tr("Right: it is impossible"),
                        tr("Whatever the robots do, some station waits too long. Can you say why?")},
            .isInfeasible = true};
}

Feedback Examiner::onCritical(const Instance& instance, const Budget& budget) {
    const Judgement judgement = judge(instance, budget);
    switch (judgement.verdict) {
    case Verdict::Critical:
        return {{Message::Tone::Good, tr("That is critical!"),
                 tr("This cycle keeps every waiting time, and none of them can be lowered.")},
                judgement.solution.cycle};
    case Verdict::Feasible:
        return {{Message::Tone::Warning, tr("Not critical yet"),
                 tr("A schedule exists, but at least one waiting time can still go lower.")}};
    case Verdict::Infeasible:
        return {.message = {Message::Tone::Bad, tr("Too low: no schedule exists"),
                            tr("Raise one of the waiting times that you lowered.")},
                .isInfeasible = true};
    case Verdict::Undecided:
        break;
    }
    return undecided();
}

Feedback Examiner::hintTowardsCritical(const Instance& instance, const Budget& budget) {
    if (const std::optional<std::vector<Station>> conflict = findConflict(instance, budget)) {
        return {.message = {Message::Tone::Neutral, tr("Hint: raise one of the marked stations"),
                            verdict::Wording::conflict(instance, *conflict, {}), *conflict},
                .isInfeasible = true};
    }
    for (Station station = 0; station <= instance.m(); ++station) {
        const int limit = instance[station].steps();
        const Cycle cycle = limit > 1 ? solve(instance.with(station, limit - 1), budget).cycle : Cycle();
        if (!cycle.isEmpty()) {
            const int gap = longestGaps(cycle, instance.m())[station]->length;
            return {
                {Message::Tone::Neutral, tr("Hint: lower station %1").arg(station),
                 tr("In this cycle it never waits more than %n step(s), though it may wait %1.", nullptr, gap)
                     .arg(limit)},
                cycle};
        }
    }
    if (budget.interruption()) {
        return undecided();
    }
    return {{Message::Tone::Neutral, tr("Hint: press Check"),
             tr("A schedule exists, and lowering any one waiting time would leave none.")}};
}

} // namespace patrol::teaching

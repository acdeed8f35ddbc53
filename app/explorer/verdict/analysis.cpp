// The cycle comes first, then the verdict, then the reasons: each is shown without waiting for the next.
#include "analysis.h"

#include "argue/argue.h"
#include "explorer/jobs/job.h"
#include "thesis/thesis.h"

#include <patrol/solve.h>

#include <new>

namespace patrol::verdict {
namespace {

using Report = std::function<void(const Analysis&)>;

/// A cycle that leaves a station time to spare shows at once that the instance is not critical.
bool hasTimeToSpare(const Instance& instance, const Cycle& cycle) {
    const auto gaps = longestGaps(cycle, instance.m());
    for (Station station = 0; station <= instance.m(); ++station) {
        if (gaps[station]->length < instance[station].steps()) {
            return true;
        }
    }
    return false;
}

// Each of these says whether it got to its end.

bool explainInfeasible(Analysis& analysis, const Budget& budget, const Report& report) {
    const Instance& instance = analysis.question.instance;
    analysis.conflict = findConflict(instance, budget);
    if (!analysis.conflict) {
        return false;
    }
    report(analysis);
    analysis.repairs = findRepairs(instance, budget).value_or(std::vector<Instance>());
    analysis.nearMiss = argue::findNearMiss(instance, analysis.repairs, budget).value_or(Cycle());
    report(analysis);
    if (std::optional<argue::Argument> argument = argue::findArgument(instance, *analysis.conflict, budget)) {
        analysis.argument = jobs::share(std::move(*argument));
    }
    return analysis.argument != nullptr && !analysis.nearMiss.isEmpty();
}

bool explainCritical(Analysis& analysis, const Budget& budget) {
    const Instance& instance = analysis.question.instance;
    for (Station station = 0; station <= instance.m(); ++station) {
        if (instance[station] == 1) {
            continue;
        }
        const auto conflict = findConflict(instance.with(station, instance[station].steps() - 1), budget);
        if (!conflict) {
            return false;
        }
        analysis.lowerings.push_back({station, *conflict});
    }
    return true;
}

bool findVerdict(Analysis& analysis, const Budget& budget, const Report& report) {
    const auto& [instance, engine, knownCycle] = analysis.question;
    const Solution solution = engine == Engine::Fast
                                  ? solve(instance, budget)
                                  : thesis::solve(instance, thesis::SolveOptions::best(), budget).solution;
    if (solution.feasibility == Feasibility::Undecided) {
        analysis.interruption = solution.interruption;
        return false;
    }
    analysis.solution = solution;
    if (!analysis.hasSchedule()) {
        analysis.verdict = Verdict::Infeasible;
    } else if (hasTimeToSpare(instance, solution.cycle)) {
        analysis.verdict = Verdict::Feasible;
    } else {
        report(analysis);
        const Judgement judgement = judge(instance, budget);
        analysis.verdict = judgement.verdict;
        analysis.solution.provedShortest |=
            judgement.solution.provedShortest && judgement.solution.cycle.length() == solution.cycle.length();
    }
    return analysis.verdict != Verdict::Undecided;
}

bool findReasons(Analysis& analysis, const Budget& budget, const Report& report) {
    report(analysis);
    if (analysis.verdict == Verdict::Infeasible) {
        return explainInfeasible(analysis, budget, report);
    }
    if (analysis.verdict == Verdict::Critical) {
        return explainCritical(analysis, budget);
    }
    analysis.tightened = tighten(analysis.question.instance, budget);
    return analysis.tightened.has_value();
}

} // namespace

Analysis startAnalysis(const Question& question) {
    Analysis analysis{.question = question};
    if (solves(question.knownCycle, question.instance)) {
        analysis.solution = {.feasibility = Feasibility::Feasible, .cycle = question.knownCycle};
    }
    return analysis;
}

void analyse(const Question& question, const Budget& budget, const Report& report) {
    Analysis analysis = startAnalysis(question);
    try {
        const bool complete = findVerdict(analysis, budget, report) && findReasons(analysis, budget, report);
        if (!complete && !analysis.interruption) {
            analysis.interruption = budget.interruption().value_or(Interruption::OutOfMemory);
        }
    } catch (const std::bad_alloc&) {
        analysis.interruption = Interruption::OutOfMemory;
    }
    analysis.finished = true;
    report(analysis);
}

} // namespace patrol::verdict

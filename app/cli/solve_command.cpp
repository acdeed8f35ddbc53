#include "cli/solve_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "io/json_writer.h"

#include <patrol/solve.h>
#include <patrol/text.h>

namespace patrol::cli {
namespace {

Syntax solveSyntax() {
    return {"INSTANCE", Text::tr("Find a solution cycle, or show that there is none."),
            Text::tr("An instance is its stations' waiting times: \"(6,4,1,4,6)\", 6,4,inf or 6 4 1 4 "
                     "6.\nEach instance gets one line, and the whole time limit."),
            QList<QCommandLineOption>{inputOption(), {"json", Text::tr("Write one JSON object a line.")}} +
                budgetOptions() + engineOptions(namesOf(thesis::solvePresets()))};
}

/// Scripts read this line, so it is not translated.
QString answerAsText(const Instance& instance, const Solution& solution) {
    return toText(instance) + (solution.feasibility == Feasibility::Feasible
                                   ? ": " + toText(solution.cycle)
                                   : " is " + wordFor(solution.feasibility));
}

JsonLine answerAsJson(const Instance& instance, const Solution& solution) {
    JsonLine json;
    json.add("instance", toJson(instance)).add("verdict", toJson(wordFor(solution.feasibility)));
    if (solution.feasibility == Feasibility::Feasible) {
        json.add("cycle", toJson(solution.cycle)).add("proved_shortest", toJson(solution.provedShortest));
    }
    return json;
}

ExitStatus runSolve(const Arguments& arguments) {
    const auto thesisOptions = thesisSolveOptions(arguments);
    ExitStatus status = ExitStatus::Answered;
    for (const ListRow& row : instancesOf(arguments).rows) {
        const Budget budget = budgetOf(arguments);
        const auto [solution, validatedPaths] = thesisOptions
                                                    ? thesis::solve(row.instance, *thesisOptions, budget)
                                                    : thesis::CountedSolution{solve(row.instance, budget)};
        if (arguments.has("json")) {
            JsonLine json = answerAsJson(row.instance, solution);
            if (thesisOptions) {
                json.add("validated_paths", toJson(validatedPaths));
            }
            print(json.bytes() + '\n');
        } else {
            printLine(answerAsText(row.instance, solution));
        }
        if (solution.feasibility == Feasibility::Undecided) {
            tell(Text::tr("%1 is undecided because %2")
                     .arg(toText(row.instance), describe(*solution.interruption)));
            status = ExitStatus::Stopped;
        }
        if (budget.cancellation.isCancelled()) {
            return ExitStatus::Stopped;
        }
    }
    return status;
}

} // namespace

Command solveCommand() {
    return {"solve", solveSyntax, runSolve};
}

} // namespace patrol::cli

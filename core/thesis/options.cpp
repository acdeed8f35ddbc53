// The one table of switches and presets.
#include "model/messages.h"
#include "thesis/thesis.h"

#include <patrol/error.h>

namespace patrol::thesis {
namespace {

template <class Options>
Options presetAmong(const std::vector<Preset<Options>>& presets, const QString& name) {
    const QStringList names = namesOf(presets);
    if (!names.contains(name)) {
        throw Error(
            Messages::tr("there is no preset \"%1\"; the presets are %2").arg(name, names.join(u", ")));
    }
    return presets[names.indexOf(name)].options;
}

template <class Options>
bool setAmong(const std::vector<Switch<Options>>& switches, Options& options, const QString& name, bool on) {
    const qsizetype index = namesOf(switches).indexOf(name);
    if (index >= 0) {
        options.*switches[index].isOn = on;
    }
    return index >= 0;
}

[[noreturn]] void refuseSwitch(const QString& name, const QStringList& names) {
    throw Error(Messages::tr("there is no switch \"%1\"; the switches are %2").arg(name, names.join(u", ")));
}

} // namespace

SolveOptions SolveOptions::best() {
    return {.loneliestStart = true,
            .reversedInitialPaths = true,
            .hypotenuse = true,
            .fingerprints = true,
            .diagonal = true,
            .squareDiamond = true,
            .wings = true,
            .babysitting = true,
            .greedyShortestPaths = true};
}

SearchOptions SearchOptions::best() {
    return {.visitedInstances = true, .lowerBounds = true, .maximalInfeasible = true, .parallelLevels = true};
}

std::vector<Switch<SolveOptions>> solveSwitches() {
    return {
        {"greedy-shortest-paths", Messages::tr("Greedy shortest paths"),
         Messages::tr("Measures distances by walking straight towards the goal, not by A* search."),
         &SolveOptions::greedyShortestPaths},
        {"loneliest-start", Messages::tr("Loneliest start"),
         Messages::tr("Starts paths at one station only, since a solution visits every station."),
         &SolveOptions::loneliestStart},
        {"reversed-initial-paths", Messages::tr("Reversed initial paths"),
         Messages::tr("Starts along an edge in one direction only, since a solution also works backwards."),
         &SolveOptions::reversedInitialPaths},
        {"hypotenuse", Messages::tr("Hypotenuse"),
         Messages::tr("Never puts both robots on the same station."), &SolveOptions::hypotenuse},
        {"fingerprints", Messages::tr("Fingerprints"),
         Messages::tr("Drops a path that begins and ends with the same waits as an earlier one."),
         &SolveOptions::fingerprints},
        {"diagonal", Messages::tr("Diagonal"),
         Messages::tr("Drops two steps that one diagonal step can replace."), &SolveOptions::diagonal},
        {"square-diamond", Messages::tr("Square Diamond"),
         Messages::tr("Drops a path on which a robot rests for two steps when it could step out and back."),
         &SolveOptions::squareDiamond},
        {"wings", Messages::tr("Wings"),
         Messages::tr("Drops a path on which a robot rests, moves and rests when it could move three times."),
         &SolveOptions::wings},
        {"parallelogram", Messages::tr("Parallelogram"),
         Messages::tr(
             "Drops a path on which a robot moves early, to no gain, while the other goes straight on."),
         &SolveOptions::parallelogram},
        {"hourglass", Messages::tr("Hourglass"),
         Messages::tr("Drops a path on which a robot moves early, to no gain, while the other turns back."),
         &SolveOptions::hourglass},
        {"babysitting", Messages::tr("Babysitting"),
         Messages::tr(
             "First checks that each robot can reach its end of the line while the other minds the rest."),
         &SolveOptions::babysitting},
        {"look-ahead", Messages::tr("Look-ahead"),
         Messages::tr("Also tries each path followed by the same path backwards."), &SolveOptions::lookAhead},
        {"parallel-validation", Messages::tr("Parallel validation"),
         Messages::tr("Validates the paths of one length on several threads."),
         &SolveOptions::parallelValidation},
    };
}

std::vector<Switch<SearchOptions>> searchSwitches() {
    return {
        {"visited-instances", Messages::tr("Visited instances"),
         Messages::tr("Solves an instance, or its mirror image, only once."),
         &SearchOptions::visitedInstances},
        {"lower-bounds", Messages::tr("Lower-bound instances"),
         Messages::tr("Starts from the least waiting times that each shared zone allows."),
         &SearchOptions::lowerBounds},
        {"maximal-infeasible", Messages::tr("Maximal infeasible instances"),
         Messages::tr("Skips the instances below some large infeasible ones that it finds first."),
         &SearchOptions::maximalInfeasible},
        {"parallel-levels", Messages::tr("Parallel levels"),
         Messages::tr("Solves the instances of one level on several threads."),
         &SearchOptions::parallelLevels},
    };
}

std::vector<Preset<SolveOptions>> solvePresets() {
    const SolveOptions greedy{.greedyShortestPaths = true};
    SolveOptions fewerStarts = greedy;
    fewerStarts.loneliestStart = fewerStarts.reversedInitialPaths = fewerStarts.hypotenuse = true;
    SolveOptions redundantPaths = SolveOptions::best();
    redundantPaths.babysitting = false;
    return {{"basic", Messages::tr("Basic"), {}},
            {"greedy", Messages::tr("Greedy distances"), greedy},
            {"fewer-starts", Messages::tr("Fewer starts"), fewerStarts},
            {"redundant-paths", Messages::tr("Redundant paths"), redundantPaths},
            {"best", Messages::tr("Best"), SolveOptions::best()}};
}

std::vector<Preset<SearchOptions>> searchPresets() {
    return {{"basic", Messages::tr("Basic"), {.visitedInstances = true}},
            {"lower-bounds", Messages::tr("Lower bounds"), {.visitedInstances = true, .lowerBounds = true}},
            {"maximal-infeasible",
             Messages::tr("Maximal infeasible"),
             {.visitedInstances = true, .lowerBounds = true, .maximalInfeasible = true}},
            {"best", Messages::tr("Best"), SearchOptions::best()}};
}

SolveOptions solvePreset(const QString& name) {
    return presetAmong(solvePresets(), name);
}

SearchOptions searchPreset(const QString& name) {
    return presetAmong(searchPresets(), name);
}

void setSwitch(SolveOptions& options, const QString& name, bool on) {
    if (!setAmong(solveSwitches(), options, name, on)) {
        refuseSwitch(name, namesOf(solveSwitches()));
    }
}

void setSwitch(SearchOptions& options, const QString& name, bool on) {
    if (!setAmong(searchSwitches(), options, name, on) &&
        !setAmong(solveSwitches(), options.solve, name, on)) {
        refuseSwitch(name, namesOf(searchSwitches()) + namesOf(solveSwitches()));
    }
}

} // namespace patrol::thesis

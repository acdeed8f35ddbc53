// The algorithms of Gustafsson and Radjavi's thesis (Chalmers 2021). Section numbers in this folder are
// theirs.
#pragma once

#include <patrol/search_run.h>
#include <patrol/solution.h>

#include <QStringList>

namespace patrol::thesis {

/// The improvements of chapter 4. With none, this is the basic approach, and A* finds the distances.
struct SolveOptions {
    bool loneliestStart = false;       ///< 4.1.1
    bool reversedInitialPaths = false; ///< 4.1.2
    bool hypotenuse = false;           ///< 4.1.3: leaves the hypotenuse out.
    bool fingerprints = false;         ///< 4.1.4, as are the next five.
    bool diagonal = false;
    bool squareDiamond = false;
    bool wings = false;
    bool parallelogram = false;
    bool hourglass = false;
    bool babysitting = false;         ///< 4.1.5
    bool greedyShortestPaths = false; ///< 4.2.2
    bool parallelValidation = false;  ///< 4.3
    bool lookAhead = false;           ///< 4.4
    int threads = 0;                  ///< For parallel validation; 0 is all cores.

    /// ImplSolveBest.
    static SolveOptions best();

    friend bool operator==(const SolveOptions&, const SolveOptions&) = default;
};

/// The improvements of chapter 5.
struct SearchOptions {
    bool visitedInstances = false;  ///< 5.2, with reversal.
    bool lowerBounds = false;       ///< 5.1
    bool maximalInfeasible = false; ///< 5.3
    bool parallelLevels = false;    ///< 5.4, on SearchRun's threads.
    SolveOptions solve = SolveOptions::best();

    /// ImplSearchBest.
    static SearchOptions best();

    friend bool operator==(const SearchOptions&, const SearchOptions&) = default;
};

/// One improvement, for a menu or a command line.
template <class Options>
struct Switch {
    QString name;    ///< Such as `square-diamond`; the same in every language and release.
    QString title;   ///< Translated.
    QString summary; ///< Translated: one sentence on what it does.
    bool Options::* isOn = nullptr;
};

/// One of the implementations that chapter 7 compares.
template <class Options>
struct Preset {
    QString name;  ///< The same in every language and release.
    QString title; ///< Translated.
    Options options;
};

std::vector<Switch<SolveOptions>> solveSwitches();
std::vector<Switch<SearchOptions>> searchSwitches();
/// 7.1.1: `basic`, `greedy`, `fewer-starts`, `redundant-paths`, `best`. Each adds to the one before.
std::vector<Preset<SolveOptions>> solvePresets();
/// 7.2: `basic`, `lower-bounds`, `maximal-infeasible`, `best`. Each adds to the one before.
std::vector<Preset<SearchOptions>> searchPresets();

/// The names of switches or presets, in order.
template <class Entry>
QStringList namesOf(const std::vector<Entry>& entries) {
    QStringList names;
    for (const Entry& entry : entries) {
        names << entry.name;
    }
    return names;
}

/// The preset of that name. Throws an Error that lists the names.
SolveOptions solvePreset(const QString& name);
SearchOptions searchPreset(const QString& name);

/// Turns the named switch on or off; a search has the switches of Solve too. Throws an Error that lists them.
void setSwitch(SolveOptions& options, const QString& name, bool on);
void setSwitch(SearchOptions& options, const QString& name, bool on);

struct CountedSolution {
    Solution solution;               ///< A cycle is canonical.
    std::int64_t validatedPaths = 0; ///< As in Table 7.1; so far, if the solution is undecided.
};

/// Algorithm 1. Within its budget, neither the cycle nor the count depends on the threads. An infeasible
/// instance with `inf` may use up the budget unless fingerprints are on.
CountedSolution solve(const Instance& instance, const SolveOptions& options = SolveOptions::best(),
                      const Budget& budget = {});

/// Algorithm 2; blocks until it has all critical instances under the roof, or the budget ends. The budget's
/// memory also bounds the instances that wait. It does not list the maximal infeasible instances, since
/// Algorithm 3 finds only some. Throws Error, before any work, as `requireSearchable` does.
SearchResult search(SearchSpace space, const SearchOptions& options = SearchOptions::best(),
                    const SearchRun& run = {});

/// Throws Error for an m out of range, or if there is no roof.
void requireSearchable(SearchSpace space);

} // namespace patrol::thesis

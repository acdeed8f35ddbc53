// All that the window says about one instance.
#pragma once

#include "argue/argument.h"

#include <patrol/explain.h>

#include <functional>
#include <memory>

namespace patrol::verdict {

enum class Engine { Fast, Thesis };

struct Question {
    Instance instance;
    /// Decides the instance and finds its cycle. Criticality and reasons always come from the fast engine.
    Engine engine = Engine::Fast;
    Cycle knownCycle; ///< Empty, or a solution cycle that is already at hand.

    friend bool operator==(const Question&, const Question&) = default;
};

/// One station's waiting time made one step less, and the conflict that results.
struct Lowering {
    Station station = 0;
    std::vector<Station> conflict;
};

struct Analysis {
    Question question;
    /// Undecided also while a feasible instance is tested for criticality.
    Verdict verdict = Verdict::Undecided;
    Solution solution;

    std::optional<std::vector<Station>> conflict; ///< If infeasible, as are the next three.
    std::vector<Instance> repairs;
    Cycle nearMiss;
    std::shared_ptr<const argue::Argument> argument;
    std::optional<Instance> tightened; ///< If feasible.
    std::vector<Lowering> lowerings;   ///< If critical: each station whose waiting time is above 1.

    bool finished = false;
    std::optional<Interruption> interruption; ///< Why it finished with something missing.

    bool hasSchedule() const { return solution.feasibility == Feasibility::Feasible; }
};

/// What is known before any work.
Analysis startAnalysis(const Question& question);

/// Blocks until all is known or the budget ends. `report` is told each time more is known, and last of all
/// with `finished` set.
void analyse(const Question& question, const Budget& budget,
             const std::function<void(const Analysis&)>& report);

} // namespace patrol::verdict

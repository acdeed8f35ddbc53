// Algorithm 1 from end to end: the zigzags where the robots have nothing to share, and paths otherwise.
#include "thesis/solve.h"

#include "model/line.h"
#include "thesis/babysitting.h"
#include "thesis/initial_paths.h"

#include <QThreadPool>

#include <algorithm>

namespace patrol::thesis {
namespace {

/// Scenario 1, and the shared zones in which one robot stays at an end or could do all the work (6.2.1).
bool zigzagsDecide(const Instance& instance) {
    const std::optional<Stretch> zone = sharedZone(instance);
    return !zone || zone->last == 0 || zone->first == instance.m() || *zone == Stretch{0, instance.m()};
}

Solution solutionFrom(const Instance& instance, const std::optional<Cycle>& cycle) {
    if (!cycle) {
        return {Feasibility::Infeasible};
    }
    if (!solves(*cycle, instance)) {
        throw std::logic_error("Algorithm 1 closed a cycle that is no solution");
    }
    return {Feasibility::Feasible, cycle->canonical()};
}

/// Giving gigabytes back to the system takes longer than a cancellation may.
void releaseInBackground(std::shared_ptr<PathSearch> search) {
    constexpr std::size_t quickToRelease = std::size_t{64} << 20U;
    if (search->bytes() > quickToRelease) {
        QThreadPool::globalInstance()->start([search = std::move(search)]() mutable { search.reset(); });
    }
}

CountedSolution runAlgorithmOne(const Instance& instance, const SolveOptions& options,
                                const Allowance& allowance, Trace* trace = nullptr, int mostSteps = 0) {
    CountedSolution result;
    std::shared_ptr<PathSearch> search;
    try {
        allowance.poll();
        if (zigzagsDecide(instance)) {
            return {solutionFrom(instance, fittingBilliardBallCycle(instance))};
        }
        search = std::make_shared<PathSearch>(instance, options, allowance);
        if (trace != nullptr) {
            search->record(*trace, mostSteps);
        }
        if (!options.babysitting || !decideByBabysitting(*search)) {
            makeInitialPaths(*search, options);
            search->extendToTheEnd();
        }
        result.solution = solutionFrom(instance, search->cycle());
    } catch (const Interrupted& interrupted) {
        result.solution.interruption = interrupted.cause;
    } catch (const std::bad_alloc&) {
        result.solution.interruption = Interruption::OutOfMemory;
    }
    if (search) {
        result.validatedPaths = search->validatedPaths();
        if (trace != nullptr) {
            search->finishTrace();
        }
        if (result.solution.interruption == Interruption::Cancelled) {
            releaseInBackground(std::move(search));
        }
    }
    return result;
}

} // namespace

CountedSolution solve(const Instance& instance, const SolveOptions& options, const Budget& budget) {
    return runAlgorithmOne(instance, options, {budget});
}

Solution solveOrInterrupt(const Instance& instance, const SolveOptions& options, const Allowance& allowance) {
    Solution solution = runAlgorithmOne(instance, options, allowance).solution;
    if (solution.interruption) {
        throw Interrupted{*solution.interruption};
    }
    return solution;
}

Trace trace(const Instance& instance, const SolveOptions& options, int mostSteps, const Budget& budget) {
    Trace recorded;
    recorded.result = runAlgorithmOne(instance, options, {budget}, &recorded, mostSteps);
    return recorded;
}

std::vector<Position> Trace::positionsOf(int link) const {
    std::vector<Position> positions;
    for (std::optional<int> index = link; index; index = links[*index].previous) {
        positions.push_back(links[*index].position);
    }
    std::reverse(positions.begin(), positions.end());
    return positions;
}

} // namespace patrol::thesis

// The loop of Algorithm 1: all valid paths of one length are extended before any longer one. A feasible
// instance has a solution cycle, so it is met; in an infeasible one all paths end (Proposition 3.2).
#pragma once

#include "thesis/fingerprints.h"
#include "thesis/redundant_paths.h"

namespace patrol::thesis {

/// Whether a path may be extended to a neighbour. An empty one allows all.
using StepFilter = std::function<bool(const Path&, Vertex)>;

class PathSearch {
public:
    PathSearch(const Instance& instance, const SolveOptions& options, Allowance allowance);

    const Terrain& terrain() const { return terrain_; }
    const std::optional<Cycle>& cycle() const { return cycle_; }
    std::int64_t validatedPaths() const { return validatedPaths_; }
    std::size_t bytes() const;

    /// Records each step from now on. One more than `mostSteps` interrupts the search.
    void record(Trace& trace, int mostSteps);
    /// Completes what `record` began.
    void finishTrace() const;

    /// Starts on a new goal, with no fingerprints yet. The first `initialLength` steps are prescribed.
    void aimAt(Goal goal, int initialLength);
    /// Makes the paths of no steps at these vertices the waiting ones.
    void startAt(std::span<const Vertex> vertices);
    /// Replaces the waiting paths by those a step longer; by none if a solution cycle is found.
    void extend(const StepFilter& mayStep = {});
    void extendToTheEnd();

    bool isOver() const { return waiting_.isEmpty(); }
    /// Swaps the waiting paths with those set aside, which at first are none.
    void swapWithSetAside() { std::swap(waiting_, setAside_); }
    /// Lets the paths set aside wait too. They must be as long as the waiting ones.
    void rejoinSetAside();

private:
    struct Link {
        RecordIndex previous = 0; ///< Its own index at the start of a path.
        Vertex vertex = 0;
    };
    /// A validated path, judged as far as that can be done without the other paths.
    struct Candidate {
        Path path;
        Fate fate = Fate::Kept;
        Lateness late;
        std::optional<Redundancy> redundancy;
        int validated = 0; ///< In its batch, with this one.
    };
    struct Batch {
        std::vector<Candidate> candidates; ///< The dropped ones only when recording.
        int validated = 0;
    };

    void validate(RecordIndex first, const StepFilter& mayStep, Batch& batch) const;
    void merge(Batch& batch);
    void note(const Candidate& candidate, std::optional<RecordIndex> twin);
    Cycle cycleOf(const Candidate& solution) const;

    SolveOptions options_;
    Allowance allowance_;
    Terrain terrain_;
    Goal goal_ = Goal::Cycle;
    int initialLength_ = 1;
    Records<Link> trail_;
    Paths waiting_;
    Paths longer_;
    Paths setAside_;
    Fingerprints fingerprints_;
    std::vector<Batch> batches_;
    std::optional<Cycle> cycle_;
    std::int64_t validatedPaths_ = 0;
    Trace* trace_ = nullptr;
    int mostSteps_ = 0;
};

} // namespace patrol::thesis

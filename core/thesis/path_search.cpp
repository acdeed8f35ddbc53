#include "thesis/path_search.h"

#include "model/threads.h"
#include "thesis/look_ahead.h"
#include "thesis/parallel.h"

#include <algorithm>

namespace patrol::thesis {
namespace {

constexpr RecordIndex pathsPerBatch = 256;
/// Enough work to pay for starting a thread.
constexpr int batchesPerThread = 16;
constexpr int mostBatchesAtOnce = 256;

bool isSolution(Fate fate) {
    return fate == Fate::Solution || fate == Fate::SolutionThereAndBack;
}

} // namespace

PathSearch::PathSearch(const Instance& instance, const SolveOptions& options, Allowance allowance)
    : options_(options), allowance_(std::move(allowance)), terrain_(instance, options, allowance_),
      waiting_(Path::width(instance)), longer_(waiting_), setAside_(waiting_), fingerprints_(instance) {}

std::size_t PathSearch::bytes() const {
    return trail_.bytes() + waiting_.bytes() + longer_.bytes() + setAside_.bytes() + fingerprints_.bytes();
}

void PathSearch::aimAt(Goal goal, int initialLength) {
    goal_ = goal;
    initialLength_ = initialLength;
    fingerprints_ = Fingerprints(terrain_.instance());
}

void PathSearch::startAt(std::span<const Vertex> vertices) {
    waiting_ = Paths(waiting_.width());
    for (const Vertex vertex : vertices) {
        Path path = pathAt(terrain_, vertex);
        path.link = trail_.append({trail_.size(), vertex});
        waiting_.append(path);
    }
}

void PathSearch::rejoinSetAside() {
    for (RecordIndex index = 0; index < setAside_.size() && !cycle_; ++index) {
        if (index % pathsPerBatch == 0) {
            allowance_.poll();
            allowance_.requireRoomFor(bytes());
        }
        waiting_.append(setAside_[index]);
    }
    setAside_ = Paths(waiting_.width());
}

void PathSearch::extend(const StepFilter& mayStep) {
    const int threads =
        options_.parallelValidation ? std::min(threadCount(options_.threads), mostBatchesAtOnce) : 1;
    const int atOnce = threads == 1 ? 1 : std::min(threads * batchesPerThread, mostBatchesAtOnce);
    for (RecordIndex first = 0; first < waiting_.size() && !cycle_; first += atOnce * pathsPerBatch) {
        const int count =
            std::min(atOnce, static_cast<int>((waiting_.size() - first - 1) / pathsPerBatch) + 1);
        batches_.resize(std::max<std::size_t>(batches_.size(), count));
        forEachTask(count, threads, allowance_,
                    [&](int batch) { validate(first + batch * pathsPerBatch, mayStep, batches_[batch]); });
        for (int batch = 0; batch < count && !cycle_; ++batch) {
            allowance_.poll();
            allowance_.requireRoomFor(bytes());
            merge(batches_[batch]);
        }
    }
    waiting_ = std::exchange(longer_, Paths(waiting_.width()));
    if (cycle_) {
        waiting_ = longer_;
    }
}

void PathSearch::extendToTheEnd() {
    while (!isOver()) {
        extend();
    }
}

void PathSearch::validate(RecordIndex first, const StepFilter& mayStep, Batch& batch) const {
    const Instance& instance = terrain_.instance();
    batch.candidates.clear();
    batch.validated = 0;
    for (RecordIndex index = first; index < std::min(first + pathsPerBatch, waiting_.size()); ++index) {
        const Path path = waiting_[index];
        const Extender extender(terrain_, path);
        for (const Vertex next : terrain_.neighbours(path.end)) {
            if (mayStep && !mayStep(path, next)) {
                continue;
            }
            ++batch.validated;
            if (const std::optional<Station> late = extender.lateStation(next)) {
                if (trace_ != nullptr) {
                    const Path invalid{.link = path.link, .end = static_cast<std::uint16_t>(next)};
                    batch.candidates.push_back(
                        {invalid, Fate::Invalid, extender.latenessOf(*late, next), {}, batch.validated});
                }
                continue;
            }
            Candidate candidate{extender.extendedTo(next)};
            if (closesAsSolution(instance, candidate.path)) {
                candidate.fate = Fate::Solution;
            } else {
                candidate.redundancy =
                    findRedundancy(terrain_, options_, path, terrain_.position(next), initialLength_);
            }
            if (candidate.redundancy) {
                candidate.fate = candidate.redundancy->shape;
            } else if (options_.lookAhead && candidate.fate == Fate::Kept) {
                ++batch.validated;
                if (solvesThereAndBack(instance, candidate.path)) {
                    candidate.fate = Fate::SolutionThereAndBack;
                }
            }
            if (!candidate.redundancy || trace_ != nullptr) {
                candidate.validated = batch.validated;
                batch.candidates.push_back(candidate);
            }
        }
    }
}

void PathSearch::merge(Batch& batch) {
    const std::int64_t before = validatedPaths_;
    for (Candidate& candidate : batch.candidates) {
        if (trace_ != nullptr && std::ssize(trace_->steps) == mostSteps_) {
            throw Interrupted{Interruption::OutOfMemory};
        }
        validatedPaths_ = before + candidate.validated;
        const Link link{std::exchange(candidate.path.link, trail_.size()), candidate.path.end};
        std::optional<RecordIndex> twin;
        if (candidate.fate == Fate::Kept && options_.fingerprints) {
            twin = fingerprints_.findTwin(candidate.path, allowance_);
            candidate.fate = twin ? Fate::Fingerprint : Fate::Kept;
        }
        if (!twin || trace_ != nullptr) {
            trail_.append(link);
        }
        if (trace_ != nullptr) {
            note(candidate, twin);
        }
        if (isSolution(candidate.fate)) {
            cycle_ = cycleOf(candidate);
            return;
        }
        if (candidate.fate == Fate::Kept) {
            longer_.append(candidate.path);
        }
    }
    validatedPaths_ = before + batch.validated;
}

Cycle PathSearch::cycleOf(const Candidate& solution) const {
    std::vector<Vertex> vertices;
    for (Link link = trail_[solution.path.link]; std::ssize(vertices) <= solution.path.length;
         link = trail_[link.previous]) {
        vertices.push_back(link.vertex);
    }
    if (solution.fate == Fate::SolutionThereAndBack) {
        const std::vector<Vertex> back(vertices.rbegin() + 1, vertices.rend());
        vertices.insert(vertices.end(), back.begin(), back.end());
    }
    vertices.pop_back();
    return terrain_.line().toCycle(vertices).canonical();
}

void PathSearch::record(Trace& trace, int mostSteps) {
    trace_ = &trace;
    mostSteps_ = mostSteps;
}

void PathSearch::note(const Candidate& candidate, std::optional<RecordIndex> twin) {
    std::optional<RecordIndex> better = twin;
    if (const std::optional<Redundancy>& redundancy = candidate.redundancy) {
        RecordIndex link = candidate.path.link;
        for (int step = 0; step < redundancy->steps; ++step) {
            link = trail_[link].previous;
        }
        for (const Position via : std::span(redundancy->via).first(redundancy->viaCount)) {
            link = trail_.append({link, *terrain_.line().vertexAt(via)});
        }
        better = trail_.append({link, candidate.path.end});
    }
    trace_->steps.push_back({goal_, candidate.fate, static_cast<int>(candidate.path.link), better,
                             candidate.late, validatedPaths_});
}

void PathSearch::finishTrace() const {
    for (RecordIndex index = 0; index < trail_.size(); ++index) {
        const Link link = trail_[index];
        trace_->links.push_back({link.previous == index ? std::nullopt : std::optional<int>(link.previous),
                                 terrain_.position(link.vertex)});
    }
}

} // namespace patrol::thesis

// One stage of a round: follows states until a robot is bound for the target, keeping the maximal ones.
// States are taken in slices, which threads share in a way that leaves no trace in the result.
#if defined(PATROL_EVENT_STAGE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_EVENT_STAGE_INL_H
#undef PATROL_EVENT_STAGE_INL_H
#else
#define PATROL_EVENT_STAGE_INL_H
#endif

#include "planner/appraisal-inl.h"
#include "planner/headings-inl.h"
#include "planner/parallel.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class T>
class EventStage {
public:
    using Mark = Trail::Mark;

    EventStage(const planner::EventTask& task, const EventTables<T>& tables, Headings<T>& headings,
               planner::Beam beam, int threads)
        : tables_(tables), appraisal_(task, tables), lanes_(appraisal_.sketchLanes()), headings_(headings),
          beam_(beam), threads_(threads), size_(tables.size()) {}

    static Vertex codeOf(planner::Event event) { return event.slot * Map::mostStations + event.to; }
    static planner::Event eventOf(Vertex code) {
        return {code / Map::mostStations, code % Map::mostStations};
    }

    /// Each state has a mark. The seeds have the first, and the trail holds the events that led to the
    /// others.
    const Trail& trail() const { return trail_; }
    int node(Mark mark) const { return nodes_[mark]; }
    const T* values(Mark mark) const { return &blocks_[mark / blockStates][mark % blockStates * size_]; }
    bool droppedAny() const { return droppedAny_; }
    std::int64_t work() const { return work_; }
    std::size_t bytes() const { return blocks_.size() * blockStates * (size_ * sizeof(T) + bytesPerState); }

    void begin(int target) {
        for (const int node : nodes_) {
            antichains_[node].clear();
        }
        target_ = target;
        trail_.clear();
        nodes_.clear();
        next_ = 0;
    }

    /// Seeds should not cover each other.
    void seed(int node, const T* state) {
        antichains_.resize(headings_.size());
        antichains_[node].append(appraisal_.sketch(state), lanes_, keep(node, state, Trail::none, 0));
    }

    bool isDone() const { return next_ == trail_.size(); }

    void runSlice() {
        slice_.clear();
        for (std::int64_t load = 0; !isDone() && load < sliceLoad; ++next_) {
            if (!trail_.isRetired(next_) && !hasArrived(next_)) {
                headings_.open(nodes_[next_]);
                slice_.push_back(next_);
                load += std::ssize(headings_[nodes_[next_]].exits) *
                        (size_ + antichains_[nodes_[next_]].cost() / 16);
            }
        }
        antichains_.resize(headings_.size());
        const int threads = lastWork_ > workWorthSharing ? threads_ : 1;
        const int partCount = threads == 1 ? 1 : 16 * threads;
        parts_.resize(std::max<std::size_t>(parts_.size(), partCount));
        const std::int64_t before = work_;
        planner::forEachInParallel(partCount, threads, [&](int part) {
            const std::size_t first = slice_.size() * part / partCount;
            expand(std::span(slice_).subspan(first, slice_.size() * (part + 1) / partCount - first),
                   parts_[part]);
        });
        group(std::span(parts_).first(partCount));
        planner::forEachInParallel(static_cast<int>(groups_.size()), threads,
                                   [&](int index) { sift(groups_[index]); });
        for (Group& group : groups_) {
            droppedAny_ = droppedAny_ || group.droppedAny;
            work_ += group.work;
            for (Candidate* candidate : group.candidates) {
                candidate->mark =
                    keep(candidate->node, candidate->values, candidate->parent, candidate->event);
            }
        }
        planner::forEachInParallel(static_cast<int>(groups_.size()), threads,
                                   [&](int index) { admit(groups_[index]); });
        lastWork_ = work_ - before;
    }

    std::vector<Mark> arrivals() const {
        std::vector<Mark> marks;
        for (Mark mark = 0; mark < trail_.size(); ++mark) {
            if (!trail_.isRetired(mark) && hasArrived(mark)) {
                marks.push_back(mark);
            }
        }
        return marks;
    }

private:
    struct Candidate {
        Sketch sketch;
        const T* values;
        T worth;
        int node;
        Mark parent;
        Vertex event;
        Mark mark;
    };

    struct alignas(64) Part {
        std::vector<Candidate> candidates;
        std::vector<T> values;
        std::int64_t work = 0;
    };

    /// The candidates at one node.
    struct Group {
        std::span<Candidate*> candidates;
        std::int64_t work = 0;
        bool droppedAny = false;
    };

    static constexpr int blockStates = 512;
    /// With its links, and room for their tables to double.
    static constexpr std::size_t bytesPerState = IndexedAntichain::bytesPerState + 60;
    static constexpr std::int64_t sliceLoad = 1 << 20;
    static constexpr std::int64_t workOfEvent = 100;
    static constexpr std::int64_t workWorthSharing = 1 << 20;

    bool hasArrived(Mark mark) const { return headings_.has(nodes_[mark], target_); }

    Mark keep(int node, const T* state, Mark parent, Vertex event) {
        const Mark mark = trail_.extend(parent, event);
        if (mark / blockStates == std::ssize(blocks_)) {
            blocks_.push_back(std::make_unique_for_overwrite<T[]>(blockStates * size_));
        }
        std::copy_n(state, size_, &blocks_[mark / blockStates][mark % blockStates * size_]);
        nodes_.push_back(node);
        return mark;
    }

    void expand(std::span<const Mark> marks, Part& part) const {
        if constexpr (sizeof(T) == 4) {
            switch (tables_.robots() * 1000 + tables_.width()) {
            case 1016:
                return expandWith<1, 16>(marks, part);
            case 2008:
                return expandWith<2, 8>(marks, part);
            case 2016:
                return expandWith<2, 16>(marks, part);
            case 3008:
                return expandWith<3, 8>(marks, part);
            case 3016:
                return expandWith<3, 16>(marks, part);
            default:
                break;
            }
        }
        expandWith<0, 0>(marks, part);
    }

    /// Finds the successors that no kept state covers.
    template <int Robots, int Width>
    HWY_NOINLINE void expandWith(std::span<const Mark> marks, Part& part) const {
        const EventSteps<T, Robots, Width> steps(tables_);
        std::size_t most = 2;
        for (const Mark mark : marks) {
            most += headings_[nodes_[mark]].exits.size();
        }
        part.values.resize(std::max(part.values.size(), most * size_));
        part.candidates.clear();
        part.work = 0;
        T* const served = part.values.data();
        T* state = served + size_;
        for (const Mark mark : marks) {
            const auto& here = headings_[nodes_[mark]];
            int slot = -1;
            bool canServe = false;
            for (const auto& [move, node] : here.exits) {
                if (std::exchange(slot, move.event.slot) != move.event.slot) {
                    canServe = steps.serve(values(mark), slot, move.from, served);
                }
                part.work += canServe ? workOfEvent : 0;
                if (!canServe || !steps.setOut(served, move, state)) {
                    continue;
                }
                const Sketch sketch = appraisal_.sketch(state);
                part.work += antichains_[node].cost();
                if (!antichains_[node].covers(sketch, lanes_, [&](Mark kept) HWY_ATTR {
                        return tables_.covers(values(kept), state);
                    })) {
                    part.candidates.push_back(
                        {sketch, state, appraisal_.worth(state), node, mark, codeOf(move.event)});
                    state += size_;
                }
            }
        }
    }

    void group(std::span<Part> parts) {
        ends_.resize(headings_.size());
        groups_.clear();
        touched_.clear();
        for (const Part& part : parts) {
            work_ += part.work;
            for (const Candidate& candidate : part.candidates) {
                if (ends_[candidate.node]++ == 0) {
                    touched_.push_back(candidate.node);
                }
            }
        }
        int total = 0;
        for (const int node : touched_) {
            total += std::exchange(ends_[node], total);
        }
        sorted_.resize(total);
        for (Part& part : parts) {
            for (Candidate& candidate : part.candidates) {
                sorted_[ends_[candidate.node]++] = &candidate;
            }
        }
        int first = 0;
        for (const int node : touched_) {
            groups_.push_back({std::span(sorted_).subspan(first, ends_[node] - first)});
            first = std::exchange(ends_[node], 0);
        }
    }

    /// Leaves the best candidates that no other covers.
    HWY_NOINLINE void sift(Group& group) const {
        const std::span<Candidate*> all = group.candidates;
        std::sort(all.begin(), all.end(), [](const Candidate* left, const Candidate* right) {
            return std::tie(right->worth, left->parent, left->event) <
                   std::tie(left->worth, right->parent, right->event);
        });
        int kept = 0;
        for (Candidate* const candidate : all) {
            int index = kept - 1;
            while (index >= 0 && !(all[index]->sketch.covers(candidate->sketch) &&
                                   tables_.covers(all[index]->values, candidate->values))) {
                --index;
            }
            group.work += kept - index;
            if (index >= 0) {
                continue;
            }
            if (kept == beam_) {
                group.droppedAny = true;
                break;
            }
            all[kept++] = candidate;
        }
        group.candidates = all.first(kept);
        group.work += std::int64_t{kept} * antichains_[all.front()->node].cost();
    }

    HWY_NOINLINE void admit(const Group& group) {
        for (const Candidate* const candidate : group.candidates) {
            antichains_[candidate->node].add(
                candidate->sketch, lanes_, candidate->mark, trail_,
                [&](Mark kept) HWY_ATTR { return tables_.covers(candidate->values, values(kept)); });
        }
    }

    const EventTables<T>& tables_;
    Appraisal<T> appraisal_;
    int lanes_;
    Headings<T>& headings_;
    planner::Beam beam_;
    int threads_;
    int size_;
    int target_ = 0;
    Trail trail_;
    std::vector<int> nodes_;
    std::vector<std::unique_ptr<T[]>> blocks_;
    std::vector<IndexedAntichain> antichains_;
    Mark next_ = 0;
    std::vector<Mark> slice_;
    std::vector<Part> parts_;
    std::vector<int> ends_;
    std::vector<int> touched_;
    std::vector<Candidate*> sorted_;
    std::vector<Group> groups_;
    bool droppedAny_ = false;
    std::int64_t work_ = 0;
    std::int64_t lastWork_ = 0;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

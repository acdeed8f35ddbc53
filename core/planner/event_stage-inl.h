// One stage of a round: follows states until a robot is bound for the target, keeping the maximal ones.
// States are taken in slices, which threads share in a way that leaves no trace in the result.
#if defined(PATROL_EVENT_STAGE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_EVENT_STAGE_INL_H
#undef PATROL_EVENT_STAGE_INL_H
#else
#define PATROL_EVENT_STAGE_INL_H
#endif

#include "planner/headings-inl.h"
#include "planner/parallel.h"
#include "solve/antichain-inl.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class T>
class EventStage {
public:
    using Mark = Trail::Mark;

    EventStage(const EventSteps<T>& steps, Headings<T>& headings, const planner::EventLimits& limits)
        : steps_(steps), headings_(headings), limits_(limits), size_(steps.size()) {}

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
        unripe_ = 0;
    }

    /// No seed may cover another. One that must move first does not count as having arrived.
    void seed(int node, const T* state, bool movesFirst) {
        antichains_.resize(headings_.size());
        const Mark mark = keep(node, state, Trail::none, 0);
        std::int32_t worth = 0;
        if (movesFirst) {
            unripe_ = mark + 1;
        } else {
            antichains_[node].append(steps_.sketch(state, worth), mark);
        }
    }

    bool isDone() const { return next_ == trail_.size(); }

    void runSlice() {
        slice_.clear();
        for (std::int64_t load = 0; !isDone() && load < sliceLoad; ++next_) {
            if (!trail_.isRetired(next_) && !hasArrived(next_)) {
                headings_.open(nodes_[next_]);
                slice_.push_back(next_);
                load += std::ssize(headings_[nodes_[next_]].exits) *
                        (size_ + antichains_[nodes_[next_]].size() / 64);
            }
        }
        antichains_.resize(headings_.size());
        const int threads = lastWork_ > workWorthSharing ? limits_.threads : 1;
        const int partCount = threads == 1 ? 1 : 4 * threads;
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
    using Sketch = typename EventSteps<T>::Sketch;

    struct Candidate {
        Sketch sketch;
        const T* values;
        std::int32_t worth;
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
    /// Its sketch, its links and a seed's copy, with room for their tables to double.
    static constexpr std::size_t bytesPerState = 160;
    static constexpr std::int64_t sliceLoad = 1 << 20;
    // Work is counted in comparisons of sketches.
    static constexpr std::int64_t workOfEvent = 100;
    static constexpr std::int64_t workWorthSharing = 1 << 20;

    bool hasArrived(Mark mark) const { return mark >= unripe_ && headings_.has(nodes_[mark], target_); }

    Mark keep(int node, const T* state, Mark parent, Vertex event) {
        const Mark mark = trail_.extend(parent, event);
        if (mark / blockStates == std::ssize(blocks_)) {
            blocks_.push_back(std::make_unique_for_overwrite<T[]>(blockStates * size_));
        }
        std::copy_n(state, size_, &blocks_[mark / blockStates][mark % blockStates * size_]);
        nodes_.push_back(node);
        return mark;
    }

    /// Finds the successors that no kept state covers.
    HWY_NOINLINE void expand(std::span<const Mark> marks, Part& part) const {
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
            for (const auto& [event, newSlot, node] : here.exits) {
                const int from = here.heading[event.slot];
                if (std::exchange(slot, event.slot) != event.slot) {
                    canServe = steps_.serve(values(mark), slot, from, served);
                }
                if (!canServe) {
                    continue;
                }
                part.work += workOfEvent;
                steps_.setOut(served, from, event, newSlot, state);
                if (!steps_.tighten(state, headings_[node].heading, headings_[node].reach.data())) {
                    continue;
                }
                std::int32_t worth = 0;
                const Sketch sketch = steps_.sketch(state, worth);
                part.work += antichains_[node].size() / 2;
                if (!antichains_[node].covers(
                        sketch, [&](Mark kept) HWY_ATTR { return steps_.covers(values(kept), state); })) {
                    part.candidates.push_back({sketch, state, worth, node, mark, codeOf(event)});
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
                                   steps_.covers(all[index]->values, candidate->values))) {
                --index;
            }
            group.work += kept - index;
            if (index < 0 && kept == limits_.beam) {
                group.droppedAny = true;
                break;
            }
            if (index < 0) {
                all[kept++] = candidate;
            }
        }
        group.candidates = all.first(kept);
        group.work += std::int64_t{kept} * antichains_[all.front()->node].size();
    }

    HWY_NOINLINE void admit(const Group& group) {
        for (const Candidate* const candidate : group.candidates) {
            antichains_[candidate->node].add(
                candidate->sketch, candidate->mark, trail_,
                [&](Mark kept) HWY_ATTR { return steps_.covers(candidate->values, values(kept)); });
        }
    }

    const EventSteps<T>& steps_;
    Headings<T>& headings_;
    const planner::EventLimits& limits_;
    int size_;
    int target_ = 0;
    Trail trail_;
    std::vector<int> nodes_;
    std::vector<std::unique_ptr<T[]>> blocks_;
    std::vector<Antichain<Sketch>> antichains_;
    Mark next_ = 0;
    Mark unripe_ = 0;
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

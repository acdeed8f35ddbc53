// The shortest solution cycle, breadth first from each position on the origin. A path is summed up by its
// slack and by its lead: the slack that each property had left before its first visit, or 0 until then. A
// path can be dropped for one that is no longer and has at least as much of both.
#if defined(PATROL_LOOPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_LOOPS_INL_H
#undef PATROL_LOOPS_INL_H
#else
#define PATROL_LOOPS_INL_H
#endif

#include "solve/kernels.h"
#include "solve/lanes-inl.h"
#include "solve/trail.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class L>
class Loops {
public:
    Loops(const LoopTask& task, const Budget& budget)
        : task_(task), graph_(task.graph), budget_(budget), limit_(task.shorterThan),
          distances_(graph_.vertexCount()), known_(graph_.vertexCount()) {
        for (Property property = 0; property < graph_.propertyCount(); ++property) {
            // No gap is longer than its cycle, which makes `inf` finite too.
            times_.set(property, std::min(task.times[property].steps(), task.shorterThan));
            for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
                distances_[vertex].set(property, std::min<int>(graph_.distance(vertex, property), L::top));
            }
        }
    }

    LoopOutcome run() {
        for (Vertex home = 0; home < graph_.vertexCount(); ++home) {
            if (graph_.has(home, task_.origin) && !searchFrom(home)) {
                return {std::move(best_), false};
            }
        }
        return {std::move(best_), true};
    }

private:
    using Summary = Lanes<typename L::Value, 2 * L::count>;

    struct Path {
        L slack;
        L lead;
        Trail::Mark mark;
    };

    struct Known {
        std::vector<Summary> summaries;
        std::vector<Trail::Mark> marks;
    };

    bool searchFrom(Vertex home) {
        home_ = home;
        trail_.clear();
        for (Known& known : known_) {
            known.summaries.clear();
            known.marks.clear();
        }
        const L start = times_.minus(distances_[home]);
        // The first visit comes after start - lead + 1 steps, and must come within the slack at the end.
        closing_ = start.atMost(distances_[home].mask());
        std::vector<Path> layer{{start, refill(home), trail_.extend(Trail::none, home)}};
        for (int length = 1; length < limit_ && !layer.empty(); ++length) {
            layerStart_ = trail_.size();
            next_.clear();
            for (const Path& path : layer) {
                if (!trail_.isRetired(path.mark) && extend(path, length)) {
                    return true;
                }
                if (work_ > task_.workLimit || (path.mark % 64 == 0 && budget_.interruption())) {
                    return false;
                }
            }
            std::swap(layer, next_);
        }
        return true;
    }

    HWY_INLINE L refill(Vertex vertex) const { return times_.minus(distances_[vertex].mask()); }

    /// True if one more step closes a solution cycle.
    bool extend(const Path& path, int length) {
        const L one = L::all(1);
        const L stepsLeft =
            L::all(static_cast<typename L::Value>(std::min<int>(limit_ - 1 - length, L::top)));
        for (const Vertex vertex : graph_.neighbours(trail_.vertex(path.mark))) {
            const L& distance = distances_[vertex];
            const L slack = path.slack.minus(one).atLeast(refill(vertex));
            const L lead = path.lead.orElse(path.slack.minus(distance.mask()));
            // Unvisited properties must be seen on the way, and then home's own.
            const L detours = distance.plus(distances_[home_]).minus(lead.mask());
            work_ += 8;
            if (!slack.covers(distance) ||
                !stepsLeft.covers(detours.atLeast(distance.minus(distances_[home_])))) {
                continue;
            }
            if (vertex == home_ && lead.covers(times_.atMost(one)) &&
                slack.covers(closing_.minus(lead.minus(one)))) {
                best_ = trail_.verticesAfter(Trail::none, path.mark);
                limit_ = length;
                return true;
            }
            if (admit(vertex, slack, task_.exact ? lead : lead.atMost(one))) {
                next_.push_back({slack, lead, trail_.extend(path.mark, vertex)});
            }
        }
        return false;
    }

    HWY_INLINE bool admit(Vertex vertex, const L& slack, const L& lead) {
        const std::array<L, 2> halves{slack, lead};
        const auto summary = Summary::readFrom(reinterpret_cast<const typename L::Value*>(&halves));
        auto& [summaries, marks] = known_[vertex];
        const int count = static_cast<int>(summaries.size());
        for (int index = count - 1; index >= 0; --index) {
            if (summaries[index].covers(summary)) {
                work_ += count - index;
                return false;
            }
        }
        work_ += count;
        // Only a path of the same length is made needless; a shorter one may still close sooner.
        for (int index = count - 1; index >= 0 && marks[index] >= layerStart_; --index) {
            if (summary.covers(summaries[index])) {
                trail_.setRetired(marks[index], true);
                summaries[index] = summaries.back();
                marks[index] = marks.back();
                summaries.pop_back();
                marks.pop_back();
            }
        }
        summaries.push_back(summary);
        marks.push_back(trail_.size());
        return true;
    }

    const LoopTask& task_;
    const PositionGraph& graph_;
    const Budget& budget_;
    int limit_;
    L times_;
    L closing_;
    std::vector<L> distances_;
    std::vector<Known> known_;
    std::vector<Path> next_;
    Trail trail_;
    Trail::Mark layerStart_ = 0;
    Vertex home_ = 0;
    std::vector<Vertex> best_;
    std::int64_t work_ = 0;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

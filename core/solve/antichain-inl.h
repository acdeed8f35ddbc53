// The maximal states at one position: a state that another covers can do nothing that the other cannot.
#if defined(PATROL_ANTICHAIN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_ANTICHAIN_INL_H
#undef PATROL_ANTICHAIN_INL_H
#else
#define PATROL_ANTICHAIN_INL_H
#endif

#include "solve/lanes-inl.h"
#include "solve/trail.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

// Most antichains hold a handful of states, so mispredicted branches cost more than comparisons. Hence the
// scans in groups of four. To fill those there are zeros in front, which cover no legal state, and the
// greatest values behind, which hardly any state covers.
template <class L>
class Antichain {
public:
    int size() const { return end_ - padding; }
    const L& slack(int index) const { return slacks_[padding + index]; }
    Trail::Mark mark(int index) const { return marks_[padding + index]; }
    void clear() { end_ = padding; }

    /// A state is most often covered by one of its own age.
    HWY_INLINE bool newestCover(const L& slack) const { return anyCovers(end_ - padding, slack); }

    HWY_INLINE bool olderCover(const L& slack) const {
        for (int end = end_ - padding; end > padding; end -= padding) {
            if (anyCovers(end - padding, slack)) {
                return true;
            }
        }
        return false;
    }

    /// Where the lanes are only a sketch of the states: `confirm(mark)` says if that one really covers.
    template <class Confirm>
    HWY_INLINE bool covers(const L& sketch, const Confirm& confirm) const {
        for (int end = end_; end > padding; end -= padding) {
            if (!anyCovers(end - padding, sketch)) {
                continue;
            }
            for (int index = end - 1; index >= end - padding; --index) {
                if (slacks_[index].covers(sketch) && confirm(marks_[index])) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Adds a state that is not covered. Those that it covers leave, and are retired on the trail.
    HWY_INLINE void add(const L slack, Trail::Mark mark, Trail& trail) {
        add(slack, mark, trail, [](Trail::Mark) { return true; });
    }

    /// For a sketch: `confirm(mark)` says if that one is really covered.
    template <class Confirm>
    HWY_INLINE void add(const L slack, Trail::Mark mark, Trail& trail, const Confirm& confirm) {
        bool coversAny = false;
        for (int first = padding; first < end_; first += padding) {
            coversAny |= slack.coversAny(&slacks_[first]);
        }
        if (coversAny) {
            L* const slacks = slacks_.data();
            Trail::Mark* const marks = marks_.data();
            int kept = padding;
            for (int index = padding, end = end_; index < end; ++index) {
                const bool covered = slack.covers(slacks[index]) && confirm(marks[index]);
                trail.setRetired(marks[index], covered);
                slacks[kept] = slacks[index];
                marks[kept] = marks[index];
                kept += covered ? 0 : 1;
            }
            end_ = kept;
        }
        append(slack, mark);
    }

    /// Adds a state that neither covers nor is covered.
    HWY_INLINE void append(const L& slack, Trail::Mark mark) {
        const int last = end_;
        if (HWY_UNLIKELY(last + padding > std::ssize(marks_))) {
            slacks_.resize(2 * marks_.size());
            marks_.resize(2 * marks_.size());
        }
        marks_[last] = mark;
        end_ = last + 1;
        L* const slacks = &slacks_[last];
        slacks[0] = slack;
        slacks[1] = slacks[2] = slacks[3] = L::all(L::top);
    }

private:
    static constexpr int padding = 4;

    HWY_INLINE bool anyCovers(int first, const L& slack) const {
        return slack.isCoveredByAny(&slacks_[first]);
    }

    std::vector<L> slacks_ = std::vector<L>(2 * padding);
    std::vector<Trail::Mark> marks_ = std::vector<Trail::Mark>(2 * padding);
    int end_ = padding;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

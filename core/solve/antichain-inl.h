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

template <class L>
class Antichain {
public:
    int size() const { return static_cast<int>(slacks_.size()); }
    const L& slack(int index) const { return slacks_[index]; }
    Trail::Mark mark(int index) const { return marks_[index]; }

    void clear() {
        slacks_.clear();
        marks_.clear();
    }

    /// Newest first, since a state is most often covered by one of its own age.
    HWY_INLINE bool covers(const L& slack) const {
        for (int index = size() - 1; index >= 0; --index) {
            if (slacks_[index].covers(slack)) {
                return true;
            }
        }
        return false;
    }

    /// Adds a state that is not covered. Those that it covers leave, and are retired on the trail.
    HWY_INLINE void add(const L& slack, Trail::Mark mark, Trail& trail) {
        for (int index = size() - 1; index >= 0; --index) {
            if (slack.covers(slacks_[index])) {
                trail.retire(marks_[index]);
                slacks_[index] = slacks_.back();
                marks_[index] = marks_.back();
                slacks_.pop_back();
                marks_.pop_back();
            }
        }
        slacks_.push_back(slack);
        marks_.push_back(mark);
    }

private:
    std::vector<L> slacks_;
    std::vector<Trail::Mark> marks_;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

// What a search wants to know about a state besides its successors: its sketch and its worth.
#if defined(PATROL_APPRAISAL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_APPRAISAL_INL_H
#undef PATROL_APPRAISAL_INL_H
#else
#define PATROL_APPRAISAL_INL_H
#endif

#include "planner/event_tables-inl.h"
#include "planner/indexed_antichain-inl.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class T>
class Appraisal {
public:
    Appraisal(const planner::EventTask& task, const EventTables<T>& tables)
        : robots_(task.robots), count_(task.size()), width_(tables.width()) {
        for (const std::vector<std::int64_t>& row : task.travel) {
            floor_ = std::max(floor_, static_cast<T>(*std::max_element(row.begin(), row.end()) / 2));
        }
        floor_ = robots_ == 1 ? 0 : floor_;
        for (int lane = 0; lane < sketchLanes(); ++lane) {
            const std::int64_t span =
                std::min<std::int64_t>(task.waits[lane % count_], Steps::range) + floor_;
            scales_[lane] = static_cast<std::int32_t>(
                std::min<std::int64_t>(INT16_MAX, (246 << 16) / (1 + (span >> shift))));
        }
    }

    int sketchLanes() const { return std::min(robots_ * count_, Sketch::count); }

    HWY_INLINE Sketch sketch(const T* state) const {
        std::array<T, Sketch::count + 8> heights{};
        for (int slot = 0; slot < robots_; ++slot) {
            for (int lane = 0; lane < count_ && slot * count_ + lane < Sketch::count; lane += Steps::step) {
                const auto value =
                    hn::Min(Steps::load(state + slot * width_ + lane), Steps::all(2 * Steps::range));
                const auto height = hn::Max(hn::Add(value, Steps::all(floor_)), Steps::all(0));
                Steps::store(hn::ShiftRight<shift>(height), &heights[slot * count_ + lane]);
            }
        }
        Sketch result;
        for (int lane = 0; lane < Sketch::count; ++lane) {
            result.set(lane,
                       std::min(255, 1 + (static_cast<std::int32_t>(heights[lane]) * scales_[lane] >> 16)));
        }
        return result;
    }

    /// Rises with every slack.
    HWY_INLINE T worth(const T* state) const {
        auto sum = Steps::all(0);
        for (int lane = 0; lane < robots_ * width_; lane += Steps::step) {
            sum =
                hn::Add(sum, hn::ShiftRight<8>(hn::Min(Steps::load(state + lane), Steps::all(Steps::range))));
        }
        return hn::GetLane(hn::SumOfLanes(typename Steps::Tag(), sum));
    }

private:
    using Steps = Ticks<T>;

    static constexpr int shift = Steps::rangeBits - 14;

    int robots_;
    int count_;
    int width_;
    T floor_ = 0; ///< A sketch sees no slack below minus this.
    std::array<std::int32_t, Sketch::count> scales_{};
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

// The times of a task, laid out in lanes.
#if defined(PATROL_EVENT_TABLES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_EVENT_TABLES_INL_H
#undef PATROL_EVENT_TABLES_INL_H
#else
#define PATROL_EVENT_TABLES_INL_H
#endif

#include "planner/events.h"
#include "solve/lanes-inl.h"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

/// Rows of signed times, whose length is a multiple of 8.
template <class T>
struct Ticks {
    using Tag = hn::CappedTag<T, 8>;
    using Vector = hn::Vec<Tag>;

    static constexpr int step = static_cast<int>(hn::MaxLanes(Tag()));
    static constexpr int rangeBits = sizeof(T) == 4 ? 26 : 58;
    static constexpr T range = T{1} << rangeBits;
    static_assert(range ==
                  (sizeof(T) == 4 ? planner::EventTask::narrowRange : planner::EventTask::wideRange));

    static HWY_INLINE Vector load(const T* values) { return hn::LoadU(Tag(), values); }
    static HWY_INLINE void store(Vector vector, T* values) { hn::StoreU(vector, Tag(), values); }
    static HWY_INLINE Vector all(T value) { return hn::Set(Tag(), value); }
    static HWY_INLINE std::uint32_t bitsOf(hn::Mask<Tag> mask) {
        std::array<std::uint8_t, 8> bytes{};
        hn::StoreMaskBits(Tag(), mask, bytes.data());
        return bytes[0];
    }

    /// No bound. An event takes less than `4 * range` from it, and whatever is above `unbounded` is reset.
    static constexpr T top = 8 * range;
    static constexpr T unbounded = 4 * range;
    static constexpr T blocked = top + 1;
};

template <class T>
class EventTables : public Ticks<T> {
public:
    using Task = planner::EventTask;
    using Heading = planner::Heading;
    using typename Ticks<T>::Vector;
    using Ticks<T>::step, Ticks<T>::range, Ticks<T>::top, Ticks<T>::blocked, Ticks<T>::load, Ticks<T>::store,
        Ticks<T>::all;

    explicit EventTables(const Task& task)
        : task_(task), robots_(task.robots), count_(task.size()), width_((count_ + 7) / 8 * 8),
          waits_(width_, top), travel_(count_ * width_) {
        for (int from = 0; from < count_; ++from) {
            waits_[from] = task.waits[from] == Task::never ? top : static_cast<T>(task.waits[from]);
            for (int to = 0; to < count_; ++to) {
                travel_[from * width_ + to] = static_cast<T>(task.travel[from][to]);
            }
        }
        if (count_ <= mostForDetours) {
            measureDetours();
        }
    }

    int robots() const { return robots_; }
    int width() const { return width_; }
    /// The number of values in a state.
    int size() const { return robots_ * width_; }
    T wait(int station) const { return waits_[station]; }
    const T* travelFrom(int station) const { return &travel_[station * width_]; }
    /// For each station, the least time until it is reached if the errand comes first; `blocked` if it is on
    /// every way there. Null if the task is too large to say.
    const T* detours(int from, int errand) const {
        return detours_.empty() ? nullptr : &detours_[(from * count_ + errand) * width_];
    }

    /// A station that is asleep has no deadline.
    void setAsleep(int station, bool asleep) {
        waits_[station] =
            asleep || task_.waits[station] == Task::never ? top : static_cast<T>(task_.waits[station]);
    }

    /// For each robot, the least time from its next event until it is the first at each station. On a path or
    /// a loop no robot need pass another.
    std::vector<T> reachOf(const Heading& heading) const {
        std::vector<T> reach(size());
        for (int slot = 0; slot < robots_; ++slot) {
            T* const row = &reach[slot * width_];
            const int from = heading[slot];
            std::copy_n(&travel_[from * width_], count_, row);
            if (task_.shape == Task::Shape::Path) {
                std::fill(row, row + (slot > 0 ? heading[slot - 1] : 0), blocked);
                std::fill(row + (slot + 1 < robots_ ? heading[slot + 1] + 1 : count_), row + count_, blocked);
            } else if (task_.shape == Task::Shape::Loop) {
                std::fill_n(row, count_, blocked);
                row[from] = 0;
                reachAlongLoop(row, heading, from, 1);
                reachAlongLoop(row, heading, from, count_ - 1);
            }
        }
        return reach;
    }

    /// The most slack that any schedule has at the heading, where a robot may be staying.
    void setBest(T* state, const Heading& heading) const {
        for (int slot = 0; slot < robots_; ++slot) {
            std::copy(waits_.begin(), waits_.end(), state + slot * width_);
            for (int other = 0; other < robots_; ++other) {
                state[slot * width_ + heading[other]] = top;
            }
        }
    }

    HWY_INLINE bool covers(const T* state, const T* other) const {
        auto lack = all(0);
        for (int lane = 0; lane < size(); lane += step) {
            lack = hn::Or(lack, hn::Sub(load(state + lane), load(other + lane)));
        }
        return Ticks<T>::bitsOf(hn::Lt(lack, all(0))) == 0;
    }

private:
    static constexpr int mostForDetours = 48;

    void reachAlongLoop(T* row, const Heading& heading, int from, int turn) const {
        T way = 0;
        for (int at = from, next = (from + turn) % count_; next != from;
             at = next, next = (at + turn) % count_) {
            way = std::min<T>(range, way + travel_[at * width_ + next]);
            row[next] = std::min(row[next], way);
            if (std::find(heading.begin(), heading.begin() + robots_, next) != heading.begin() + robots_) {
                break;
            }
        }
    }

    void measureDetours() {
        detours_.assign(count_ * count_ * width_, -top);
        std::vector<T> ways(count_ * width_);
        for (int avoided = 0; avoided < count_; ++avoided) {
            std::fill(ways.begin(), ways.end(), top);
            for (int from = 0; from < count_; ++from) {
                ways[from * width_ + from] = from == avoided ? top : 0;
                for (const int to : task_.moves[from]) {
                    ways[from * width_ + to] =
                        from == avoided || to == avoided ? top : travel_[from * width_ + to];
                }
            }
            for (int via = 0; via < count_; ++via) {
                for (int from = 0; from < count_; ++from) {
                    const Vector first = all(ways[from * width_ + via]);
                    for (int lane = 0; lane < width_; lane += step) {
                        T* const way = &ways[from * width_ + lane];
                        const Vector second = load(&ways[via * width_ + lane]);
                        const Vector sum =
                            hn::IfThenElse(hn::Lt(hn::Max(first, second), all(top)),
                                           hn::Min(hn::Add(first, second), all(2 * range)), all(top));
                        store(hn::Min(load(way), sum), way);
                    }
                }
            }
            for (int from = 0; from < count_; ++from) {
                for (int errand = 0; errand < count_; ++errand) {
                    const T way = ways[from * width_ + errand];
                    detours_[(from * count_ + errand) * width_ + avoided] =
                        errand == avoided ? -top
                        : way == top      ? blocked
                                          : way + travel_[errand * width_ + avoided];
                }
            }
        }
    }

    const Task& task_;
    int robots_;
    int count_;
    int width_;
    std::vector<T> waits_;
    std::vector<T> travel_;
    std::vector<T> detours_;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

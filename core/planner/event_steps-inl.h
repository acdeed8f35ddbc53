// One event. A state has a row for each robot and a lane for each station: its slack is an upper bound on the
// time from that robot's next event to the next event at that station. Every rule below is a true inference
// about those times in any schedule, so no schedule is lost.
#if defined(PATROL_EVENT_STEPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_EVENT_STEPS_INL_H
#undef PATROL_EVENT_STEPS_INL_H
#else
#define PATROL_EVENT_STEPS_INL_H
#endif

#include "planner/events.h"
#include "solve/lanes-inl.h"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class T>
class EventSteps {
public:
    using Task = planner::EventTask;
    using Heading = planner::Heading;
    /// A state squeezed into bytes. It covers another's sketch whenever the state covers the other.
    using Sketch = Lanes<std::uint8_t, 32>;

    static constexpr int mostLanes = Map::mostStations;

    explicit EventSteps(const Task& task)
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

    /// The number of values in a state.
    int size() const { return robots_ * width_; }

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

    /// Lets the robot's event be the first. False if another must come before it.
    HWY_INLINE bool serve(const T* state, int slot, int station, T* served) const {
        const T* const own = state + slot * width_;
        if (least(own) < 0) {
            return false;
        }
        for (int other = 0; other < robots_; ++other) {
            const T* const row = state + other * width_;
            const T late = std::min<T>(0, least(row));
            for (int lane = 0; lane < width_; lane += step) {
                store(hn::Min(load(row + lane), hn::Add(load(own + lane), all(late))),
                      served + other * width_ + lane);
            }
            served[other * width_ + station] = waits_[station] + late;
        }
        return true;
    }

    /// Sends the robot that has served `from` on its way, into `newSlot`.
    HWY_INLINE void setOut(const T* served, int from, planner::Event event, int newSlot, T* state) const {
        for (int slot = 0; slot < robots_; ++slot) {
            const int among = slot - (slot > newSlot ? 1 : 0);
            const int source = slot == newSlot ? event.slot : among + (among >= event.slot ? 1 : 0);
            const T way = slot == newSlot ? travel_[from * width_ + event.to] : 0;
            for (int lane = 0; lane < width_; lane += step) {
                store(hn::Sub(load(served + source * width_ + lane), all(way)), state + slot * width_ + lane);
            }
            if (event.to == from) {
                state[slot * width_ + from] = top;
            }
        }
    }

    /// Takes away slack that no future can use, so that more states cover each other. False if some station
    /// cannot be reached in time.
    HWY_INLINE bool tighten(T* state, const Heading& heading, const T* reach) const {
        std::array<T, mostLanes> able; // NOLINT(cppcoreguidelines-pro-type-member-init)
        bound(state);
        if (!findAble(state, reach, able.data())) {
            return false;
        }
        for (int slot = 0; slot < robots_; ++slot) {
            T& own = state[slot * width_ + heading[slot]];
            own = std::min<T>(own, 0);
            capForErrands(state, slot, heading[slot], reach + slot * width_, able.data());
        }
        bound(state);
        return findAble(state, reach, able.data());
    }

    HWY_INLINE bool covers(const T* state, const T* other) const {
        auto lack = hn::Zero(Tag());
        for (int lane = 0; lane < size(); lane += step) {
            lack = hn::Or(lack, hn::Sub(load(state + lane), load(other + lane)));
        }
        return hn::AllFalse(Tag(), hn::Lt(lack, hn::Zero(Tag())));
    }

    /// Never all zeros. The worth rises with every slack.
    HWY_INLINE Sketch sketch(const T* state, std::int32_t& worth) const {
        std::array<T, Sketch::count> sums{};
        for (int lane = 0; lane < size(); lane += step) {
            const auto value = hn::Add(hn::Min(load(state + lane), all(range)), all(range));
            T* const sum = &sums[lane % Sketch::count];
            store(hn::Add(load(sum), hn::ShiftRight<rangeBits - 15>(value)), sum);
        }
        const int scale = 254 / ((size() + Sketch::count - 1) / Sketch::count);
        Sketch result;
        worth = 0;
        for (int lane = 0; lane < Sketch::count; ++lane) {
            const auto sum = static_cast<std::int32_t>(sums[lane]);
            result.set(lane, 1 + (sum * scale >> 16));
            worth += sum;
        }
        return result;
    }

private:
    using Tag = hn::CappedTag<T, 8>;
    using Vector = hn::Vec<Tag>;

    static constexpr int step = static_cast<int>(hn::MaxLanes(Tag()));
    static constexpr int rangeBits = sizeof(T) == 4 ? 26 : 58;
    static constexpr T range = T{1} << rangeBits;
    static_assert(range == (sizeof(T) == 4 ? Task::narrowRange : Task::wideRange));
    /// No bound. An event takes less than `3 * range` from it, and whatever is above `unbounded` is reset.
    static constexpr T top = 8 * range;
    static constexpr T unbounded = 4 * range;
    static constexpr T blocked = top + 1;
    static constexpr int mostForDetours = 48;

    static HWY_INLINE Vector load(const T* values) { return hn::LoadU(Tag(), values); }
    static HWY_INLINE void store(Vector vector, T* values) { hn::StoreU(vector, Tag(), values); }
    static HWY_INLINE Vector all(T value) { return hn::Set(Tag(), value); }

    HWY_INLINE T least(const T* row) const {
        Vector lowest = load(row);
        for (int lane = step; lane < width_; lane += step) {
            lowest = hn::Min(lowest, load(row + lane));
        }
        return hn::GetLane(hn::MinOfLanes(Tag(), lowest));
    }

    /// Only raises, which is always true, and keeps the sums below from overflowing.
    HWY_INLINE void bound(T* state) const {
        for (int lane = 0; lane < size(); lane += step) {
            const Vector value = hn::Max(load(state + lane), all(-range));
            store(hn::IfThenElse(hn::Gt(value, all(unbounded)), all(top), value), state + lane);
        }
    }

    /// Sets a bit for each robot that can be the first at the station. False if there is none for some.
    HWY_INLINE bool findAble(const T* state, const T* reach, T* able) const {
        auto lost = hn::FirstN(Tag(), 0);
        for (int lane = 0; lane < width_; lane += step) {
            Vector bits = hn::Zero(Tag());
            for (int slot = 0, at = lane; slot < robots_; ++slot, at += width_) {
                bits = hn::Or(
                    bits, hn::IfThenZeroElse(hn::Lt(load(state + at), load(reach + at)), all(T{1} << slot)));
            }
            store(bits, able + lane);
            lost = hn::Or(lost, hn::Eq(bits, hn::Zero(Tag())));
        }
        return hn::AllFalse(Tag(), lost);
    }

    /// An errand is a station that only this robot can reach in time. It bounds how late the robot's next
    /// event can be, and the stations that must come before the errand are due earlier by the way between.
    HWY_INLINE void capForErrands(T* state, int slot, int from, const T* reach, const T* able) const {
        const T* const own = state + slot * width_;
        const Vector bit = all(T{1} << slot);
        std::array<T, Map::mostRobots> lead{top, top, top, top};
        for (int first = 0; first < count_; first += step) {
            std::array<std::uint8_t, 8> bits{};
            hn::StoreMaskBits(Tag(),
                              hn::And(hn::Eq(load(able + first), bit), hn::Lt(load(own + first), all(top))),
                              bits.data());
            for (unsigned left = bits[0]; left != 0; left &= left - 1) {
                const int errand = first + std::countr_zero(left);
                std::array<T, Map::mostRobots> due; // NOLINT(cppcoreguidelines-pro-type-member-init)
                for (int other = 0; other < robots_; ++other) {
                    const T slack = state[other * width_ + errand];
                    due[other] = slack > unbounded ? 2 * top : std::max<T>(slack, -range);
                    lead[other] = std::min<T>(lead[other], due[other] - reach[errand]);
                }
                for (int lane = 0; lane < width_ && !detours_.empty(); lane += step) {
                    const Vector detour = load(&detours_[(from * count_ + errand) * width_ + lane]);
                    const auto before =
                        hn::Or(hn::Gt(detour, all(top)),
                               hn::And(hn::Eq(load(able + lane), bit), hn::Lt(load(own + lane), detour)));
                    const Vector way =
                        hn::IfThenElse(before, load(&travel_[errand * width_ + lane]), all(-2 * top + range));
                    for (int other = 0; other < robots_; ++other) {
                        T* const row = state + other * width_ + lane;
                        store(hn::Min(load(row), hn::Sub(all(std::min(due[other], top + range)), way)), row);
                    }
                }
            }
        }
        for (int other = 0; other < robots_; ++other) {
            if (other != slot && lead[other] <= unbounded) {
                const Vector by = all(std::max<T>(lead[other], -range));
                for (int lane = 0; lane < width_; lane += step) {
                    T* const row = state + other * width_ + lane;
                    store(hn::Min(load(row), hn::Add(load(own + lane), by)), row);
                }
            }
        }
    }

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

    /// For each start, errand and other station: the least time until that station if the errand comes first.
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

// One event. A state has a row for each robot and a lane for each station: its slack is an upper bound on the
// time from that robot's next event to the next event at that station. Every rule below is a true inference
// about those times in any schedule, so no schedule is lost.
#if defined(PATROL_EVENT_STEPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_EVENT_STEPS_INL_H
#undef PATROL_EVENT_STEPS_INL_H
#else
#define PATROL_EVENT_STEPS_INL_H
#endif

#include "planner/event_tables-inl.h"

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

/// An event with what it needs to know of the headings before and after.
template <class T>
struct Move {
    planner::Event event;
    int from;
    int newSlot;
    planner::Heading heading;
    const T* reach;
};

/// For states of so many robots and lanes in a row, which lets the compiler unroll; 0 for any number.
template <class T, int Robots = 0, int Width = 0>
class EventSteps : Ticks<T> {
public:
    explicit EventSteps(const EventTables<T>& tables) : tables_(tables) {}

    /// Lets the robot's event be the first. False if another must come before it.
    HWY_INLINE bool serve(const T* HWY_RESTRICT state, int slot, int station, T* HWY_RESTRICT served) const {
        const T* const own = state + slot * width();
        if (least(own) < 0) {
            return false;
        }
        for (int other = 0; other < robots(); ++other) {
            const T* const row = state + other * width();
            const T late = std::min<T>(0, least(row));
            for (int lane = 0; lane < width(); lane += step) {
                const Vector slack = hn::Min(load(row + lane), hn::Add(load(own + lane), all(late)));
                store(hn::IfThenElse(isLane(station, lane), all(tables_.wait(station) + late), slack),
                      served + other * width() + lane);
            }
        }
        return true;
    }

    /// Sends the robot that has served on its way. False if some station can then not be reached in time.
    HWY_INLINE bool setOut(const T* HWY_RESTRICT served, const Move<T>& move, T* HWY_RESTRICT state) const {
        // A station has no deadline while a robot stays there.
        const int stay = move.event.to == move.from ? move.from : -1;
        const T way = tables_.travelFrom(move.from)[move.event.to];
        for (int slot = 0; slot < robots(); ++slot) {
            const int among = slot - (slot > move.newSlot ? 1 : 0);
            const int source =
                slot == move.newSlot ? move.event.slot : among + (among >= move.event.slot ? 1 : 0);
            for (int lane = 0; lane < width(); lane += step) {
                const Vector slack =
                    hn::Sub(load(served + source * width() + lane), all(slot == move.newSlot ? way : 0));
                store(hn::IfThenElse(isLane(stay, lane), all(top), slack), state + slot * width() + lane);
            }
        }
        return tighten(state, move.heading, move.reach);
    }

    /// Takes away slack that no future can use, so that more states cover each other. False as for `setOut`.
    HWY_INLINE bool tighten(T* HWY_RESTRICT state, const planner::Heading& heading, const T* reach) const {
        std::array<T, Width == 0 ? Map::mostStations : Width> able;
        if (!findAble(state, reach, able.data())) {
            return false;
        }
        bound(state, heading);
        for (int slot = 0; slot < robots(); ++slot) {
            capForErrands(state, slot, heading[slot], reach + slot * width(), able.data());
        }
        bound(state, heading);
        return findAble(state, reach, able.data());
    }

private:
    using typename Ticks<T>::Tag, typename Ticks<T>::Vector;
    using Ticks<T>::step, Ticks<T>::range, Ticks<T>::top, Ticks<T>::unbounded;
    using Ticks<T>::load, Ticks<T>::store, Ticks<T>::all, Ticks<T>::bitsOf;

    HWY_INLINE int robots() const { return Robots == 0 ? tables_.robots() : Robots; }
    HWY_INLINE int width() const { return Width == 0 ? tables_.width() : Width; }

    static HWY_INLINE hn::Mask<Tag> isLane(int station, int first) {
        static constexpr std::array<T, 8> lanes{0, 1, 2, 3, 4, 5, 6, 7};
        return hn::Eq(load(lanes.data()), all(station - first));
    }

    HWY_INLINE T least(const T* row) const {
        Vector lowest = load(row);
        for (int lane = step; lane < width(); lane += step) {
            lowest = hn::Min(lowest, load(row + lane));
        }
        return hn::GetLane(hn::MinOfLanes(Tag(), lowest));
    }

    /// A station has an event by the time of a robot that is bound for it. The rest only raises slack, which
    /// is always true, and keeps sums from overflowing.
    HWY_INLINE void bound(T* state, const planner::Heading& heading) const {
        for (int slot = 0; slot < robots(); ++slot) {
            for (int lane = 0; lane < width(); lane += step) {
                T* const at = state + slot * width() + lane;
                const Vector slack = hn::Max(load(at), all(-range));
                const Vector clean = hn::IfThenElse(hn::Gt(slack, all(unbounded)), all(top), slack);
                store(hn::Min(clean, hn::IfThenZeroElse(isLane(heading[slot], lane), all(top))), at);
            }
        }
    }

    /// Sets a bit for each robot that can be the first at the station. False if there is none for some.
    HWY_INLINE bool findAble(const T* state, const T* reach, T* able) const {
        std::uint32_t lost = 0;
        for (int lane = 0; lane < width(); lane += step) {
            Vector bits = all(0);
            for (int slot = 0, at = lane; slot < robots(); ++slot, at += width()) {
                bits = hn::Or(
                    bits, hn::IfThenZeroElse(hn::Lt(load(state + at), load(reach + at)), all(T{1} << slot)));
            }
            store(bits, able + lane);
            lost |= bitsOf(hn::Eq(bits, all(0)));
        }
        return lost == 0;
    }

    /// An errand is a station that only this robot can reach in time. It bounds how late the robot's next
    /// event can be, and the stations that must come before the errand are due earlier by the way between.
    HWY_INLINE void capForErrands(T* HWY_RESTRICT state, int slot, int from, const T* reach,
                                  const T* able) const {
        const T* const own = state + slot * width();
        const Vector bit = all(T{1} << slot);
        std::array<T, Map::mostRobots> lead{top, top, top, top};
        for (int first = 0; first < width(); first += 32) {
            std::uint32_t errands = 0;
            for (int lane = first; lane < std::min(width(), first + 32); lane += step) {
                errands |=
                    bitsOf(hn::And(hn::Eq(load(able + lane), bit), hn::Lt(load(own + lane), all(unbounded))))
                    << (lane - first);
            }
            for (; errands != 0; errands &= errands - 1) {
                const int errand = first + std::countr_zero(errands);
                std::array<T, Map::mostRobots> due{};
                for (int other = 0; other < robots(); ++other) {
                    const T slack = state[other * width() + errand];
                    due[other] = slack > unbounded ? top + range : std::max<T>(slack, -range);
                    lead[other] = std::min<T>(lead[other], due[other] - reach[errand]);
                }
                const T* const detours = tables_.detours(from, errand);
                for (int lane = 0; lane < width() && detours != nullptr; lane += step) {
                    const Vector detour = load(detours + lane);
                    const auto before =
                        hn::Or(hn::Gt(detour, all(top)),
                               hn::And(hn::Eq(load(able + lane), bit), hn::Lt(load(own + lane), detour)));
                    const Vector way =
                        hn::IfThenElse(before, load(tables_.travelFrom(errand) + lane), all(-top - range));
                    for (int other = 0; other < robots(); ++other) {
                        T* const row = state + other * width() + lane;
                        store(hn::Min(load(row), hn::Sub(all(due[other]), way)), row);
                    }
                }
            }
        }
        for (int other = 0; other < robots(); ++other) {
            if (other != slot && lead[other] <= unbounded) {
                const Vector by = all(std::max<T>(lead[other], -range));
                for (int lane = 0; lane < width(); lane += step) {
                    T* const row = state + other * width() + lane;
                    store(hn::Min(load(row), hn::Add(load(own + lane), by)), row);
                }
            }
        }
    }

    const EventTables<T>& tables_;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

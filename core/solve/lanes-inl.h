// A short vector of small numbers, and the few SIMD operations that Solve needs on it.
// Included once for each instruction set, hence Highway's toggling guard.
#if defined(PATROL_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_LANES_INL_H
#undef PATROL_LANES_INL_H
#else
#define PATROL_LANES_INL_H
#endif

#include <hwy/highway.h>

#include <array>
#include <limits>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Loops over lanes step by MaxLanes. A scalable vector may hold fewer, and the rest would go unseen.
static_assert(!HWY_HAVE_SCALABLE, "Add this instruction set to those that solve/instruction_sets.h disables");

template <class T, int Count>
struct Lanes {
    using Value = T;
    static constexpr int count = Count;
    static constexpr T top = std::numeric_limits<T>::max();

    std::array<T, Count> values{};

    void set(int lane, int value) { values[lane] = static_cast<T>(value); }

    /// Reads `Count` values from anywhere, such as from one lane into another Lanes.
    static HWY_INLINE Lanes readFrom(const T* first) {
        Lanes result;
        for (int lane = 0; lane < Count; lane += width) {
            hn::StoreU(hn::LoadU(Tag(), first + lane), Tag(), &result.values[lane]);
        }
        return result;
    }

    static Lanes all(T value) {
        Lanes result;
        result.values.fill(value);
        return result;
    }

    /// Whether each lane is at least the other's.
    HWY_INLINE bool covers(const Lanes& other) const {
        auto lack = hn::SaturatedSub(other.part(0), part(0));
        for (int lane = width; lane < Count; lane += width) {
            lack = hn::Or(lack, hn::SaturatedSub(other.part(lane), part(lane)));
        }
        return hn::AllTrue(Tag(), hn::Eq(lack, hn::Zero(Tag())));
    }

    /// Bit i is set where lane i is not 0.
    HWY_INLINE std::uint32_t nonZeroBits() const {
        std::uint32_t bits = 0;
        for (int lane = 0; lane < Count; lane += width) {
            std::array<std::uint8_t, 8> bytes{};
            hn::StoreMaskBits(Tag(), hn::Not(hn::Eq(part(lane), hn::Zero(Tag()))), bytes.data());
            for (int byte = 0; 8 * byte < width; ++byte) {
                bits |= std::uint32_t{bytes[byte]} << (lane + 8 * byte);
            }
        }
        return bits;
    }

    /// Stops at 0.
    HWY_INLINE Lanes minus(const Lanes& other) const { return combine<Operation::Minus>(other); }
    /// Stops at `top`.
    HWY_INLINE Lanes plus(const Lanes& other) const { return combine<Operation::Plus>(other); }
    HWY_INLINE Lanes atLeast(const Lanes& other) const { return combine<Operation::Max>(other); }
    HWY_INLINE Lanes atMost(const Lanes& other) const { return combine<Operation::Min>(other); }
    /// The other's lanes where this has 0.
    HWY_INLINE Lanes orElse(const Lanes& other) const { return combine<Operation::OrElse>(other); }
    /// `top` where this is not 0.
    HWY_INLINE Lanes mask() const { return combine<Operation::Mask>(all(top)); }

private:
    using Tag = hn::CappedTag<T, Count>;
    static constexpr int width = static_cast<int>(hn::MaxLanes(Tag()));
    static_assert(Count % width == 0);

    enum class Operation { Minus, Plus, Max, Min, OrElse, Mask };

    HWY_INLINE hn::Vec<Tag> part(int lane) const { return hn::LoadU(Tag(), &values[lane]); }

    template <Operation Kind>
    HWY_INLINE Lanes combine(const Lanes& other) const {
        Lanes result;
        for (int lane = 0; lane < Count; lane += width) {
            auto mine = part(lane);
            const auto theirs = other.part(lane);
            if constexpr (Kind == Operation::Minus) {
                mine = hn::SaturatedSub(mine, theirs);
            } else if constexpr (Kind == Operation::Plus) {
                mine = hn::SaturatedAdd(mine, theirs);
            } else if constexpr (Kind == Operation::Max) {
                mine = hn::Max(mine, theirs);
            } else if constexpr (Kind == Operation::Min) {
                mine = hn::Min(mine, theirs);
            } else if constexpr (Kind == Operation::OrElse) {
                mine = hn::IfThenElse(hn::Eq(mine, hn::Zero(Tag())), theirs, mine);
            } else {
                mine = hn::IfThenZeroElse(hn::Eq(mine, hn::Zero(Tag())), theirs);
            }
            hn::StoreU(mine, Tag(), &result.values[lane]);
        }
        return result;
    }
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

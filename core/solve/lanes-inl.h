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

    /// Reads `Count` values from anywhere.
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

    /// Whether any of the four that begin at `group` covers this.
    HWY_INLINE bool isCoveredByAny(const Lanes* group) const { return anyOfFour<true>(group); }
    HWY_INLINE bool coversAny(const Lanes* group) const { return anyOfFour<false>(group); }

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

    /// Each lane gets the one before it, and the first gets 0.
    HWY_INLINE Lanes leftNeighbours() const { return neighbours<-1>(); }
    HWY_INLINE Lanes rightNeighbours() const { return neighbours<1>(); }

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

    template <int Side>
    HWY_INLINE Lanes neighbours() const {
#if HWY_TARGET != HWY_SCALAR
        // Reading across what was just written stalls, so where one shift can do it, it does.
        if constexpr (sizeof(Lanes) == 16) {
            Lanes result;
            hn::StoreU(Side < 0 ? hn::ShiftLeftLanes<1>(Tag(), part(0))
                                : hn::ShiftRightLanes<1>(Tag(), part(0)),
                       Tag(), result.values.data());
            return result;
        }
#endif
        const std::array<Lanes, 3> padded{Lanes(), *this, Lanes()};
        return readFrom(reinterpret_cast<const T*>(&padded) + Count + Side);
    }

    template <bool GroupCovers>
    HWY_INLINE bool anyOfFour(const Lanes* group) const {
#if HWY_TARGET == HWY_AVX2
        // Two fit a register. Interleaving folds what each lacks into one 64-bit lane.
        if constexpr (sizeof(Lanes) == 16) {
            const hn::Full256<T> pair;
            const hn::Full256<std::uint64_t> halves;
            const auto mine = hn::LoadDup128(pair, values.data());
            const auto lackAt = [&](int first) HWY_ATTR {
                const auto theirs = hn::LoadU(pair, reinterpret_cast<const T*>(group + first));
                return hn::BitCast(halves, GroupCovers ? hn::SaturatedSub(mine, theirs)
                                                       : hn::SaturatedSub(theirs, mine));
            };
            const auto front = lackAt(0);
            const auto back = lackAt(2);
            const auto lack =
                hn::Or(hn::InterleaveLower(halves, front, back), hn::InterleaveUpper(halves, front, back));
            return !hn::AllFalse(halves, hn::Eq(lack, hn::Zero(halves)));
        }
#endif
        const auto holdsAt = [&](int index) HWY_ATTR {
            return int{GroupCovers ? group[index].covers(*this) : covers(group[index])};
        };
        return (holdsAt(0) | holdsAt(1) | holdsAt(2) | holdsAt(3)) != 0;
    }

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

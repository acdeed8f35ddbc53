// An antichain of sketches that may grow to many thousands. The newest are in a plain antichain. The others
// are indexed: for each lane and level, a bit for each sketch that reaches it, so one AND sifts 256 of them.
#if defined(PATROL_INDEXED_ANTICHAIN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_INDEXED_ANTICHAIN_INL_H
#undef PATROL_INDEXED_ANTICHAIN_INL_H
#else
#define PATROL_INDEXED_ANTICHAIN_INL_H
#endif

#include "solve/antichain-inl.h"

#include <bit>
#include <memory>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

/// A state squeezed into bytes, not all 0. It covers another's sketch whenever the state covers the other.
using Sketch = Lanes<std::uint8_t, 32>;

class IndexedAntichain {
public:
    /// For each state that was ever added.
    static constexpr std::size_t bytesPerState = 170;

    /// The work of one question, in comparisons of sketches.
    int cost() const { return newest_.size() + indexed_ / 16; }

    void clear() {
        newest_.clear();
        blocks_.clear();
        indexed_ = 0;
    }

    /// `confirm(mark)` says if that state really covers. Only the first `lanes` lanes differ between
    /// sketches.
    template <class Confirm>
    HWY_INLINE bool covers(const Sketch& sketch, int lanes, const Confirm& confirm) const {
        if (newest_.covers(sketch, confirm)) {
            return true;
        }
        for (std::size_t left = blocks_.size(); left > 0; --left) {
            const Block& block = *blocks_[left - 1];
            if (anyOf(block.sift<true>(sketch, lanes), [&](int index) HWY_ATTR {
                    return block.sketches[index].covers(sketch) && confirm(block.marks[index]);
                })) {
                return true;
            }
        }
        return false;
    }

    /// As for an Antichain.
    template <class Confirm>
    HWY_INLINE void add(const Sketch& sketch, int lanes, Trail::Mark mark, Trail& trail,
                        const Confirm& confirm) {
        for (const std::unique_ptr<Block>& block : blocks_) {
            anyOf(block->sift<false>(sketch, lanes), [&](int index) HWY_ATTR {
                if (sketch.covers(block->sketches[index]) && confirm(block->marks[index])) {
                    trail.setRetired(block->marks[index], true);
                    block->alive[index / wordBits] &= ~(std::uint64_t{1} << index % wordBits);
                }
                return false;
            });
        }
        newest_.add(sketch, mark, trail, confirm);
        indexIfFull(lanes);
    }

    void append(const Sketch& sketch, int lanes, Trail::Mark mark) {
        newest_.append(sketch, mark);
        indexIfFull(lanes);
    }

private:
    static constexpr int wordBits = 64;
    static constexpr int words = 4;
    static constexpr int levels = 32;
    static constexpr int levelHeight = 256 / levels;

    using Bits = std::array<std::uint64_t, words>;

    struct alignas(32) Block {
        Bits alive;
        /// The last level is reached by none.
        std::array<std::array<Bits, levels + 1>, Sketch::count> reaching;
        std::array<Sketch, words * wordBits> sketches;
        std::array<Trail::Mark, words * wordBits> marks;

        /// Those that may be above the sketch, or below it.
        template <bool Above>
        HWY_INLINE Bits sift(const Sketch& sketch, int lanes) const {
            const hn::CappedTag<std::uint64_t, words> tag;
            Bits left{};
            for (std::size_t word = 0; word < words; word += hn::MaxLanes(tag)) {
                auto bits = hn::LoadU(tag, &alive[word]);
                for (int lane = 0; lane < lanes; ++lane) {
                    const int level = sketch.values[lane] / levelHeight + (Above ? 0 : 1);
                    const auto reached = hn::LoadU(tag, &reaching[lane][level][word]);
                    bits = Above ? hn::And(reached, bits) : hn::AndNot(reached, bits);
                }
                hn::StoreU(bits, tag, &left[word]);
            }
            return left;
        }
    };

    template <class Test>
    static HWY_INLINE bool anyOf(const Bits& bits, const Test& test) {
        if ((bits[0] | bits[1] | bits[2] | bits[3]) == 0) {
            return false;
        }
        for (int word = 0; word < words; ++word) {
            for (std::uint64_t left = bits[word]; left != 0; left &= left - 1) {
                if (test(word * wordBits + std::countr_zero(left))) {
                    return true;
                }
            }
        }
        return false;
    }

    HWY_INLINE void indexIfFull(int lanes) {
        if (newest_.size() == wordBits) {
            indexNewest(lanes);
        }
    }

    HWY_NOINLINE void indexNewest(int lanes) {
        const int word = indexed_ / wordBits % words;
        if (word == 0) {
            blocks_.push_back(std::make_unique<Block>());
        }
        Block& block = *blocks_.back();
        block.alive[word] = ~std::uint64_t{0};
        for (int index = 0; index < wordBits; ++index) {
            const Sketch& sketch = block.sketches[word * wordBits + index] = newest_.slack(index);
            block.marks[word * wordBits + index] = newest_.mark(index);
            for (int lane = 0; lane < lanes; ++lane) {
                block.reaching[lane][sketch.values[lane] / levelHeight][word] |= std::uint64_t{1} << index;
            }
        }
        for (int lane = 0; lane < lanes; ++lane) {
            for (int level = levels - 2; level >= 0; --level) {
                block.reaching[lane][level][word] |= block.reaching[lane][level + 1][word];
            }
        }
        indexed_ += wordBits;
        newest_.clear();
    }

    Antichain<Sketch> newest_;
    std::vector<std::unique_ptr<Block>> blocks_;
    int indexed_ = 0;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

// Vectors of a fixed width, one lane a station, whose operations the compiler turns into SIMD.
#pragma once

#include <patrol/instance_list.h>

#include <algorithm>
#include <bit>
#include <functional>
#include <limits>

namespace patrol::checker {

template <typename Lane, std::size_t width>
inline bool isAtOrBelow(const std::array<Lane, width>& low, const std::array<Lane, width>& high) {
    // No branch, and lanes folded into one 128-bit register before they are tested.
    constexpr std::size_t together = 16 / sizeof(Lane);
    static_assert(width % together == 0);
    std::array<Lane, together> above{};
    for (std::size_t first = 0; first < width; first += together) {
        for (std::size_t lane = 0; lane < together; ++lane) {
            const Lane mask = low[first + lane] > high[first + lane] ? std::numeric_limits<Lane>::max() : 0;
            above[lane] |= mask;
        }
    }
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(above);
    return (halves[0] | halves[1]) == 0;
}

template <typename Lanes>
Lanes filled(typename Lanes::value_type value) {
    Lanes lanes;
    lanes.fill(value);
    return lanes;
}

template <typename Lanes, typename Operation>
inline Lanes laneByLane(Lanes left, const Lanes right, Operation operation) {
    for (std::size_t lane = 0; lane < left.size(); ++lane) {
        left[lane] = static_cast<typename Lanes::value_type>(operation(left[lane], right[lane]));
    }
    return left;
}

template <typename Lanes>
inline Lanes least(const Lanes& left, const Lanes& right) {
    return laneByLane(left, right, [](auto one, auto other) { return one < other ? one : other; });
}

template <typename Lanes>
inline Lanes most(const Lanes& left, const Lanes& right) {
    return laneByLane(left, right, [](auto one, auto other) { return one > other ? one : other; });
}

/// Stops at 0.
template <typename Lanes>
inline Lanes minus(const Lanes& left, const Lanes& right) {
    return laneByLane(most(left, right), right, std::minus());
}

/// Each lane gets the one before it, and the first gets 0.
template <typename Lanes>
inline Lanes leftNeighbours(const Lanes& lanes) {
    Lanes moved{};
    std::copy(lanes.begin(), lanes.end() - 1, moved.begin() + 1);
    return moved;
}

template <typename Lanes>
inline Lanes rightNeighbours(const Lanes& lanes) {
    Lanes moved{};
    std::copy(lanes.begin() + 1, lanes.end(), moved.begin());
    return moved;
}

/// The waiting times of a searchable instance, with 0 past its last station.
using Times = std::array<std::uint16_t, SearchSpace::largestM + 1>;

/// `inf` comes straight after the largest finite waiting time, so that every lane can be lowered by one.
inline std::uint16_t toLane(WaitingTime time) {
    return static_cast<std::uint16_t>(time.isFinite() ? time.steps() : WaitingTime::largest + 1);
}

inline WaitingTime toWaitingTime(int lane) {
    return lane > WaitingTime::largest ? inf : WaitingTime(lane);
}

inline Times toTimes(const Instance& instance) {
    Times times{};
    for (Station station = 0; station <= instance.m(); ++station) {
        times[station] = toLane(instance[station]);
    }
    return times;
}

} // namespace patrol::checker

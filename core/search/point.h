#pragma once

#include <patrol/instance_list.h>

#include <algorithm>

namespace patrol {

/// An instance as Search holds it: 32 plain bytes, with 0 past the last station.
struct Point {
    static constexpr int width = SearchSpace::largestM + 1;

    std::array<std::uint16_t, width> times{};

    static Point of(const Instance& instance) {
        Point point;
        for (Station station = 0; station <= instance.m(); ++station) {
            point.times[station] = static_cast<std::uint16_t>(instance[station].steps());
        }
        return point;
    }

    Instance toInstance(Station m) const {
        std::array<WaitingTime, width> waitingTimes;
        for (Station station = 0; station <= m; ++station) {
            waitingTimes[station] = times[station] == inf.steps() ? inf : WaitingTime(times[station]);
        }
        return Instance(std::span(waitingTimes).first(m + 1));
    }

    Point mirrored(Station m) const {
        Point mirror = *this;
        std::reverse(mirror.times.begin(), mirror.times.begin() + m + 1);
        return mirror;
    }

    /// Against the mirror image, lexicographically.
    std::strong_ordering lean(Station m) const {
        Station station = 0;
        while (station < m / 2 && times[station] == times[m - station]) {
            ++station;
        }
        return times[station] <=> times[m - station];
    }

    /// 1 if it is its own mirror image, else 2.
    int images(Station m) const { return std::is_eq(lean(m)) ? 1 : 2; }

    bool isAtOrBelow(const Point& other) const {
        return std::equal(times.begin(), times.end(), other.times.begin(), std::less_equal());
    }

    friend std::strong_ordering operator<=>(const Point&, const Point&) = default;
};

} // namespace patrol

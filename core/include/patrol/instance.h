#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <initializer_list>
#include <span>

namespace patrol {

/// The number of a station, 0 to m, which is also its place on the line.
using Station = int;

/// How many steps a station may wait between visits. `inf` means "again and again, with no deadline".
class WaitingTime {
public:
    static constexpr int largest = 60'000;

    /// The infinite waiting time.
    constexpr WaitingTime() = default;
    /// Throws Error outside 1 to `largest`. Implicit, so that an instance reads `Instance{6, 4, inf}`.
    constexpr WaitingTime(int steps) : steps_(static_cast<std::uint16_t>(steps)) {
        if (steps < 1 || steps > largest) {
            refuse(steps);
        }
    }

    constexpr bool isFinite() const { return steps_ <= largest; }
    /// Above `largest` when infinite.
    constexpr int steps() const { return steps_; }
    constexpr bool allows(int gap) const { return !isFinite() || gap <= steps_; }

    friend constexpr std::strong_ordering operator<=>(WaitingTime, WaitingTime) = default;

private:
    [[noreturn]] static void refuse(int steps);

    std::uint16_t steps_ = UINT16_MAX;
};

inline constexpr WaitingTime inf{};

/// The waiting times of stations 0 to m. Always within the limits, and cheap to copy.
class Instance {
public:
    static constexpr int fewestStations = 2;
    static constexpr int mostStations = 32;

    /// `(inf, inf)`.
    Instance() = default;
    /// Throws Error for too few or too many stations.
    explicit Instance(std::span<const WaitingTime> times);
    Instance(std::initializer_list<WaitingTime> times) : Instance(std::span(times.begin(), times.size())) {}
    /// Stations 0 to m, all with the same waiting time.
    static Instance uniform(Station m, WaitingTime time);

    /// The last station.
    Station m() const { return count_ - 1; }
    int stationCount() const { return count_; }
    WaitingTime operator[](Station station) const { return times_[station]; }
    std::span<const WaitingTime> times() const { return {times_.data(), count_}; }

    /// A copy with one waiting time changed. Throws Error if there is no such station.
    Instance with(Station station, WaitingTime time) const;
    /// The same line seen from its other end.
    Instance mirrored() const;
    /// Whether `other` has as many stations, and at least as much time at each.
    bool isAtOrBelow(const Instance& other) const;

    WaitingTime least() const;
    WaitingTime greatest() const;
    /// The sum of t - 1 over the finite waiting times (thesis 3.3).
    int level() const;

    /// By number of stations, then lexicographic: an order for sorting, not the order of `isAtOrBelow`.
    friend std::strong_ordering operator<=>(const Instance&, const Instance&) = default;

private:
    std::uint16_t count_ = fewestStations;
    std::array<WaitingTime, mostStations> times_{};
};

} // namespace patrol

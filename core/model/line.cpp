#include "model/line.h"

#include <algorithm>
#include <numeric>

namespace patrol {
namespace {

int zigzagPeriod(Stretch beat) {
    return std::max(1, 2 * (beat.last - beat.first));
}

Station zigzagAt(Stretch beat, int step) {
    const int phase = step % zigzagPeriod(beat);
    return beat.first + std::min(phase, zigzagPeriod(beat) - phase);
}

int zigzagGap(Station m, Station border, Station station) {
    const Stretch beat = station <= border ? Stretch{0, border} : Stretch{border + 1, m};
    return std::max(1, 2 * std::max(station - beat.first, beat.last - station));
}

} // namespace

Stretch rangeOf(const Instance& instance, Station station) {
    const int reach = instance[station].steps() / 2;
    return {std::max(0, station - reach), std::min(instance.m(), station + reach)};
}

std::optional<Stretch> sharedZone(const Instance& instance) {
    Stretch zone{0, instance.m()};
    for (Station station = 0; station <= instance.m(); ++station) {
        const Stretch range = rangeOf(instance, station);
        zone = {std::max(zone.first, range.first), std::min(zone.last, range.last)};
    }
    return zone.first <= zone.last ? std::optional(zone) : std::nullopt;
}

std::vector<Station> excludingStations(const Instance& instance, Position position) {
    std::vector<Station> stations;
    for (Station station = 0; station <= instance.m(); ++station) {
        const Stretch range = rangeOf(instance, station);
        if (!range.contains(position.x) && !range.contains(position.y)) {
            stations.push_back(station);
        }
    }
    return stations;
}

Instance gapsOf(const Cycle& cycle, Station m) {
    std::vector<WaitingTime> times;
    for (const std::optional<Gap>& gap : longestGaps(cycle, m)) {
        times.push_back(gap->length > WaitingTime::largest ? inf : WaitingTime(gap->length));
    }
    return Instance(times);
}

Instance zigzagInstance(Station m, Station border) {
    std::vector<WaitingTime> times;
    for (Station station = 0; station <= m; ++station) {
        times.emplace_back(zigzagGap(m, border, station));
    }
    return Instance(times);
}

Cycle billiardBallCycle(Station m, Station border) {
    const Stretch left{0, border};
    const Stretch right{border + 1, m};
    std::vector<Position> positions(std::lcm(zigzagPeriod(left), zigzagPeriod(right)));
    for (int step = 0; step < std::ssize(positions); ++step) {
        positions[step] = {zigzagAt(right, step), zigzagAt(left, step)};
    }
    return Cycle(std::move(positions));
}

std::optional<Cycle> fittingBilliardBallCycle(const Instance& instance) {
    const Station m = instance.m();
    std::optional<Cycle> shortest;
    for (Station border = 0; border < m; ++border) {
        Station station = 0;
        while (station <= m && instance[station].allows(zigzagGap(m, border, station))) {
            ++station;
        }
        if (station <= m) {
            continue;
        }
        Cycle cycle = billiardBallCycle(m, border);
        if (!shortest || cycle.length() < shortest->length()) {
            shortest = std::move(cycle);
        }
    }
    return shortest;
}

} // namespace patrol

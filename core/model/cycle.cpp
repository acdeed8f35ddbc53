#include <patrol/cycle.h>

#include <algorithm>
#include <cstdlib>

namespace patrol {
namespace {

/// The rotation that sorts first, in linear time: a start that loses after k equal steps takes the k starts
/// behind it along.
std::vector<Position> leastRotation(std::vector<Position> lap) {
    const std::size_t size = lap.size();
    std::size_t first = 0;
    std::size_t second = 1;
    for (std::size_t equal = 0; first < size && second < size && equal < size;) {
        const auto order = lap[(first + equal) % size] <=> lap[(second + equal) % size];
        if (std::is_eq(order)) {
            ++equal;
            continue;
        }
        (std::is_gt(order) ? first : second) += equal + 1;
        second += first == second ? 1 : 0;
        equal = 0;
    }
    std::rotate(lap.begin(), lap.begin() + static_cast<std::ptrdiff_t>(std::min(first, second)), lap.end());
    return lap;
}

} // namespace

bool isOneStep(Position from, Position to) {
    return std::abs(from.x - to.x) <= 1 && std::abs(from.y - to.y) <= 1;
}

Cycle Cycle::mirrored(Station m) const {
    Cycle mirror = *this;
    for (Position& position : mirror.positions_) {
        position = {m - position.y, m - position.x};
    }
    return mirror;
}

Cycle Cycle::canonical() const {
    if (isEmpty()) {
        return {};
    }
    int period = 1;
    while (length() % period != 0 ||
           !std::equal(positions_.begin() + period, positions_.end(), positions_.begin())) {
        ++period;
    }
    const std::vector<Position> lap(positions_.begin(), positions_.begin() + period);
    return Cycle(std::min(leastRotation(lap), leastRotation({lap.rbegin(), lap.rend()})));
}

std::vector<std::optional<Gap>> longestGaps(const Cycle& cycle, Station m) {
    std::vector<std::optional<Gap>> longest(m + 1);
    std::vector<int> firstVisit(m + 1, -1);
    std::vector<int> lastVisit(m + 1, -1);
    const auto visit = [&](Station station, int step) {
        if (station < 0 || station > m) {
            return;
        }
        if (firstVisit[station] < 0) {
            firstVisit[station] = step;
        } else if (const int gap = step - lastVisit[station]; gap > longest[station].value_or(Gap{}).length) {
            longest[station] = Gap{lastVisit[station], gap};
        }
        lastVisit[station] = step;
    };
    for (int step = 0; step < cycle.length(); ++step) {
        visit(cycle.positions()[step].x, step);
        visit(cycle.positions()[step].y, step);
    }
    for (Station station = 0; station <= m; ++station) {
        if (firstVisit[station] >= 0) {
            visit(station, firstVisit[station] + cycle.length());
        }
    }
    return longest;
}

std::optional<CycleFault> findFault(const Instance& instance, const Cycle& cycle) {
    using Kind = CycleFault::Kind;
    if (cycle.isEmpty()) {
        return CycleFault{.kind = Kind::Empty};
    }
    const std::vector<Position>& positions = cycle.positions();
    for (int step = 0; step < cycle.length(); ++step) {
        const auto [x, y] = positions[step];
        if (std::min(x, y) < 0 || std::max(x, y) > instance.m()) {
            return CycleFault{.kind = Kind::OffTheLine, .step = step};
        }
    }
    for (int step = 0; step < cycle.length(); ++step) {
        if (!isOneStep(positions[step], positions[step + 1 < cycle.length() ? step + 1 : 0])) {
            return CycleFault{.kind = Kind::Jump, .step = step};
        }
    }
    const auto gaps = longestGaps(cycle, instance.m());
    for (Station station = 0; station <= instance.m(); ++station) {
        const std::optional<Gap> gap = gaps[station];
        if (!gap) {
            return CycleFault{.kind = Kind::NeverVisited, .station = station};
        }
        if (!instance[station].allows(gap->length)) {
            return CycleFault{Kind::WaitsTooLong, gap->start, station, gap->length};
        }
    }
    return std::nullopt;
}

} // namespace patrol

#include "thesis/lower_bounds.h"

#include "model/line.h"

#include <algorithm>
#include <set>

namespace patrol::thesis {
namespace {

Instance lowerBoundFor(Station m, Stretch zone) {
    std::vector<WaitingTime> times;
    for (Station station = 0; station <= m; ++station) {
        const Station left = station < zone.first ? 0 : zone.first;
        const Station right = station > zone.last ? m : zone.last;
        times.emplace_back(std::max(1, 2 * std::max(station - left, right - station)));
    }
    return Instance(times);
}

} // namespace

std::vector<Instance> lowerBoundInstances(Station m) {
    std::set<Instance> all;
    for (Station first = 0; first <= m; ++first) {
        for (Station last = first; last <= m; ++last) {
            all.insert(lowerBoundFor(m, {first, last}));
        }
    }
    std::vector<Instance> minimal;
    for (const Instance& bound : all) { // A lower one sorts first.
        if (std::none_of(minimal.begin(), minimal.end(),
                         [&](const Instance& lower) { return lower.isAtOrBelow(bound); })) {
            minimal.push_back(bound);
        }
    }
    return minimal;
}

} // namespace patrol::thesis

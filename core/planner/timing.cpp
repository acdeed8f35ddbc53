// Each cycle of constraints says: waits * speed - lengths + laps * period >= 0, with times measured as
// lengths. Speed and period start low, and each cycle that fails raises one of them just enough.
#include "planner/timing.h"

#include "planner/constraints.h"

#include <algorithm>
#include <limits>

namespace patrol::planner {
namespace {

struct CycleSums {
    Wide waits = 0;
    Wide lengths = 0;
    Wide laps = 0;
};

CycleSums sumsOf(const std::vector<Constraints::Link>& cycle) {
    CycleSums sums;
    for (const Constraints::Link& link : cycle) {
        sums.waits += link.wait;
        sums.lengths += Wide{link.length} * Decimal::millionthsInOne;
        sums.laps += link.laps;
    }
    return sums;
}

} // namespace

double Timed::period() const {
    return static_cast<double>(draft.period) / static_cast<double>(scale * speed * Decimal::millionthsInOne);
}

std::vector<double> Timed::longestWaits(int spotCount) const {
    const double unit = period() / static_cast<double>(draft.period);
    std::vector<double> longest;
    for (const std::vector<Handover>& handovers : handoversOf(draft, spotCount)) {
        longest.push_back(handovers.empty() ? std::numeric_limits<double>::infinity() : 0);
        for (const Handover& handover : handovers) {
            longest.back() = std::max(longest.back(), static_cast<double>(handover.length) * unit);
        }
    }
    return longest;
}

std::optional<Timed> timeDraft(const Draft& draft, const Network& network, const Waits& waits,
                               SpeedRange range) {
    Constraints constraints(draft, network, waits);
    if (constraints.neglects()) {
        return std::nullopt;
    }
    Wide speed = range.least;
    CycleSums longest{.lengths = 1, .laps = 1}; // The cycle that asks for the longest period.
    while (speed <= range.most) {
        if (longest.lengths <= longest.waits * speed) {
            longest = {.lengths = 1, .laps = 1};
        }
        const Wide scale = longest.laps;
        const Wide period = longest.lengths - longest.waits * speed;
        for (Constraints::Link& link : constraints.links()) {
            link.bound = (link.wait * speed - Wide{link.length} * Decimal::millionthsInOne) * scale +
                         link.laps * period;
        }
        std::fill(constraints.times().begin(), constraints.times().end(), 0);
        const std::vector<Constraints::Link> cycle = constraints.settle();
        if (cycle.empty()) {
            return Timed{constraints.timed(draft, period), static_cast<Speed>(speed), scale};
        }
        const CycleSums sums = sumsOf(cycle);
        if (sums.laps > 0) {
            longest = sums;
            continue;
        }
        // Adding the two cycles in these proportions takes the period out.
        speed = ceilDivide(sums.lengths * longest.laps - longest.lengths * sums.laps,
                           sums.waits * longest.laps - longest.waits * sums.laps);
    }
    return std::nullopt;
}

std::optional<Timed> retimeDraft(const Draft& draft, const Network& network, const Waits& waits,
                                 Speed least) {
    std::optional<Timed> best = timeDraft(draft, network, waits, {least});
    for (int pass = 0; pass < 4 && best && best->speed > least && draft.routes.size() > 1; ++pass) {
        std::optional<Timed> better = timeDraft(best->draft, network, waits, {least, best->speed - 1});
        if (!better) {
            break;
        }
        best = std::move(better);
    }
    return best;
}

bool visitsEverySpot(const Draft& draft, const Network& network) {
    std::vector<bool> visited(network.size());
    for (const Draft::Route& route : draft.routes) {
        for (const Visit& visit : route) {
            visited[visit.spot] = true;
        }
    }
    return std::find(visited.begin(), visited.end(), false) == visited.end();
}

} // namespace patrol::planner

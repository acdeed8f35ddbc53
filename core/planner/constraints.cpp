#include "planner/constraints.h"

namespace patrol::planner {

Constraints::Constraints(const Draft& draft, const Network& network, const Waits& waits)
    : times_(arrival(draft.visitCount())) {
    links_.reserve(2 * times_.size());
    int first = 0;
    for (const Draft::Route& route : draft.routes) {
        const int count = static_cast<int>(route.size());
        // Backwards, as the bounds point, so that one pass carries a change along the whole route.
        for (int index = count - 1; index >= 0; --index) {
            const int next = (index + 1) % count;
            const Spot from = route[index].spot;
            const Spot to = route[next].spot;
            links_.push_back({arrival(first + next), departure(first + index), next == 0 ? 1 : 0, from, to,
                              network.distance(from, to)});
            links_.push_back({departure(first + index), arrival(first + index), 0, from, from});
        }
        first += count;
    }
    const std::vector<std::vector<Handover>> handovers = handoversOf(draft, network.size());
    for (Spot spot = 0; spot < network.size(); ++spot) {
        if (waits[spot].isFinite()) {
            neglects_ = neglects_ || handovers[spot].empty();
            for (const Handover& handover : handovers[spot]) {
                links_.push_back({departure(handover.from), arrival(handover.to), -handover.laps, spot, spot,
                                  0, waits[spot].millionths()});
            }
        }
    }
}

std::vector<Constraints::Link> Constraints::settle() {
    std::vector<int> causes(times_.size(), -1);
    while (true) {
        bool changed = false;
        for (int index = 0; index < std::ssize(links_); ++index) {
            const Link& link = links_[index];
            if (const Wide latest = times_[link.from] + link.bound; latest < times_[link.to]) {
                times_[link.to] = latest;
                causes[link.to] = index;
                changed = true;
            }
        }
        if (!changed) {
            return {};
        }
        if (std::vector<Link> cycle = cycleOfCauses(causes); !cycle.empty()) {
            return cycle;
        }
    }
}

std::vector<Constraints::Link> Constraints::cycleOfCauses(const std::vector<int>& causes) const {
    std::vector<Moment> reachedFrom(times_.size(), -1);
    for (Moment start = 0; start < std::ssize(times_); ++start) {
        Moment moment = start;
        for (; reachedFrom[moment] < 0 && causes[moment] >= 0; moment = links_[causes[moment]].from) {
            reachedFrom[moment] = start;
        }
        if (reachedFrom[moment] == start) {
            std::vector<Link> cycle{links_[causes[moment]]};
            while (cycle.back().from != moment) {
                cycle.push_back(links_[causes[cycle.back().from]]);
            }
            return cycle;
        }
    }
    return {};
}

Draft Constraints::timed(Draft draft, Wide period) const {
    draft.period = period;
    int index = 0;
    for (Draft::Route& route : draft.routes) {
        for (Visit& visit : route) {
            visit.arrive = times_[arrival(index)];
            visit.leave = times_[departure(index)];
            ++index;
        }
    }
    return draft;
}

} // namespace patrol::planner

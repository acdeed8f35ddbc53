#include "planner/draft.h"

#include <algorithm>

namespace patrol::planner {

int Draft::visitCount() const {
    std::size_t count = 0;
    for (const Route& route : routes) {
        count += route.size();
    }
    return static_cast<int>(count);
}

Draft Draft::repeated(int laps) const {
    Draft longer{period * laps};
    for (const Route& route : routes) {
        Route& copy = longer.routes.emplace_back();
        for (int lap = 0; lap < laps; ++lap) {
            for (const Visit& visit : route) {
                copy.push_back({visit.spot, visit.arrive + lap * period, visit.leave + lap * period});
            }
        }
    }
    return longer;
}

Draft withPassedSpots(const Draft& draft, const Network& network) {
    Draft full{draft.period};
    for (const Draft::Route& route : draft.routes) {
        Draft::Route& visits = full.routes.emplace_back();
        for (std::size_t index = 0; index < route.size(); ++index) {
            const Visit& here = route[index];
            const Visit& next = route[(index + 1) % route.size()];
            if (!visits.empty() && visits.back().spot == here.spot) {
                visits.back().leave = here.leave;
            } else {
                visits.push_back(here);
            }
            const Wide duration = next.arrive + (index + 1 == route.size() ? draft.period : 0) - here.leave;
            for (const Spot spot : network.spotsOnWay(here.spot, next.spot)) {
                if (spot != next.spot) {
                    const double share = static_cast<double>(network.distance(here.spot, spot)) /
                                         static_cast<double>(network.distance(here.spot, next.spot));
                    const Wide time =
                        here.leave +
                        std::min(duration, static_cast<Wide>(share * static_cast<double>(duration)));
                    visits.push_back({spot, time, time});
                }
            }
        }
        if (visits.size() == 1) {
            visits = {{visits.front().spot, 0, draft.period}};
        } else if (visits.front().spot == visits.back().spot) {
            visits.front().arrive = visits.back().arrive - draft.period;
            visits.pop_back();
        }
    }
    return full;
}

std::vector<std::vector<Handover>> handoversOf(const Draft& draft, int spotCount) {
    struct Stay {
        Spot spot;
        int visit;
        int lap;
        Wide arrive;
        Wide leave;
    };
    std::vector<Stay> stays;
    for (const Draft::Route& route : draft.routes) {
        for (const Visit& visit : route) {
            const Wide lap = floorDivide(visit.arrive, draft.period);
            stays.push_back({visit.spot, static_cast<int>(stays.size()), static_cast<int>(lap),
                             visit.arrive - lap * draft.period, visit.leave - lap * draft.period});
        }
    }
    std::sort(stays.begin(), stays.end(), [](const Stay& left, const Stay& right) {
        return std::tie(left.spot, left.arrive, left.leave, left.visit) <
               std::tie(right.spot, right.arrive, right.leave, right.visit);
    });
    std::vector<std::vector<Handover>> handovers(spotCount);
    for (auto first = stays.begin(), end = first; first != stays.end(); first = end) {
        end = std::find_if(first, stays.end(), [&](const Stay& stay) { return stay.spot != first->spot; });
        const auto final = std::max_element(
            first, end, [](const Stay& left, const Stay& right) { return left.leave < right.leave; });
        Stay last = *final;
        last.leave -= draft.period;
        ++last.lap;
        // A stay that ends within another relieves nobody.
        for (auto stay = first; stay != end; ++stay) {
            if (stay->leave > last.leave) {
                handovers[stay->spot].push_back(
                    {last.visit, stay->visit, last.lap - stay->lap, stay->arrive - last.leave});
                last = *stay;
            }
        }
    }
    return handovers;
}

} // namespace patrol::planner

#include "argue/halt.h"

#include <algorithm>
#include <numeric>

namespace patrol::argue {

Halt::Halt(Station at, std::vector<Reached> reached)
    : station(at), arrivals(std::move(reached)), arrivalOfCase(arrivals.size()), wayOfCase(arrivals.size()) {
    std::iota(arrivalOfCase.begin(), arrivalOfCase.end(), 0);
    for (const Reached& arrival : arrivals) {
        cases.push_back(arrival.state);
    }
}

void Halt::simplify(const TripSearch& search, const Instance& limits,
                    const std::function<bool(const State&)>& suffices) {
    const auto tryAs = [&](int index, const State& plainer) {
        if (plainer.waited != cases[index].waited && search.effort().mayPolish() && suffices(plainer)) {
            cases[index] = plainer;
        }
    };
    // The waits of tight stations go first, as those of loose ones are what a reader expects to add up.
    const std::vector<Station> stations = loosestFirst(limits);
    for (int index = 0; index < std::ssize(cases); ++index) {
        std::vector<Wait> waits = search.waitsOf(cases[index]);
        std::erase_if(waits, [&](Wait wait) { return !limits[wait.station].isFinite(); });
        cases[index] = search.stateAt(cases[index].position, waits);
        search.effort().spend(cases.size());
        for (auto next = stations.rbegin(); next != stations.rend() && coverIn(cases, cases[index]) == index;
             ++next) {
            State plainer = cases[index];
            plainer.waited[*next] = search.bestAt(plainer.position).waited[*next];
            tryAs(index, plainer);
        }
    }
    dropCovered();
    for (int index = 0; index < std::ssize(cases) && search.effort().mayPolish(); ++index) {
        search.effort().spend(16 * cases.size());
        for (const State& other : cases) {
            if (const State alike = search.stateAt(cases[index].position, search.waitsOf(other));
                alike.covers(cases[index])) {
                tryAs(index, alike);
            }
        }
    }
    dropCovered();
}

void Halt::dropCovered() {
    std::vector<bool> kept(cases.size(), true);
    for (std::size_t index = kept.size(); index-- > 0;) {
        for (std::size_t other = 0; other < kept.size() && kept[index]; ++other) {
            kept[index] = other == index || !kept[other] || !cases[other].covers(cases[index]);
        }
    }
    keep(kept);
}

void Halt::keep(const std::vector<bool>& kept) {
    for (auto index = std::ssize(kept); index-- > 0;) {
        if (!kept[index]) {
            cases.erase(cases.begin() + index);
            arrivalOfCase.erase(arrivalOfCase.begin() + index);
        }
    }
}

std::vector<Way> Halt::gather(const TripSearch& search, const Halt& before) {
    std::vector<Way> ways;
    for (std::size_t index = 0; index < cases.size(); ++index) {
        const State& state = cases[index];
        auto way = std::find_if(ways.begin(), ways.end(), [&](const Way& one) {
            return search.stateAt(state.position, one.waits).waited == state.waited;
        });
        if (way == ways.end()) {
            way = ways.insert(way, {.waits = search.waitsOf(state)});
        }
        const Reached& arrival = arrivals[arrivalOfCase[index]];
        const int from = coverIn(before.cases, before.arrivals[arrival.origin].state).value();
        way->routes.push_back({before.wayOfCase[from], arrival.walk});
        wayOfCase[index] = static_cast<int>(way - ways.begin());
    }
    return ways;
}

} // namespace patrol::argue

// A state that forgets a station's wait covers more of the others, which then need no check of their own. So
// linking and forgetting take turns.
#include "argue/trip_proof.h"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <stdexcept>

namespace patrol::argue {
namespace {

int totalWait(const State& state) {
    return std::accumulate(state.waited.begin(), state.waited.end(), 0);
}

} // namespace

TripProof::TripProof(const TripSearch& search, std::vector<State>& origins, const Errand& errand,
                     std::vector<State> arrivals)
    : search_(&search), errand_(errand), arrivals_(std::move(arrivals)),
      states_(search.run(origins, errand).underway), statesAt_(errand.limits.m()) {
    do {
        link(origins);
    } while (forgetUnused() && search.effort().mayPolish());
    for (State& origin : origins) {
        const std::vector<State>& covers = errand.endsAt(origin.position) ? arrivals_ : states_;
        const State& cover = covers[coverIn(covers, origin).value()];
        const State best = search.bestAt(origin.position);
        for (Station station = 0; station <= errand.limits.m(); ++station) {
            if (cover.waited[station] == best.waited[station]) {
                origin.waited[station] = best.waited[station];
            }
        }
    }
}

void TripProof::link(const std::vector<State>& origins) {
    links_.clear();
    linkOfState_.assign(states_.size(), std::nullopt);
    statesAt_ = Grid<std::vector<int>>(errand_.limits.m());
    for (int index = 0; index < std::ssize(states_); ++index) {
        statesAt_[states_[index].position].push_back(index);
    }
    for (const State& origin : origins) {
        if (!errand_.endsAt(origin.position)) {
            linkTo(origin, std::nullopt);
        }
    }
    for (int from = 0; from < std::ssize(links_); ++from) {
        for (const Position to : search_->board().neighbours(states_[links_[from].state].position)) {
            const Move move = moveOf(from, to);
            links_[from].moves.push_back(move);
        }
    }
}

/// A state that is linked already costs nothing. Otherwise the best one may cover most.
int TripProof::linkTo(const State& state, std::optional<int> after) {
    const std::vector<int>& here = statesAt_[state.position];
    search_->effort().spend(here.size() + 8);
    std::optional<int> best;
    for (const int index : here) {
        if (!states_[index].covers(state)) {
            continue;
        }
        if (linkOfState_[index]) {
            return *linkOfState_[index];
        }
        if (!best || totalWait(states_[index]) < totalWait(states_[*best])) {
            best = index;
        }
    }
    if (!best) {
        throw std::logic_error("A trip's search left a state uncovered");
    }
    linkOfState_[*best] = static_cast<int>(links_.size());
    links_.push_back({.state = *best, .after = after});
    if (state.position.visits(errand_.goal)) {
        links_.back().arrival = coverIn(arrivals_, states_[*best]);
    }
    return *linkOfState_[*best];
}

Move TripProof::moveOf(int from, Position to) {
    const State& state = states_[links_[from].state];
    // Blame a station that needs nothing remembered, or else the tightest, whose memory is the shortest.
    const auto cost = [&](Station station) {
        return std::pair(state.waited[station] > search_->distance(state.position, station),
                         errand_.limits[station]);
    };
    std::optional<Station> late;
    for (Station station = 0; station <= errand_.limits.m(); ++station) {
        if (search_->isTooLate(state, to, station, errand_.limits) &&
            (!late || cost(station) < cost(*late))) {
            late = station;
        }
    }
    if (late) {
        return {.to = to, .overrun = {*late, state.waited[*late], 1 + search_->distance(to, *late)}};
    }
    const State next = search_->after(state, to, errand_.limits);
    if (errand_.endsAt(to)) {
        return {.to = to, .outcome = Move::Outcome::Arrives, .next = coverIn(arrivals_, next).value()};
    }
    return {.to = to, .outcome = Move::Outcome::GoesOn, .next = linkTo(next, from)};
}

/// Whether it takes more than the station's distance to make one of the link's claims true.
bool TripProof::usesWait(const Link& from, Station station, const std::vector<PropertySet>& used) const {
    const int atBest = search_->distance(states_[from.state].position, station);
    if (from.arrival && arrivals_[*from.arrival].waited[station] > atBest) {
        return true;
    }
    return std::any_of(from.moves.begin(), from.moves.end(), [&](const Move& move) {
        if (move.outcome == Move::Outcome::TooLate) {
            return station == move.overrun.station &&
                   errand_.limits[station].allows(atBest + move.overrun.needed);
        }
        if (move.outcome == Move::Outcome::Arrives) {
            return arrivals_[move.next].waited[station] > atBest + 1;
        }
        return (used[move.next] & only(station)) != 0 &&
               states_[links_[move.next].state].waited[station] > atBest + 1;
    });
}

/// Keeps only the linked states, and of each only the waits that a move uses. False if nothing changes.
bool TripProof::forgetUnused() {
    std::vector<PropertySet> used(links_.size());
    for (bool grew = true; grew;) {
        grew = false;
        for (auto index = std::ssize(links_); index-- > 0;) {
            for (Station station = 0; station <= errand_.limits.m(); ++station) {
                if (errand_.limits[station].isFinite() && (used[index] & only(station)) == 0 &&
                    usesWait(links_[index], station, used)) {
                    used[index] |= only(station);
                    grew = true;
                }
            }
        }
        search_->effort().spend(32 * links_.size());
    }
    bool changed = links_.size() < states_.size();
    std::vector<State> kept;
    for (std::size_t index = 0; index < links_.size(); ++index) {
        const State& state = states_[links_[index].state];
        State& plainer = kept.emplace_back(search_->bestAt(state.position));
        for (Station station = 0; station <= errand_.limits.m(); ++station) {
            if ((used[index] & only(station)) != 0) {
                plainer.waited[station] = state.waited[station];
            }
        }
        changed |= plainer.waited != state.waited;
    }
    states_ = std::move(kept);
    return changed;
}

std::vector<Check> TripProof::checksFrom(const std::vector<State>& origins) {
    link(origins);
    // Depth first, so that a reader follows one walk to its end before the next.
    std::vector<int> pending;
    for (int index = static_cast<int>(links_.size()); index-- > 0;) {
        if (!links_[index].after) {
            pending.push_back(index);
        }
    }
    std::vector<int> placeOf(links_.size());
    std::vector<Check> checks;
    while (!pending.empty()) {
        const int index = pending.back();
        const Link& next = links_[index];
        pending.pop_back();
        placeOf[index] = static_cast<int>(checks.size());
        const State& state = states_[next.state];
        checks.push_back({{state.position, search_->waitsOf(state)},
                          next.moves,
                          next.after ? std::optional(placeOf[*next.after]) : std::nullopt,
                          next.arrival});
        for (const Move& move : std::views::reverse(next.moves)) {
            if (move.outcome == Move::Outcome::GoesOn && links_[move.next].after == index) {
                pending.push_back(move.next);
            }
        }
    }
    for (Check& check : checks) {
        for (Move& move : check.moves) {
            move.next = move.outcome == Move::Outcome::GoesOn ? placeOf[move.next] : move.next;
        }
    }
    return checks;
}

} // namespace patrol::argue

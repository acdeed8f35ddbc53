// Sends the robots from end to end, as Solve does. Then, from the last trip back to the first, each arrival
// forgets the waits that the rest does not need. Arrivals that differed only in those become one case.
#include "argue/journey.h"

#include "argue/attempts.h"

#include <algorithm>

namespace patrol::argue {
namespace {

/// After more ways than this, the attempts are no longer one for each.
constexpr std::size_t mostWaysToFollow = 3;

/// Every mention of an arrival in the checks.
std::vector<int*> arrivalsIn(std::vector<Check>& checks) {
    std::vector<int*> mentions;
    for (Check& check : checks) {
        if (check.way) {
            mentions.push_back(&*check.way);
        }
        for (Move& move : check.moves) {
            if (move.outcome == Move::Outcome::Arrives) {
                mentions.push_back(&move.next);
            }
        }
    }
    return mentions;
}

} // namespace

Journey::Journey(const TripSearch& search, const Instance& relaxed, Station first)
    : search_(&search), relaxed_(relaxed) {
    std::vector<Reached> starts;
    for (const Position position : search.board().positionsOn(first)) {
        starts.push_back({search.bestAt(position)});
    }
    halts_.emplace_back(first, std::move(starts));
}

bool Journey::travel() {
    halts_.emplace_back(otherEnd(), search_->run(halts_.back().cases, {otherEnd(), relaxed_}).arrived);
    if (halts_.size() < 3) {
        return true;
    }
    const std::vector<State>& before = halts_[halts_.size() - 3].cases;
    return std::any_of(before.begin(), before.end(),
                       [&](const State& state) { return !coverIn(halts_.back().cases, state); });
}

bool Journey::clash(const State& in, const State& out) const {
    bool clashes = in.position != out.position;
    for (Station station = 0; station <= relaxed_.m() && !clashes; ++station) {
        clashes = !relaxed_[station].allows(in.waited[station] + out.waited[station]);
    }
    return clashes;
}

std::optional<Journey> Journey::endedByReversal() const {
    Halt last(otherEnd(), search_->run(halts_.back().cases, {otherEnd(), relaxed_, true}).arrived);
    const auto clashesWithAll = [&](const State& in) {
        search_->effort().spend(4 * last.cases.size());
        return std::all_of(last.cases.begin(), last.cases.end(),
                           [&](const State& out) { return clash(in, out); });
    };
    if (last.cases.empty() || !std::all_of(last.cases.begin(), last.cases.end(), clashesWithAll)) {
        return std::nullopt;
    }
    last.simplify(*search_, relaxed_,
                  [&](const State& plainer) { return clash(plainer, plainer) && clashesWithAll(plainer); });
    Journey ended = *this;
    ended.halts_.push_back(std::move(last));
    ended.isReversed_ = true;
    return ended;
}

TripProof Journey::prove(std::size_t trip) {
    Halt& from = halts_[trip];
    const Halt& to = halts_[trip + 1];
    Errand errand{to.station, relaxed_, isReversed_ && &to == &halts_.back()};
    // The loosest stations are left out first: without them, dithering soon stops being any gain.
    for (const Station station : loosestFirst(relaxed_)) {
        Errand plainer = errand;
        plainer.limits = errand.limits.with(station, inf);
        if (search_->effort().mayPolish() && !search_->findStray(from.cases, plainer, to.cases)) {
            errand = plainer;
        }
    }
    from.simplify(*search_, errand.limits,
                  [&](const State& plainer) { return !search_->findStray({plainer}, errand, to.cases); });
    TripProof proof(*search_, from.cases, errand, to.cases);
    from.dropCovered();
    return proof;
}

/// Also drops the cases at its goal that nothing leads to any more.
Trip Journey::tripOf(TripProof& proof, std::size_t index) {
    const Halt& from = halts_[index];
    Halt& to = halts_[index + 1];
    Trip trip{.goal = to.station,
              .checks = proof.checksFrom(from.cases),
              .passesGoal = isReversed_ && &to == &halts_.back()};
    std::vector<bool> used(to.cases.size());
    for (const State& origin : from.cases) {
        if (const auto already = coverIn(to.cases, origin)) {
            used[*already] = true;
        }
    }
    const std::vector<int*> mentions = arrivalsIn(trip.checks);
    for (const int* mention : mentions) {
        used[*mention] = true;
    }
    to.keep(used);
    trip.ways = to.gather(*search_, from);
    for (int* mention : mentions) {
        *mention = to.wayOfCase[std::count(used.begin(), used.begin() + *mention, true)];
    }
    return trip;
}

std::vector<Attempt> Journey::attemptsFrom(const Halt& last, std::size_t ways) const {
    const Station goal = halts_.back().station;
    std::vector<Attempt> attempts;
    if (ways < 2 || ways > mostWaysToFollow) {
        attempts = findAttempts(*search_, last.cases, goal, relaxed_, 2);
        for (Attempt& attempt : attempts) {
            attempt.route.from = last.wayOfCase[attempt.route.from];
        }
        return attempts;
    }
    for (std::size_t index = 0; index < last.cases.size(); ++index) {
        if (last.wayOfCase[index] == std::ssize(attempts)) {
            attempts.push_back(findAttempts(*search_, {last.cases[index]}, goal, relaxed_, 1).front());
            attempts.back().route.from = last.wayOfCase[index];
        }
    }
    return attempts;
}

/// Nothing if two ways need different sums at different ends.
std::optional<std::vector<Clash>> Journey::clashesOf(const std::vector<Way>& ways) const {
    const auto leastAt = [&](const Way& way, const Way& other, Station station) {
        int least = Board::noWay;
        for (const Route& route : way.routes) {
            if (std::any_of(other.routes.begin(), other.routes.end(),
                            [&](const Route& one) { return one.walk.back() == route.walk.back(); })) {
                least = std::min<int>(least, search_->stateAt(route.walk.back(), way.waits).waited[station]);
            }
        }
        return least;
    };
    const std::vector<Station> stations = loosestFirst(relaxed_);
    std::vector<Clash> clashes;
    for (int in = 0; in < std::ssize(ways); ++in) {
        search_->effort().spend(64 * ways.size());
        for (int out = in; out < std::ssize(ways); ++out) {
            const auto overrunOf = [&](Station station) {
                return Overrun{station, leastAt(ways[in], ways[out], station),
                               leastAt(ways[out], ways[in], station)};
            };
            if (overrunOf(0).waited == Board::noWay) {
                continue;
            }
            const auto late = std::find_if(stations.begin(), stations.end(), [&](Station station) {
                return !relaxed_[station].allows(overrunOf(station).waited + overrunOf(station).needed);
            });
            if (late == stations.end()) {
                return std::nullopt;
            }
            clashes.push_back({in, out, overrunOf(*late)});
        }
    }
    return clashes;
}

std::optional<Argument> Journey::argue() {
    std::vector<TripProof> proofs;
    for (std::size_t trip = halts_.size() - 1; trip-- > 0;) {
        proofs.push_back(prove(trip));
    }
    Argument argument{.kind = Kind::Cases, .station = halts_.front().station};
    argument.starts = search_->board().positionsOn(argument.station);
    for (std::size_t trip = 0; trip < proofs.size(); ++trip) {
        argument.trips.push_back(tripOf(proofs[proofs.size() - 1 - trip], trip));
    }
    if (!isReversed_) {
        const std::size_t trips = argument.trips.size();
        argument.attempts =
            attemptsFrom(halts_[trips - 1], trips > 1 ? argument.trips[trips - 2].ways.size() : 1);
    } else if (auto clashes = clashesOf(argument.trips.back().ways)) {
        argument.clashes = std::move(*clashes);
    } else {
        return std::nullopt;
    }
    return argument;
}

} // namespace patrol::argue

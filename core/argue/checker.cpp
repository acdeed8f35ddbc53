// A schedule can be taken to repeat for ever in both directions, with x > y. At any moment, each station was
// last visited at least its distance ago, and is next visited at least its distance ahead. So no schedule
// uses what a strike lists.
#include "argue/checker.h"

#include "argue/checker_ground.h"

#include <algorithm>
#include <cstdlib>

namespace patrol::argue {
namespace {

void checkRoundTrip(const Strike& strike, int trip, const CheckedGround& ground) {
    const Walk& walk = strike.walk;
    require(std::ssize(walk) == trip + 1 && walk.front().visits(strike.station) &&
                walk.back().visits(strike.station),
            "a round trip has the wrong ends or length");
    for (int step = 0; step < trip; ++step) {
        require(ground.isMove(walk[step], walk[step + 1]), "a round trip jumps");
    }
    const Edge middle{walk[trip / 2], walk[(trip + 1) / 2]};
    require(std::count(strike.positions.begin(), strike.positions.end(), middle.one) > 0 ||
                std::count(strike.edges.begin(), strike.edges.end(), middle) > 0,
            "a round trip misses what is struck out");
}

void checkStrike(const Strike& strike, const CheckedGround& ground) {
    ground.requireStation(strike.station);
    const bool ofEdges = strike.of == Strike::Of::Edges;
    require(strike.positions.empty() == ofEdges && strike.edges.empty() != ofEdges,
            "a strike lists the wrong things");
    const std::map<Position, int> distances = ground.measure(strike.station);
    int nearest = CheckedGround::endless;
    for (const Position at : strike.positions) {
        require(distances.contains(at), "a position is not there");
        nearest = std::min(nearest, distances.at(at));
    }
    for (const auto& [one, other] : strike.edges) {
        require(ground.isMove(one, other), "an edge is not there");
        nearest = std::min({nearest, distances.at(one), distances.at(other)});
    }
    require(strike.distance.value_or(CheckedGround::endless) == nearest, "a strike's distance is wrong");
    const int trip = 2 * nearest + (ofEdges ? 1 : 0);
    require(ground.exceeds(trip, strike.station), "a round trip is short enough");
    if (strike.distance) {
        checkRoundTrip(strike, trip, ground);
    } else {
        require(strike.walk.empty() && strike.of == Strike::Of::Positions, "there is no way");
    }
    if (strike.of == Strike::Of::Range) {
        std::vector<Position> outside(ground.positions().begin(), ground.positions().end());
        std::erase_if(outside, [&](Position at) {
            const int away = std::min(std::abs(at.x - strike.station), std::abs(at.y - strike.station));
            return !ground.exceeds(2 * away, strike.station);
        });
        require(outside == strike.positions, "a range strikes out other positions");
    }
}

void checkArgument(const Argument& argument) {
    CheckedGround ground(argument);
    ground.requireStation(argument.station);
    for (const Strike& strike : argument.strikes) {
        checkStrike(strike, ground);
        ground.remove(strike);
    }
    const auto visits = [&](Position at) { return at.visits(argument.station); };
    std::vector<Position> on(ground.positions().begin(), ground.positions().end());
    std::erase_if(on, [&](Position at) { return !visits(at); });
    require(on == argument.starts, "the station has other positions than the starts");
    require(on.empty() == (argument.kind != Kind::Cases), "the argument is of another kind");
    if (argument.kind == Kind::Cases) {
        checkTrips(argument, ground);
        return;
    }
    require(argument.trips.empty() && argument.attempts.empty() && argument.clashes.empty(),
            "only cases have trips");
    const Strike& last = argument.strikes.back();
    if (argument.kind == Kind::Ranges) {
        require(argument.strikes.size() == 2 && argument.strikes.front().of == Strike::Of::Range &&
                    last.of == Strike::Of::Range,
                "an argument by ranges has two");
    } else {
        require(last.of == Strike::Of::Positions &&
                    std::all_of(last.positions.begin(), last.positions.end(), visits),
                "round trips end with the station's own positions");
    }
}

} // namespace

std::optional<std::string> findFlaw(const Argument& argument) {
    try {
        checkArgument(argument);
    } catch (const Flaw& flaw) {
        return flaw.what();
    }
    return std::nullopt;
}

} // namespace patrol::argue

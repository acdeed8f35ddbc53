// At some moment the robots stand on a start. A trip's checks cover all that can follow until the goal is
// visited, which it must be; so one of the ways covers the arrival. If the last trip has none, there is no
// schedule.
//
// If it passes its goal, its checks cover all later moments, and so all moments of a schedule that repeats.
// They also cover the schedule run backwards, whose waits are the times until the next visits. So at the
// goal, both the past and the future are no better than some way; and those two clash.
#include "argue/checker_ground.h"

#include <algorithm>
#include <functional>

namespace patrol::argue {
namespace {

template <class Item>
const Item& itemAt(const std::vector<Item>& items, int index) {
    require(index >= 0 && index < std::ssize(items), "a reference leads nowhere");
    return items[index];
}

/// How long each station has waited at a position.
struct Moment {
    Position at;
    std::vector<int> waited;

    bool isNoWorseThan(const Moment& other) const {
        return at == other.at &&
               std::equal(waited.begin(), waited.end(), other.waited.begin(), std::less_equal());
    }
};

/// A way's ends, or the starts.
using Moments = std::vector<Moment>;

bool anyIsNoWorse(const Moments& moments, const Moment& than) {
    return std::any_of(moments.begin(), moments.end(),
                       [&](const Moment& one) { return one.isNoWorseThan(than); });
}

class TripChecker {
public:
    TripChecker(const Argument& argument, const CheckedGround& ground)
        : argument_(argument), ground_(ground), m_(argument.instance.m()) {
        for (Station station = 0; station <= m_; ++station) {
            for (const auto& [at, steps] : ground.measure(station)) {
                require(steps < CheckedGround::endless, "a position has no way to some station");
                distances_[at].push_back(steps);
            }
        }
    }

    void checkAll() const {
        require(!argument_.trips.empty(), "there is no trip");
        std::vector<Moments> origins(1);
        for (const Position start : argument_.starts) {
            origins.front().push_back(momentAt(start, {}));
        }
        for (const Trip& trip : argument_.trips) {
            const bool isLast = &trip == &argument_.trips.back();
            ground_.requireStation(trip.goal);
            require(isLast == (trip.ways.empty() || trip.passesGoal), "the trips end too early or too late");
            std::vector<Moments> arrivals;
            for (const Way& way : trip.ways) {
                Moments& ends = arrivals.emplace_back();
                for (const Route& route : way.routes) {
                    checkInTime(route, origins, trip.goal);
                    ends.push_back(momentAt(route.walk.back(), way.waits));
                }
                require(!ends.empty(), "a way has no route");
            }
            checkProof(trip, origins, arrivals);
            if (isLast) {
                require(argument_.attempts.empty() || trip.ways.empty(),
                        "attempts fail on a trip that can be made");
                for (const Attempt& attempt : argument_.attempts) {
                    checkAttempt(attempt, origins, trip.goal);
                }
                checkClashes(arrivals);
            }
            origins = std::move(arrivals);
        }
    }

private:
    int distance(Position at, Station station) const { return distances_.at(at)[station]; }

    Moment momentAt(Position at, const std::vector<Wait>& waits) const {
        require(distances_.contains(at), "a position is not there");
        Moment moment{at, distances_.at(at)};
        for (const auto [station, steps] : waits) {
            ground_.requireStation(station);
            require(steps > 0 && steps <= WaitingTime::largest, "a wait is out of range");
            moment.waited[station] = std::max(moment.waited[station], steps);
        }
        return moment;
    }

    Moment moved(Moment moment, Position to) const {
        require(ground_.isMove(moment.at, to), "a walk jumps");
        moment.at = to;
        for (Station station = 0; station <= m_; ++station) {
            moment.waited[station] = to.visits(station) ? 0 : moment.waited[station] + 1;
        }
        return moment;
    }

    void checkProof(const Trip& trip, const std::vector<Moments>& origins,
                    const std::vector<Moments>& arrivals) const {
        Moments checked;
        for (const Check& check : trip.checks) {
            checked.push_back(momentAt(check.situation.position, check.situation.waits));
        }
        for (const Moments& ends : origins) {
            for (const Moment& origin : ends) {
                const auto arrives = [&](const Moments& way) { return anyIsNoWorse(way, origin); };
                require(anyIsNoWorse(checked, origin) ||
                            (!trip.passesGoal && std::any_of(arrivals.begin(), arrivals.end(), arrives)),
                        "a case is not followed up");
            }
        }
        for (int index = 0; index < std::ssize(checked); ++index) {
            const Check& check = trip.checks[index];
            const Moment& now = checked[index];
            require(!check.after ||
                        (*check.after < index && ground_.isMove(itemAt(checked, *check.after).at, now.at)),
                    "a check follows no other");
            require(check.way ? anyIsNoWorse(itemAt(arrivals, *check.way), now) : !now.at.visits(trip.goal),
                    "a visit is better than its way");
            std::vector<Position> listed;
            for (const Move& move : check.moves) {
                listed.push_back(move.to);
                const Moment next = moved(now, move.to);
                if (move.outcome == Move::Outcome::TooLate) {
                    const Station late = move.overrun.station;
                    ground_.requireStation(late);
                    checkOverrun(move.overrun, now.waited[late], 1 + distance(move.to, late));
                } else if (move.outcome == Move::Outcome::Arrives) {
                    require(!trip.passesGoal && anyIsNoWorse(itemAt(arrivals, move.next), next),
                            "an arrival is better than its way");
                } else {
                    require(itemAt(checked, move.next).isNoWorseThan(next), "a move is not covered");
                }
            }
            std::sort(listed.begin(), listed.end());
            require(listed == ground_.movesFrom(now.at), "a move is left out");
        }
    }

    void checkOverrun(const Overrun& overrun, int waited, int needed) const {
        require(overrun.waited == waited && overrun.needed == needed, "a sum has the wrong terms");
        require(ground_.exceeds(waited + needed, overrun.station), "a station does not run out");
    }

    void checkClashes(const std::vector<Moments>& ways) const {
        auto clash = argument_.clashes.begin();
        for (int in = 0; in < std::ssize(ways); ++in) {
            for (int out = in; out < std::ssize(ways); ++out) {
                const bool isListed =
                    clash != argument_.clashes.end() && clash->in == in && clash->out == out;
                const Station late = isListed ? clash->overrun.station : 0;
                ground_.requireStation(late);
                int waited = CheckedGround::endless;
                int needed = CheckedGround::endless;
                for (const Moment& past : ways[in]) {
                    for (const Moment& future : ways[out]) {
                        if (past.at == future.at) {
                            waited = std::min(waited, past.waited[late]);
                            needed = std::min(needed, future.waited[late]);
                        }
                    }
                }
                require(isListed == (waited < CheckedGround::endless),
                        "ways clash just if they share an end");
                if (isListed) {
                    checkOverrun((clash++)->overrun, waited, needed);
                }
            }
        }
        require(clash == argument_.clashes.end(), "a clash is of no two ways");
    }

    Moment startOf(const Route& route, const std::vector<Moments>& origins, Station goal) const {
        require(!route.walk.empty() && route.walk.back().visits(goal), "a route ends elsewhere");
        const Moments& ends = itemAt(origins, route.from);
        const auto start = std::find_if(ends.begin(), ends.end(),
                                        [&](const Moment& end) { return end.at == route.walk.front(); });
        require(start != ends.end(), "a route starts elsewhere");
        return *start;
    }

    void checkInTime(const Route& route, const std::vector<Moments>& origins, Station goal) const {
        Moment now = startOf(route, origins, goal);
        for (std::size_t step = 1; step < route.walk.size(); ++step) {
            Moment next = moved(now, route.walk[step]);
            for (Station station = 0; station <= m_; ++station) {
                require(!ground_.exceeds(now.waited[station] + 1 + distance(next.at, station), station),
                        "a route is too late");
            }
            now = std::move(next);
        }
    }

    void checkAttempt(const Attempt& attempt, const std::vector<Moments>& origins, Station goal) const {
        const Walk& walk = attempt.route.walk;
        const Station late = attempt.overrun.station;
        ground_.requireStation(late);
        require(attempt.step >= 0 && attempt.step < std::ssize(walk), "an attempt has no such step");
        Moment now = startOf(attempt.route, origins, goal);
        int waited = now.waited[late];
        std::optional<int> visit;
        for (int step = 1; step < std::ssize(walk); ++step) {
            now = moved(now, walk[step]);
            if (step <= attempt.step) {
                waited = now.waited[late];
            } else if (!visit && now.at.visits(late)) {
                visit = step;
            }
        }
        const int afterTheWalk = static_cast<int>(walk.size()) - 1 + distance(now.at, late);
        checkOverrun(attempt.overrun, waited, visit.value_or(afterTheWalk) - attempt.step);
    }

    const Argument& argument_;
    const CheckedGround& ground_;
    Station m_;
    std::map<Position, std::vector<int>> distances_; ///< To each station.
};

} // namespace

void checkTrips(const Argument& argument, const CheckedGround& ground) {
    TripChecker(argument, ground).checkAll();
}

} // namespace patrol::argue

// Follows all futures a move at a time, heeding only some stations. If the futures run out, those stations
// are to blame by themselves.
#include "dead_end.h"

#include <algorithm>
#include <map>

namespace patrol::teaching {
namespace {

/// The move at which every future has lost one of the `heeded` stations; nothing if that takes more than
/// `horizon` moves.
std::optional<int> movesUntilLost(const Attempt& attempt, const std::vector<Station>& heeded, int horizon,
                                  const Budget& budget) {
    Instance relaxed = Instance::uniform(attempt.instance().m(), inf);
    for (const Station station : heeded) {
        relaxed = relaxed.with(station, attempt.instance()[station]);
    }
    std::vector<Moment> futures{attempt.now()};
    for (int move = 1; move <= horizon; ++move) {
        std::map<Position, std::vector<Moment>> freshest;
        for (const Moment& future : futures) {
            if (budget.interruption()) {
                return std::nullopt;
            }
            for (const Position to : stepsFrom(future.position, relaxed.m())) {
                const Moment next = future.after(relaxed, to);
                std::vector<Moment>& rivals = freshest[to];
                const auto beatsNext = [&](const Moment& rival) { return rival.isAsFreshAs(next); };
                if (!next.lateStation(relaxed) && std::none_of(rivals.begin(), rivals.end(), beatsNext)) {
                    std::erase_if(rivals, [&](const Moment& rival) { return next.isAsFreshAs(rival); });
                    rivals.push_back(next);
                }
            }
        }
        futures.clear();
        for (const auto& [position, moments] : freshest) {
            futures.insert(futures.end(), moments.begin(), moments.end());
        }
        if (futures.empty()) {
            return move;
        }
    }
    return std::nullopt;
}

std::optional<DeadEnd> deadEndWithin(const Attempt& attempt, int horizon, const Budget& budget) {
    if (!attempt.hasStarted() || attempt.lateStation()) {
        return std::nullopt;
    }
    DeadEnd all;
    for (Station station = 0; station <= attempt.instance().m(); ++station) {
        if (attempt.instance()[station].isFinite()) {
            all.stations.push_back(station);
        }
    }
    const std::optional<int> lostAt = movesUntilLost(attempt, all.stations, horizon, budget);
    if (!lostAt) {
        return std::nullopt;
    }
    all.moves = *lostAt;
    const auto blame = [&](const std::vector<Station>& stations) -> std::optional<DeadEnd> {
        const std::optional<int> moves = movesUntilLost(attempt, stations, *lostAt, budget);
        return moves ? std::optional(DeadEnd{stations, *moves}) : std::nullopt;
    };
    for (auto second = all.stations.begin(); second != all.stations.end(); ++second) {
        for (auto first = all.stations.begin(); first != second; ++first) {
            if (std::optional<DeadEnd> pair = blame({*first, *second})) {
                return pair;
            }
        }
    }
    DeadEnd least = all;
    for (const Station station : all.stations) {
        std::vector<Station> others = least.stations;
        std::erase(others, station);
        least = blame(others).value_or(least);
    }
    return budget.interruption() ? std::nullopt : std::optional(least);
}

} // namespace

std::optional<DeadEnd> findDeadEnd(const Attempt& attempt, const Budget& budget) {
    constexpr int farthestWorthTelling = 100;
    return deadEndWithin(attempt, farthestWorthTelling, budget);
}

std::optional<DeadEnd> findImmediateDeadEnd(const Attempt& attempt) {
    return deadEndWithin(attempt, 1, {});
}

} // namespace patrol::teaching

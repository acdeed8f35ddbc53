// Strikes out all that can be, round by round, and then takes back whatever the conclusion does without.
// Taking back is safe to test by replaying: fewer strikes never make a distance longer.
#include "argue/strikes.h"

#include "model/line.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace patrol::argue {
namespace {

using Strikes = std::vector<Strike>;

/// Whether the way to the station and back is too long, with `between` more steps in its middle.
bool isTooFar(WaitingTime time, int distance, int between) {
    return distance == Board::noWay || !time.allows(2 * distance + between);
}

/// All that one station strikes out in one manner.
Strike fullStrike(const Board& board, const Instance& relaxed, Strike::Of of, Station station) {
    Strike strike{.of = of, .station = station};
    if (of == Strike::Of::Range) {
        const Stretch range = rangeOf(relaxed, station);
        strike.positions = board.positions();
        std::erase_if(strike.positions,
                      [&](Position at) { return range.contains(at.x) || range.contains(at.y); });
        return strike;
    }
    const Grid<int> distances = board.distancesTo(station);
    for (const Position position : board.positions()) {
        if (of == Strike::Of::Positions) {
            if (isTooFar(relaxed[station], distances[position], 0)) {
                strike.positions.push_back(position);
            }
        } else if (distances[position] != Board::noWay &&
                   isTooFar(relaxed[station], distances[position], 1)) {
            for (const Position other : board.neighbours(position)) {
                if (position < other && isTooFar(relaxed[station], distances[other], 1)) {
                    strike.edges.push_back({position, other});
                }
            }
        }
    }
    return strike;
}

int itemCount(const Strike& strike) {
    return static_cast<int>(strike.positions.size() + strike.edges.size());
}

/// Drops each strike from `first` to before `end` that `suffices` does without, the last ones first.
template <class Suffices>
void dropNeedless(Strikes& strikes, std::size_t first, std::size_t end, const Suffices& suffices) {
    for (std::size_t index = end; index-- > first;) {
        Strikes fewer = strikes;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
        if (suffices(fewer)) {
            strikes = std::move(fewer);
        }
    }
}

/// Whether each strike holds for just what it lists, and they leave the station no position.
bool stillDooms(const Strikes& strikes, const Instance& relaxed, Station doomed) {
    Board board(relaxed.m());
    for (const Strike& strike : strikes) {
        if (strike.of != Strike::Of::Range) {
            const Strike full = fullStrike(board, relaxed, strike.of, strike.station);
            if (!std::includes(full.positions.begin(), full.positions.end(), strike.positions.begin(),
                               strike.positions.end()) ||
                !std::all_of(strike.edges.begin(), strike.edges.end(), [&](const Edge& edge) {
                    return std::find(full.edges.begin(), full.edges.end(), edge) != full.edges.end();
                })) {
                return false;
            }
        }
        board.apply(strike);
    }
    return board.positionsOn(doomed).empty();
}

void dropNeedlessItems(Argument& argument, const Instance& relaxed, const Budget& budget) {
    const auto thin = [&](auto& items) {
        for (auto index = std::ssize(items); index-- > 0;) {
            if (budget.interruption()) {
                throw OutOfBudget();
            }
            const auto item = items[index];
            items.erase(items.begin() + index);
            if (!stillDooms(argument.strikes, relaxed, argument.station)) {
                items.insert(items.begin() + index, item);
            }
        }
    };
    for (Strike& strike : std::views::reverse(argument.strikes)) {
        if (strike.of != Strike::Of::Range) {
            thin(strike.positions);
            thin(strike.edges);
        }
    }
}

std::vector<Station> tightestFirst(const Instance& relaxed) {
    std::vector<Station> stations(relaxed.stationCount());
    std::iota(stations.begin(), stations.end(), 0);
    std::sort(stations.begin(), stations.end(), [&](Station one, Station other) {
        return std::pair(relaxed[one], one) < std::pair(relaxed[other], other);
    });
    return stations;
}

/// The stations with no position: the two outermost, which are the easiest to picture.
std::vector<Station> doomedStations(const Board& board) {
    std::vector<Station> doomed;
    for (Station station = 0; station <= board.m(); ++station) {
        if (board.positionsOn(station).empty()) {
            doomed.push_back(station);
        }
    }
    return doomed.size() > 2 ? std::vector{doomed.front(), doomed.back()} : doomed;
}

/// Adds a round of strikes, all judged by the board as it was. False if there was nothing to strike out.
bool strikeRound(Board& board, const Instance& relaxed, Strikes& strikes) {
    const std::size_t first = strikes.size();
    for (const Station station : tightestFirst(relaxed)) {
        for (const Strike::Of of : {Strike::Of::Positions, Strike::Of::Edges}) {
            if (Strike strike = fullStrike(board, relaxed, of, station); itemCount(strike) > 0) {
                strikes.push_back(std::move(strike));
            }
        }
    }
    for (std::size_t index = first; index < strikes.size(); ++index) {
        board.apply(strikes[index]);
    }
    return strikes.size() > first;
}

Argument trimmedStrikes(Strikes strikes, std::size_t ranges, Station doomed, const Instance& relaxed,
                        const Budget& budget) {
    const auto dooms = [&](Strikes& fewer) {
        if (budget.interruption()) {
            throw OutOfBudget();
        }
        return replay(fewer, relaxed).positionsOn(doomed).empty();
    };
    Argument argument{.kind = strikes.size() > ranges ? Kind::RoundTrips : Kind::Ranges, .station = doomed};
    dropNeedless(strikes, ranges, strikes.size(), dooms);
    dropNeedless(strikes, 0, ranges, dooms);
    replay(strikes, relaxed);
    argument.strikes = std::move(strikes);
    dropNeedlessItems(argument, relaxed, budget);

    addRoundTrips(argument.strikes, relaxed.m());
    return argument;
}

std::pair<std::size_t, int> strikesToRead(const Argument& argument) {
    int items = 0;
    for (const Strike& strike : argument.strikes) {
        items += strike.of == Strike::Of::Range ? 0 : itemCount(strike);
    }
    return {argument.strikes.size(), items};
}

Strikes neededRanges(const Instance& relaxed) {
    Strikes ranges;
    for (const Station station : tightestFirst(relaxed)) {
        if (relaxed[station].isFinite()) {
            ranges.push_back({.station = station});
        }
    }
    const std::size_t valid = replay(ranges, relaxed).positions().size();
    dropNeedless(ranges, 0, ranges.size(),
                 [&](Strikes& fewer) { return replay(fewer, relaxed).positions().size() == valid; });
    return ranges;
}

} // namespace

Board replay(Strikes& strikes, const Instance& relaxed) {
    Board board(relaxed.m());
    for (Strike& strike : strikes) {
        strike = fullStrike(board, relaxed, strike.of, strike.station);
        board.apply(strike);
    }
    return board;
}

void addRoundTrips(Strikes& strikes, Station m) {
    std::erase_if(strikes, [](const Strike& strike) { return itemCount(strike) == 0; });
    Board board(m);
    for (Strike& strike : strikes) {
        const Grid<int> distances = board.distancesTo(strike.station);
        std::vector<Edge> items = strike.edges;
        for (const Position position : strike.positions) {
            items.push_back({position, position});
        }
        const auto ends = [&](const Edge& edge) {
            return std::pair<int, int>(std::minmax(distances[edge.one], distances[edge.other]));
        };
        const Edge nearest =
            *std::min_element(items.begin(), items.end(),
                              [&](const Edge& one, const Edge& other) { return ends(one) < ends(other); });
        if (ends(nearest).first != Board::noWay) {
            strike.distance = ends(nearest).first;
            const Walk out = board.walkFrom(nearest.one, distances);
            const Walk back = board.walkFrom(nearest.other, distances);
            strike.walk.assign(out.rbegin(), out.rend());
            strike.walk.insert(strike.walk.end(), back.begin() + (strike.edges.empty() ? 1 : 0), back.end());
        }
        board.apply(strike);
    }
}

std::vector<Strike> allStrikes(const Instance& relaxed) {
    Strikes strikes = neededRanges(relaxed);
    Board board = replay(strikes, relaxed);
    while (doomedStations(board).empty() && strikeRound(board, relaxed, strikes)) {
    }
    return strikes;
}

std::optional<Argument> argueByStrikes(const Instance& relaxed, const Budget& budget) {
    Strikes strikes = allStrikes(relaxed);
    const Board board = replay(strikes, relaxed);
    const auto ranges = static_cast<std::size_t>(std::count_if(
        strikes.begin(), strikes.end(), [](const Strike& strike) { return strike.of == Strike::Of::Range; }));
    std::optional<Argument> best;
    for (const Station doomed : doomedStations(board)) {
        Argument argument = trimmedStrikes(strikes, ranges, doomed, relaxed, budget);
        if (!best || strikesToRead(argument) < strikesToRead(*best)) {
            best = std::move(argument);
        }
    }
    return best;
}

} // namespace patrol::argue

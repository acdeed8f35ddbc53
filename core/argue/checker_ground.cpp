#include "argue/checker_ground.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace patrol::argue {

CheckedGround::CheckedGround(const Argument& argument) : argument_(argument) {
    for (Station x = 0; x <= argument.instance.m(); ++x) {
        for (Station y = 0; y < x; ++y) {
            left_.insert({x, y});
        }
    }
}

bool CheckedGround::isMove(Position from, Position to) const {
    return left_.contains(from) && left_.contains(to) && from != to && std::abs(from.x - to.x) <= 1 &&
           std::abs(from.y - to.y) <= 1 && !cut_.contains({from, to});
}

std::vector<Position> CheckedGround::movesFrom(Position from) const {
    std::vector<Position> moves;
    for (Station x = from.x - 1; x <= from.x + 1; ++x) {
        for (Station y = from.y - 1; y <= from.y + 1; ++y) {
            if (isMove(from, {x, y})) {
                moves.push_back({x, y});
            }
        }
    }
    return moves;
}

std::map<Position, int> CheckedGround::measure(Station station) const {
    std::map<Position, int> distances;
    std::vector<Position> ring;
    for (const Position at : left_) {
        distances[at] = endless;
        if (at.visits(station)) {
            ring.push_back(at);
        }
    }
    for (int steps = 0; !ring.empty(); ++steps) {
        for (const Position at : std::exchange(ring, {})) {
            if (distances[at] == endless) {
                distances[at] = steps;
                const std::vector<Position> moves = movesFrom(at);
                ring.insert(ring.end(), moves.begin(), moves.end());
            }
        }
    }
    return distances;
}

void CheckedGround::remove(const Strike& strike) {
    for (const Position at : strike.positions) {
        left_.erase(at);
    }
    for (const auto& [one, other] : strike.edges) {
        cut_.insert({one, other});
        cut_.insert({other, one});
    }
}

void CheckedGround::requireStation(Station station) const {
    require(station >= 0 && station <= argument_.instance.m(), "no such station");
}

bool CheckedGround::exceeds(int steps, Station station) const {
    requireStation(station);
    const WaitingTime time = argument_.instance[station];
    const bool mayUse = std::count(argument_.conflict.begin(), argument_.conflict.end(), station) > 0;
    return steps >= endless || (mayUse && time.isFinite() && steps > time.steps());
}

} // namespace patrol::argue

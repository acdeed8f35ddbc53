#include "argue/board.h"

#include <algorithm>
#include <iterator>

namespace patrol::argue {
namespace {

/// Moves of one robot come first, so that a shortest walk moves no robot needlessly.
constexpr std::array<Position, 8> boardDirections{
    {{-1, 0}, {0, -1}, {0, 1}, {1, 0}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}}};

unsigned exitBit(Position from, Position to) {
    return 1U << static_cast<unsigned>(3 * (to.x - from.x + 1) + to.y - from.y + 1);
}

} // namespace

Board::Board(Station m) : m_(m), exits_(m) {
    for (Station x = 1; x <= m; ++x) {
        for (Station y = 0; y < x; ++y) {
            positions_.push_back({x, y});
            for (const Position direction : boardDirections) {
                const Position to{x + direction.x, y + direction.y};
                if (0 <= to.y && to.y < to.x && to.x <= m) {
                    exits_[{x, y}] |= exitBit({x, y}, to);
                }
            }
        }
    }
}

Board::Board(const Argument& argument) : Board(argument.instance.m()) {
    for (const Strike& strike : argument.strikes) {
        apply(strike);
    }
}

std::vector<Position> Board::positionsOn(Station station) const {
    std::vector<Position> on;
    std::copy_if(positions_.begin(), positions_.end(), std::back_inserter(on),
                 [station](Position position) { return position.visits(station); });
    return on;
}

QVarLengthArray<Position, 8> Board::neighbours(Position position) const {
    QVarLengthArray<Position, 8> found;
    for (const Position direction : boardDirections) {
        const Position to{position.x + direction.x, position.y + direction.y};
        if ((exits_[position] & exitBit(position, to)) != 0) {
            found.append(to);
        }
    }
    return found;
}

Grid<int> Board::distancesTo(Station station) const {
    Grid<int> distances(m_, noWay);
    std::vector<Position> queue = positionsOn(station);
    queue.reserve(positions_.size());
    for (const Position position : queue) {
        distances[position] = 0;
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const Position neighbour : neighbours(queue[next])) {
            if (distances[neighbour] == noWay) {
                distances[neighbour] = distances[queue[next]] + 1;
                queue.push_back(neighbour);
            }
        }
    }
    return distances;
}

Walk Board::walkFrom(Position position, const Grid<int>& distances) const {
    Walk walk{position};
    while (distances[walk.back()] > 0) {
        const auto around = neighbours(walk.back());
        walk.push_back(*std::min_element(around.begin(), around.end(), [&](Position one, Position other) {
            return distances[one] < distances[other];
        }));
    }
    return walk;
}

void Board::apply(const Strike& strike) {
    for (const Position position : strike.positions) {
        for (const Position neighbour : neighbours(position)) {
            cut(position, neighbour);
        }
        std::erase(positions_, position);
    }
    for (const Edge& edge : strike.edges) {
        cut(edge.one, edge.other);
    }
}

void Board::cut(Position one, Position other) {
    exits_[one] &= ~exitBit(one, other);
    exits_[other] &= ~exitBit(other, one);
}

std::vector<Station> loosestFirst(const Instance& instance) {
    std::vector<Station> stations;
    for (Station station = 0; station <= instance.m(); ++station) {
        if (instance[station].isFinite()) {
            stations.push_back(station);
        }
    }
    std::sort(stations.begin(), stations.end(), [&](Station one, Station other) {
        return std::pair(instance[one], one) > std::pair(instance[other], other);
    });
    return stations;
}

} // namespace patrol::argue

// Greedy shortest paths (4.2.2). The valid positions lie between two rising staircases, with no holes, so the
// neighbour nearest to the goal is always on a shortest path to it (Proposition 4.4).
//
// The thesis walks only to the station's position that is nearest as the crow flies (6.1.5). Another may be
// fewer steps away, so the others are tried too, unless the first walk cannot be bettered.
#include "thesis/shortest_paths.h"

#include <algorithm>

namespace patrol::thesis {
namespace {

int squaredDistance(Position from, Position to) {
    return (from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y);
}

/// Gives up at `limit` steps.
int walkGreedily(const LineGraph& line, Vertex from, Position goal, int limit) {
    int steps = 0;
    for (; line.position(from) != goal && steps < limit; ++steps) {
        const auto neighbours = line.graph().neighbours(from);
        from = *std::min_element(neighbours.begin(), neighbours.end(), [&](Vertex one, Vertex other) {
            return squaredDistance(line.position(one), goal) < squaredDistance(line.position(other), goal);
        });
    }
    return steps;
}

} // namespace

int distanceGreedily(const LineGraph& line, Vertex from, Station station) {
    const Position here = line.position(from);
    std::optional<Position> nearest;
    for (const Position goal : line.positions()) {
        if (goal.visits(station) &&
            (!nearest || squaredDistance(here, goal) < squaredDistance(here, *nearest))) {
            nearest = goal;
        }
    }
    if (!nearest) {
        return PositionGraph::unreachable;
    }
    int steps = walkGreedily(line, from, *nearest, PositionGraph::unreachable);
    if (steps > stepsAlongTheLine(here, station)) {
        for (const Position goal : line.positions()) {
            if (goal.visits(station)) {
                steps = walkGreedily(line, from, goal, steps);
            }
        }
    }
    return steps;
}

} // namespace patrol::thesis

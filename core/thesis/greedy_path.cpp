// Greedy shortest paths (4.2.2). The valid positions lie between two rising staircases, with no holes, so the
// neighbour nearest to the goal is always on a shortest path to it (Proposition 4.4).
// A station's valid positions lie in a straight row or two, so the one that is nearest as the crow flies is
// the goal (6.1.5).
#include "thesis/shortest_paths.h"

#include <algorithm>

namespace patrol::thesis {
namespace {

int squaredDistance(Position from, Position to) {
    return (from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y);
}

int walkGreedily(const LineGraph& line, Vertex from, Position goal) {
    int steps = 0;
    for (; line.position(from) != goal; ++steps) {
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
    return nearest ? walkGreedily(line, from, *nearest) : PositionGraph::unreachable;
}

} // namespace patrol::thesis

// A* search, as in the basic approach (7.1.1). It finds a shortest path because its estimate never exceeds
// the truth. The thesis estimates by Euclidean distance, which can exceed it: a diagonal is one step,
// not 1.41.
#include "thesis/shortest_paths.h"

#include <cstdlib>
#include <queue>

namespace patrol::thesis {
namespace {

/// No path is shorter: a robot moves one station a step.
int stepsAlongTheLine(Position from, Station station) {
    return std::min(std::abs(from.x - station), std::abs(from.y - station));
}

} // namespace

int distanceByAStar(const LineGraph& line, Vertex from, Station station) {
    struct Reached {
        int estimate = 0; ///< Of the whole path.
        int remaining = 0;
        Vertex vertex = 0;

        std::strong_ordering operator<=>(const Reached&) const = default;
    };
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> open;
    std::vector<int> steps(line.positions().size(), PositionGraph::unreachable);
    const auto reach = [&](Vertex vertex, int taken) {
        if (taken < steps[vertex]) {
            steps[vertex] = taken;
            const int remaining = stepsAlongTheLine(line.position(vertex), station);
            open.push({taken + remaining, remaining, vertex});
        }
    };
    reach(from, 0);
    while (!open.empty()) {
        const Vertex vertex = open.top().vertex;
        open.pop();
        if (line.position(vertex).visits(station)) {
            return steps[vertex];
        }
        for (const Vertex neighbour : line.graph().neighbours(vertex)) {
            reach(neighbour, steps[vertex] + 1);
        }
    }
    return PositionGraph::unreachable;
}

} // namespace patrol::thesis

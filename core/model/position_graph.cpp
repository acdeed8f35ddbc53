#include <patrol/position_graph.h>

#include "model/messages.h"

#include <patrol/error.h>

#include <algorithm>
#include <bit>
#include <numeric>

namespace patrol {
namespace {

bool areNeighbours(const PositionGraph& graph, Vertex from, Vertex to) {
    const auto neighbours = graph.neighbours(from);
    return std::find(neighbours.begin(), neighbours.end(), to) != neighbours.end();
}

/// Standing still counts as a step.
bool isWalk(const PositionGraph& graph, std::span<const Vertex> path) {
    for (std::size_t step = 0; step < path.size(); ++step) {
        if (path[step] < 0 || path[step] >= graph.vertexCount() ||
            (step > 0 && path[step] != path[step - 1] && !areNeighbours(graph, path[step - 1], path[step]))) {
            return false;
        }
    }
    return !path.empty();
}

/// The longest wait for the property, if it was seen `before` steps ahead of the path and `after` behind it.
int longestWait(const PositionGraph& graph, Property property, std::span<const Vertex> path, int before,
                int after) {
    int longest = 0;
    int lastSeen = -before;
    for (int step = 0; step < std::ssize(path); ++step) {
        if (graph.has(path[step], property)) {
            longest = std::max(longest, step - lastSeen);
            lastSeen = step;
        }
    }
    return std::max(longest, static_cast<int>(path.size()) - 1 + after - lastSeen);
}

} // namespace

PositionGraph::PositionGraph(int propertyCount, std::vector<PropertySet> properties,
                             std::span<const Edge> edges)
    : propertyCount_(propertyCount), properties_(std::move(properties)) {
    if (propertyCount < 1 || propertyCount > mostProperties) {
        throw Error(Messages::tr("a position graph has 1 to %1 properties, not %2")
                        .arg(mostProperties)
                        .arg(propertyCount));
    }
    if (properties_.size() >= unreachable) {
        throw Error(Messages::tr("a position graph has fewer than %1 positions").arg(unreachable));
    }
    for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
        if ((properties_[vertex] & ~allProperties()) != 0) {
            throw Error(Messages::tr("position %1 has a property that does not exist").arg(vertex));
        }
    }
    connect(edges);
    measureDistances();
}

void PositionGraph::connect(std::span<const Edge> edges) {
    firstNeighbour_.assign(properties_.size() + 1, 0);
    for (const auto [from, to] : edges) {
        if (std::min(from, to) < 0 || std::max(from, to) >= vertexCount() || from == to) {
            throw Error(Messages::tr("the edge from %1 to %2 does not join two positions").arg(from).arg(to));
        }
        ++firstNeighbour_[from];
        ++firstNeighbour_[to];
    }
    std::partial_sum(firstNeighbour_.begin(), firstNeighbour_.end(), firstNeighbour_.begin());
    neighbours_.resize(2 * edges.size());
    for (std::size_t index = edges.size(); index > 0; --index) {
        const auto [from, to] = edges[index - 1];
        neighbours_[--firstNeighbour_[from]] = to;
        neighbours_[--firstNeighbour_[to]] = from;
    }
}

// One breadth-first search for all properties at once, a bit for each.
void PositionGraph::measureDistances() {
    distances_.assign(properties_.size() * propertyCount_, unreachable);
    std::vector<PropertySet> reached(properties_.size(), 0);
    std::vector<PropertySet> within = properties_;
    for (std::uint16_t steps = 0; within != reached; ++steps) {
        for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
            for (PropertySet fresh = within[vertex] & ~reached[vertex]; fresh != 0; fresh &= fresh - 1) {
                distances_[vertex * propertyCount_ + std::countr_zero(fresh)] = steps;
            }
            reached[vertex] = within[vertex];
        }
        for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
            PropertySet around = reached[vertex];
            if (around != allProperties()) {
                for (const Vertex neighbour : neighbours(vertex)) {
                    around |= reached[neighbour];
                }
            }
            within[vertex] = around;
        }
    }
}

bool isValidPosition(const PositionGraph& graph, std::span<const WaitingTime> times, Vertex vertex) {
    return isValidPath(graph, times, std::span(&vertex, 1));
}

bool isValidPath(const PositionGraph& graph, std::span<const WaitingTime> times,
                 std::span<const Vertex> path) {
    if (std::ssize(times) != graph.propertyCount() || !isWalk(graph, path)) {
        return false;
    }
    for (Property property = 0; property < graph.propertyCount(); ++property) {
        const int before = graph.distance(path.front(), property);
        const int after = graph.distance(path.back(), property);
        if (before == PositionGraph::unreachable ||
            !times[property].allows(longestWait(graph, property, path, before, after))) {
            return false;
        }
    }
    return true;
}

bool isSolutionCycle(const PositionGraph& graph, std::span<const WaitingTime> times,
                     std::span<const Vertex> cycle) {
    if (std::ssize(times) != graph.propertyCount() || !isWalk(graph, cycle) ||
        !isWalk(graph, std::array{cycle.back(), cycle.front()})) {
        return false;
    }
    for (Property property = 0; property < graph.propertyCount(); ++property) {
        const auto first = std::find_if(cycle.begin(), cycle.end(),
                                        [&](Vertex vertex) { return graph.has(vertex, property); });
        const int nextLap = static_cast<int>(first - cycle.begin()) + 1;
        if (first == cycle.end() ||
            !times[property].allows(longestWait(graph, property, cycle, 0, nextLap))) {
            return false;
        }
    }
    return true;
}

std::vector<WaitingTime> lowerBound(const PositionGraph& graph) {
    std::vector<WaitingTime> bound;
    for (Property property = 0; property < graph.propertyCount(); ++property) {
        int farthest = 0;
        for (Property other = 0; other < graph.propertyCount(); ++other) {
            int nearest = PositionGraph::unreachable;
            for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
                if (graph.has(vertex, other)) {
                    nearest = std::min(nearest, graph.distance(vertex, property));
                }
            }
            farthest = std::max(farthest, nearest);
        }
        bound.push_back(2 * farthest > WaitingTime::largest ? inf : WaitingTime(std::max(1, 2 * farthest)));
    }
    return bound;
}

} // namespace patrol

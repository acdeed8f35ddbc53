#pragma once

#include <patrol/instance.h>

#include <cstdint>
#include <span>
#include <vector>

namespace patrol {

/// A position of a PositionGraph, numbered from 0.
using Vertex = int;
/// A property of a PositionGraph, numbered from 0. On the line, property i is "a robot is at station i".
using Property = int;
/// Bit i stands for property i.
using PropertySet = std::uint32_t;

constexpr PropertySet only(Property property) {
    return PropertySet{1} << property;
}

/// The general problem's map (thesis 2.1): an undirected graph whose positions have properties.
class PositionGraph {
public:
    struct Edge {
        Vertex from = 0;
        Vertex to = 0;
    };

    static constexpr int mostProperties = 32;
    /// The distance to a property that no path leads to; above every finite waiting time.
    static constexpr int unreachable = UINT16_MAX;

    /// `properties[v]` are those of vertex v. Give each edge once. Throws Error for anything out of range.
    PositionGraph(int propertyCount, std::vector<PropertySet> properties, std::span<const Edge> edges);

    int vertexCount() const { return static_cast<int>(properties_.size()); }
    int propertyCount() const { return propertyCount_; }
    PropertySet allProperties() const { return ~PropertySet{0} >> (mostProperties - propertyCount_); }
    PropertySet properties(Vertex vertex) const { return properties_[vertex]; }
    bool has(Vertex vertex, Property property) const { return (properties_[vertex] & only(property)) != 0; }
    std::span<const Vertex> neighbours(Vertex vertex) const {
        return {neighbours_.data() + firstNeighbour_[vertex],
                neighbours_.data() + firstNeighbour_[vertex + 1]};
    }
    /// The number of steps to the nearest position with the property.
    int distance(Vertex vertex, Property property) const {
        return distances_[vertex * propertyCount_ + property];
    }

private:
    void connect(std::span<const Edge> edges);
    void measureDistances();

    int propertyCount_;
    std::vector<PropertySet> properties_;
    std::vector<int> firstNeighbour_;
    std::vector<Vertex> neighbours_;
    std::vector<std::uint16_t> distances_;
};

/// Whether the vertex lies in every property's range, so that a solution cycle may pass it (thesis 2.3).
bool isValidPosition(const PositionGraph& graph, std::span<const WaitingTime> times, Vertex vertex);

/// Whether the path could be part of a solution cycle, as far as thesis 2.4 can tell.
bool isValidPath(const PositionGraph& graph, std::span<const WaitingTime> times,
                 std::span<const Vertex> path);

/// Whether the closed walk, which holds each step's vertex once, meets every waiting time.
bool isSolutionCycle(const PositionGraph& graph, std::span<const WaitingTime> times,
                     std::span<const Vertex> cycle);

/// The vector D of thesis 2.3: every feasible vector is at or above it. `inf` where none is feasible.
std::vector<WaitingTime> lowerBound(const PositionGraph& graph);

} // namespace patrol

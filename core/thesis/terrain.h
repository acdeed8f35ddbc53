// The valid position graph as Algorithm 1 walks it, with its distances measured once (6.2.2).
//
// Hypotenuse (4.1.3): where both robots share a station, one of them could be a station further out, or the
// step could be left out, and no visit would be lost (Proposition 4.2).
#pragma once

#include "model/line_graph.h"
#include "thesis/allowance.h"
#include "thesis/thesis.h"

namespace patrol::thesis {

/// Whether one robot rests during the step.
constexpr bool isStraight(Position from, Position to) {
    return from.x == to.x || from.y == to.y;
}

class Terrain {
public:
    /// For an instance of scenario 2.
    Terrain(const Instance& instance, const SolveOptions& options, const Allowance& allowance);

    const Instance& instance() const { return instance_; }
    const LineGraph& line() const { return line_; }
    int vertexCount() const { return line_.graph().vertexCount(); }
    Position position(Vertex vertex) const { return line_.position(vertex); }
    bool isValid(Position position) const { return line_.vertexAt(position).has_value(); }
    /// The straight steps come first; fingerprints.h says why.
    std::span<const Vertex> neighbours(Vertex vertex) const {
        return {neighbours_[vertex].data(), line_.graph().neighbours(vertex).size()};
    }
    int distance(Vertex vertex, Station station) const {
        return distances_[vertex * instance_.stationCount() + station];
    }

private:
    Instance instance_;
    LineGraph line_;
    std::vector<std::array<Vertex, 8>> neighbours_;
    std::vector<int> distances_;
};

} // namespace patrol::thesis

#pragma once

#include "model/relaxed_instance.h"

#include <patrol/cycle.h>

namespace patrol {

/// Whether the robots may share a station. They never need to (Proposition 4.2).
enum class Hypotenuse { Excluded, Included };

/// The valid position graph of two robots on a line. Vertices are numbered by x, then y.
class LineGraph {
public:
    explicit LineGraph(const Instance& instance, Hypotenuse hypotenuse = Hypotenuse::Excluded)
        : LineGraph(RelaxedInstance{instance}, hypotenuse) {}
    explicit LineGraph(const RelaxedInstance& relaxed, Hypotenuse hypotenuse = Hypotenuse::Excluded);

    const PositionGraph& graph() const { return graph_; }
    const std::vector<Position>& positions() const { return positions_; }
    Position position(Vertex vertex) const { return positions_[vertex]; }
    /// Nothing for a position that is not valid.
    std::optional<Vertex> vertexAt(Position position) const;
    Cycle toCycle(std::span<const Vertex> vertices) const;

private:
    std::vector<Position> positions_;
    PositionGraph graph_;
};

} // namespace patrol

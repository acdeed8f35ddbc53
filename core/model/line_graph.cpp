#include "model/line_graph.h"

#include "model/line.h"

#include <algorithm>

namespace patrol {
namespace {

PropertySet visitedAt(Position position, const RelaxedInstance& relaxed) {
    return only(position.x) | only(position.y) | (relaxed.wideToRight & (only(position.x) - 1)) |
           (relaxed.wideToLeft & ~(only(position.y) - 1));
}

std::vector<Position> validPositionsOf(const RelaxedInstance& relaxed, Hypotenuse hypotenuse) {
    const Instance& instance = relaxed.instance;
    std::array<PropertySet, Instance::mostStations> inRangeFrom{};
    PropertySet all = 0;
    for (Station station = 0; station <= instance.m(); ++station) {
        const Stretch range = rangeOf(instance, station);
        for (Station place = range.first; place <= range.last; ++place) {
            inRangeFrom[place] |= only(station);
        }
        all |= only(station);
    }
    std::vector<Position> positions;
    positions.reserve(instance.stationCount() * (instance.stationCount() + 1) / 2);
    for (Station x = 0; x <= instance.m(); ++x) {
        const Station highestY = hypotenuse == Hypotenuse::Included ? x : x - 1;
        for (Station y = 0; y <= highestY; ++y) {
            if (((inRangeFrom[x] | inRangeFrom[y] | visitedAt({x, y}, relaxed)) & all) == all) {
                positions.push_back({x, y});
            }
        }
    }
    return positions;
}

PositionGraph graphOver(const std::vector<Position>& positions, const RelaxedInstance& relaxed) {
    // With a border of empty cells, and 0 for "no vertex".
    std::array<std::array<std::int16_t, Instance::mostStations + 2>, Instance::mostStations + 1> grid{};
    std::vector<PropertySet> properties;
    std::vector<PositionGraph::Edge> edges;
    properties.reserve(positions.size());
    edges.reserve(4 * positions.size());
    for (Vertex vertex = 0; vertex < std::ssize(positions); ++vertex) {
        const auto [x, y] = positions[vertex];
        properties.push_back(visitedAt({x, y}, relaxed));
        grid[x + 1][y + 1] = static_cast<std::int16_t>(vertex + 1);
        for (const int earlier : {grid[x][y], grid[x][y + 1], grid[x][y + 2], grid[x + 1][y]}) {
            if (earlier != 0) {
                edges.push_back({earlier - 1, vertex});
            }
        }
    }
    return {relaxed.instance.stationCount(), std::move(properties), edges};
}

} // namespace

LineGraph::LineGraph(const RelaxedInstance& relaxed, Hypotenuse hypotenuse)
    : positions_(validPositionsOf(relaxed, hypotenuse)), graph_(graphOver(positions_, relaxed)) {}

std::optional<Vertex> LineGraph::vertexAt(Position position) const {
    const auto found = std::lower_bound(positions_.begin(), positions_.end(), position);
    if (found == positions_.end() || *found != position) {
        return std::nullopt;
    }
    return static_cast<Vertex>(found - positions_.begin());
}

Cycle LineGraph::toCycle(std::span<const Vertex> vertices) const {
    std::vector<Position> positions;
    positions.reserve(vertices.size());
    for (const Vertex vertex : vertices) {
        positions.push_back(position(vertex));
    }
    return Cycle(std::move(positions));
}

} // namespace patrol

#include "thesis/terrain.h"

#include "thesis/shortest_paths.h"

namespace patrol::thesis {

Terrain::Terrain(const Instance& instance, const SolveOptions& options, const Allowance& allowance)
    : instance_(instance), line_(instance, options.hypotenuse ? Hypotenuse::Excluded : Hypotenuse::Included),
      neighbours_(vertexCount()) {
    const auto measure = options.greedyShortestPaths ? distanceGreedily : distanceByAStar;
    distances_.reserve(vertexCount() * instance.stationCount());
    for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
        if (vertex % 32 == 0) {
            allowance.poll();
        }
        auto next = neighbours_[vertex].begin();
        for (const bool straight : {true, false}) {
            for (const Vertex neighbour : line_.graph().neighbours(vertex)) {
                if (isStraight(position(vertex), position(neighbour)) == straight) {
                    *next++ = neighbour;
                }
            }
        }
        for (Station station = 0; station <= instance.m(); ++station) {
            distances_.push_back(measure(line_, vertex, station));
        }
    }
}

} // namespace patrol::thesis

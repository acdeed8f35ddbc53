#include "thesis/initial_paths.h"

#include <algorithm>

namespace patrol::thesis {
namespace {

Station loneliestStation(const Terrain& terrain) {
    const auto pathsFrom = [&](Station station) {
        std::size_t paths = 0;
        for (Vertex vertex = 0; vertex < terrain.vertexCount(); ++vertex) {
            paths += terrain.position(vertex).visits(station) ? terrain.neighbours(vertex).size() : 0;
        }
        return paths;
    };
    const Station m = terrain.instance().m();
    return pathsFrom(0) < pathsFrom(m) ? 0 : m; // Lemma 4.2
}

} // namespace

void makeInitialPaths(PathSearch& search, const SolveOptions& options) {
    const Terrain& terrain = search.terrain();
    const Station loneliest = loneliestStation(terrain);
    const auto isStart = [&](Vertex vertex) {
        return !options.loneliestStart || terrain.position(vertex).visits(loneliest);
    };
    std::vector<Vertex> starts;
    for (Vertex vertex = 0; vertex < terrain.vertexCount(); ++vertex) {
        if (isStart(vertex)) {
            starts.push_back(vertex);
        }
    }
    search.aimAt(Goal::Cycle, 1);
    search.startAt(starts);
    search.extend([&](const Path& path, Vertex next) {
        return !options.reversedInitialPaths || !isStart(next) || next > path.start;
    });
}

} // namespace patrol::thesis

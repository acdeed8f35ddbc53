// The five redundant shapes of 4.1.4. Each is a path's last two or three steps, for which other steps between
// the same positions serve every station in time. Those come earlier in the order of fingerprints.h.
#pragma once

#include "thesis/path.h"
#include "thesis/trace.h"

namespace patrol::thesis {

struct Redundancy {
    Fate shape = Fate::Diagonal;
    int steps = 2;                 ///< How many of the path's last steps can be replaced.
    int viaCount = 0;              ///< The replacement passes this many positions,
    std::array<Position, 2> via{}; ///< namely these.
};

/// For a valid step from `path` to `next`. The first `initialLength` steps make the path an initial one.
std::optional<Redundancy> findRedundancy(const Terrain& terrain, const SolveOptions& options,
                                         const Path& path, Position next, int initialLength);

} // namespace patrol::thesis

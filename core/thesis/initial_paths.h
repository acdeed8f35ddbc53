// The paths of length 1 from which Algorithm 1 starts.
//
// Loneliest starting property (4.1.1): a cycle visits every station and may begin anywhere, so the paths from
// one station are enough. Reversed initial paths (4.1.2): a solution cycle is one backwards too, so an edge
// between two starts is needed in one direction only (Proposition 4.1).
#pragma once

#include "thesis/path_search.h"

namespace patrol::thesis {

/// Leaves the valid initial paths waiting.
void makeInitialPaths(PathSearch& search, const SolveOptions& options);

} // namespace patrol::thesis

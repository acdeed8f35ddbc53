// Babysitting (4.1.5). While one robot goes from the shared zone to its end of the line and back, the other
// minds all the rest. If it cannot even when the trip is as quick as can be, the instance is infeasible.
#pragma once

#include "thesis/path_search.h"

namespace patrol::thesis {

/// Leaves the valid wild card paths waiting, or none if either robot has none.
void makeWildCardPaths(PathSearch& search);

} // namespace patrol::thesis

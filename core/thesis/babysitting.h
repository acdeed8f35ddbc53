// Babysitting (4.1.5). While one robot goes from the shared zone to its end of the line and back, the other
// minds all the rest. If it cannot even when the trip is as quick as can be, the instance is infeasible.
//
// Proposition 4.3 also claims that some solution cycle contains such a quickest trip. Nearly always one does,
// so these wild card paths are extended first. But (8,6,4,6,7,11,9,7,9,11,13) is feasible only if both robots
// dawdle, so when they all end, nothing is proved.
#pragma once

#include "thesis/path_search.h"

namespace patrol::thesis {

/// Whether the wild card paths decide the instance. If it is feasible, the search then has a cycle.
bool decideByBabysitting(PathSearch& search);

} // namespace patrol::thesis

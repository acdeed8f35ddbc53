// Lower-bound instances (5.1). Every station's range covers the shared zone [a, b], and a station outside the
// zone is served by the one robot that also serves the end of the line beyond it (Lemma 5.1). So a feasible
// instance of scenario 2 is at or above the instance that this gives for its own zone.
#pragma once

#include <patrol/instance.h>

#include <vector>

namespace patrol::thesis {

/// The minimal ones among those of all zones: the set L' of the thesis.
std::vector<Instance> lowerBoundInstances(Station m);

} // namespace patrol::thesis

// Deciding an instance through easier ones: if one of those is infeasible, so is the instance, and a cycle
// found for one often fits. Whatever the cycle neglects is demanded in the next try.
#pragma once

#include "model/certificate.h"

namespace patrol {

/// With `inf` for the waiting times that one robot alone would meet. They seldom matter, and a large one
/// would be counted down round by round.
RelaxedInstance withoutLooseStations(const Instance& instance);

/// With the outer stations wide. For vectors at the border of feasibility, where nearly every entry matters,
/// and where a refutation is worth more if it serves their neighbours too.
RelaxedInstance withWideStations(const Instance& instance);

struct Decision {
    Solution solution;       ///< With the first cycle found, validated.
    RelaxedInstance lastTry; ///< If the instance is infeasible, so is this.
};

/// With a sink, each try is certified.
Decision decideOnLine(const Instance& instance, const RelaxedInstance& firstTry, const Budget& budget,
                      CertificateSink* sink = nullptr);

} // namespace patrol

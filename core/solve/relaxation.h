// Deciding an instance through easier ones above it: if one of those is infeasible, so is the instance, and a
// cycle found for one often fits. Whatever the cycle neglects is demanded in the next try.
#pragma once

#include "model/certificate.h"

namespace patrol {

/// Which waiting times are first tried as `inf`, since a large one would be counted down round by round.
enum class LooseStations {
    BeyondOneRobot, ///< Those that one robot alone would meet. They seldom matter.
    BeyondAByte     ///< For vectors near the border of feasibility, where nearly every entry matters.
};

/// Gives the first cycle found, validated. With a sink, slack is not capped and each try is certified.
Solution decideOnLine(const Instance& instance, LooseStations loose, const Budget& budget,
                      CertificateSink* sink = nullptr);

} // namespace patrol

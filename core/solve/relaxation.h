// Deciding an instance through easier ones above it: if one of those is infeasible, so is the instance, and a
// cycle found for one often fits. Whatever the cycle neglects is demanded in the next try.
#pragma once

#include "model/certificate.h"

namespace patrol {

enum class LooseStations {
    TryAsInf, ///< A large waiting time would be counted down round by round, and seldom matters.
    Keep      ///< For vectors near the border of feasibility, where every entry matters.
};

/// Gives the first cycle found, validated. With a sink, slack is not capped and each try is certified.
Solution decideOnLine(const Instance& instance, LooseStations loose, const Budget& budget,
                      CertificateSink* sink = nullptr);

} // namespace patrol

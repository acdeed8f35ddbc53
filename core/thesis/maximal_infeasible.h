// Maximal infeasible instances (5.3, Algorithm 3). All that lies below an infeasible instance g is
// infeasible. A feasible instance must exceed g somewhere, which it cannot where g is at the roof; so from
// below g, the search need raise only the other stations (6.3).
#pragma once

#include "thesis/allowance.h"

#include <patrol/instance_list.h>

namespace patrol::thesis {

/// Some of the maximal infeasible instances under the roof, with their mirror images. Those with the most
/// stations at the roof, which save the most, come first.
std::vector<Instance> findMaximalInfeasible(SearchSpace space,
                                            const std::function<bool(const Instance&)>& isFeasible,
                                            const Allowance& allowance);

} // namespace patrol::thesis

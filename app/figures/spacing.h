// Makes room between labels that belong to crowded places.
#pragma once

#include "figures/overlay.h"

namespace patrol::figures {

/// Places as near the wanted ones as can be, in the same order, `gap` apart and within the bounds. If they
/// cannot all fit, they fill the bounds evenly.
std::vector<double> spread(const std::vector<double>& wanted, double gap, Interval bounds);

} // namespace patrol::figures

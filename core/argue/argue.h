// Makes the argument for a "no", and its near miss.
#pragma once

#include "argue/argument.h"

#include <patrol/budget.h>

namespace patrol::argue {

/// The simplest kind of argument that the waiting times of `conflict` allow, which is what `findConflict`
/// gave. It has passed the checker, and depends on the instance alone. Nothing if the budget ends first.
std::optional<Argument> findArgument(const Instance& instance, const std::vector<Station>& conflict,
                                     const Budget& budget = {});

/// Finds the conflict first. Nothing also if the instance is feasible.
std::optional<Argument> findArgument(const Instance& instance, const Budget& budget = {});

/// The cycle of the repair that adds least time: it visits every station, but is late for some. `repairs` is
/// what `findRepairs` gave. Nothing if the budget ends first.
std::optional<Cycle> findNearMiss(const Instance& instance, const std::vector<Instance>& repairs,
                                  const Budget& budget = {});

} // namespace patrol::argue

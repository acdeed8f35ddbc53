// The kind of argument that settles every infeasible instance.
#pragma once

#include "argue/board.h"

namespace patrol::argue {

/// An argument by cases, without its instance and conflict. In `relaxed`, the stations outside the conflict
/// are `inf`. Nothing if the robots can go from end to end for ever.
std::optional<Argument> argueByCases(const Instance& relaxed, const Budget& budget);

} // namespace patrol::argue

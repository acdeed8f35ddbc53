// Checks an argument. It shares only the data's types with the maker, and searches for nothing.
#pragma once

#include "argue/argument.h"

#include <string>

namespace patrol::argue {

/// Nothing if every claim holds, examples and numbers too, and together they prove the instance infeasible.
/// Otherwise the first that does not, for a developer to read.
std::optional<std::string> findFlaw(const Argument& argument);

} // namespace patrol::argue

// What values in brackets mean: instances, named stations, or the columns or rows of a table.
#pragma once

#include "io/literal.h"
#include "io/parsed_text.h"

namespace patrol {

/// Throws Error with the line and the cause.
ParsedText contentsOfLiterals(const std::vector<Literal>& literals);

} // namespace patrol

// `patrol solve`.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

Command solveCommand();

} // namespace patrol::cli

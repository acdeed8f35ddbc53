// `patrol export`.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

Command exportCommand();

} // namespace patrol::cli

// `patrol plan`.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

Command planCommand();

} // namespace patrol::cli

// `patrol explain`.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

Command explainCommand();

} // namespace patrol::cli

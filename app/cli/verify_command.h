// `patrol verify`.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

Command verifyCommand();

} // namespace patrol::cli

// `patrol verify MAP --schedule FILE`.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

ExitStatus verifySchedule(const Arguments& arguments);

} // namespace patrol::cli

// A program made of commands: picks one, runs it, and turns its errors into messages and an exit status.
#pragma once

#include "cli/command.h"

namespace patrol::cli {

/// The whole of `main`. It creates the application object.
int runProgram(const char* name, const std::vector<Command>& commands, int argc, char** argv);

} // namespace patrol::cli

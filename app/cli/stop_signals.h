// How the programs take signals.
#pragma once

#include <patrol/budget.h>

namespace patrol::cli {

/// From now on Ctrl-C, SIGTERM and a hang-up cancel the result, so that work can stop and save. A second
/// Ctrl-C ends the program at once.
Cancellation stopOnSignals();

/// Makes a broken pipe and a file size limit fail the write, rather than kill the program.
void surviveFailedWrites();

} // namespace patrol::cli

// What `patrol export` draws: instances, a document's entries, or a map.
#pragma once

#include "cli/arguments.h"
#include "figures/export/subject.h"

namespace patrol::cli {

/// With `--cycle`, `--name` and the options for maps applied. Throws Error and figures::Stopped.
figures::Subjects subjectsToExport(const Arguments& arguments, const Budget& budget);

} // namespace patrol::cli

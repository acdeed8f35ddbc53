// The keeper is a child process of rank 0 that runs an ordinary search, with the other ranks' workers
// enrolled in its ledger. It holds all results and uses no MPI, so it can save them whatever becomes of the
// job.
#pragma once

#include "cluster/hatch.h"

namespace patrol::cluster {

/// All that the keeper does; gives its exit status. On other ranks than 0 the hatch closes, and it does
/// nothing.
int keep(Hatch& hatch, int argc, char** argv);

} // namespace patrol::cluster

// What the ranks do. MPI may let the others live when one dies, and tells them nothing, so each sends rank 0
// a pulse, and gets an answer, ten times within the time that they will wait for each other.
#pragma once

#include "cluster/hatch.h"
#include "cluster/post.h"

#include <sys/types.h>

namespace patrol::cluster {

/// Rank 0 carries letters between the keeper and the other ranks, and ends with the keeper's status.
[[noreturn]] void lead(Post& post, Hatch& hatch, pid_t keeper);

/// The other ranks run workers until rank 0 lets them go.
[[noreturn]] void follow(Post& post);

} // namespace patrol::cluster

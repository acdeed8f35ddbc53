// Parallel validation (4.3) and parallel levels (5.4). Paths of one length do not depend on each other, nor
// do instances of one level. Each task writes its own result, and the caller merges them in order, so the
// outcome is that of one thread.
#pragma once

#include "thesis/allowance.h"

namespace patrol::thesis {

/// Runs `task(0)` to `task(count - 1)`, with the caller as one of the threads, and passes on an exception.
void forEachTask(int count, int threads, const Allowance& allowance, const std::function<void(int)>& task);

} // namespace patrol::thesis

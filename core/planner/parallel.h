#pragma once

#include <functional>

namespace patrol::planner {

/// Calls `work(index)` for each index below `count`, on this thread and on up to `threads - 1` more. It never
/// waits for a thread to start, so a busy machine costs little.
void forEachInParallel(int count, int threads, const std::function<void(int)>& work);

} // namespace patrol::planner

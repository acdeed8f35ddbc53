// How many threads work runs on, for every engine and program.
#pragma once

namespace patrol {

inline constexpr int mostThreads = 1024;

/// The number of threads that a setting means, from 1 to `mostThreads`. The default, 0, is all the cores that
/// this process may use.
int threadCount(int setting = 0);

} // namespace patrol

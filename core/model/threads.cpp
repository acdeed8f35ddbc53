#include "model/threads.h"

#include <QThread>

#include <algorithm>

namespace patrol {

int threadCount(int setting) {
    return std::clamp(setting > 0 ? setting : QThread::idealThreadCount(), 1, mostThreads);
}

} // namespace patrol

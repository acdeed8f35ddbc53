#pragma once

#include "model/threads.h"

#include <QByteArray>

namespace patrol::cluster {

/// A thread on some rank. Between rank 0 and a box, a letter is marked with that box in both directions.
struct Address {
    int rank = 0;
    int box = 0;
};

// The boxes below these are the workers'.
inline constexpr int briefingBox = mostThreads;
inline constexpr int noticeBox = mostThreads + 1;

struct Letter {
    Address other; ///< Whom it is for, or from.
    QByteArray bytes;
};

} // namespace patrol::cluster

// Look-ahead (4.4). A valid path followed by its reversal is a closed walk with the same inner waits. Only
// the waits around its two turning points are new, and each is twice a wait at an end of the path.
#pragma once

#include "thesis/path.h"

namespace patrol::thesis {

inline bool solvesThereAndBack(const Instance& instance, const Path& path) {
    for (Station station = 0; station <= instance.m(); ++station) {
        const Path::Waits waits = path.waits[station];
        if (!waits.isVisited() ||
            !instance[station].allows(2 * std::max(waits.untilFirst, waits.sinceLast))) {
            return false;
        }
    }
    return true;
}

} // namespace patrol::thesis

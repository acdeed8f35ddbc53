#pragma once

#include <patrol/decimal.h>

namespace patrol {

/// Holds the product of any two numbers of a map.
__extension__ using Wide = __int128;

/// The divisor is positive.
constexpr Wide floorDivide(Wide dividend, Wide divisor) {
    return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

constexpr Wide ceilDivide(Wide dividend, Wide divisor) {
    return -floorDivide(-dividend, divisor);
}

constexpr Wide partsOf(Time time) {
    return Wide{time.whole()} * Time::partsInOne + time.parts();
}

inline Time timeOfParts(Wide parts) {
    return {static_cast<std::int64_t>(parts / Time::partsInOne),
            static_cast<std::int64_t>(parts % Time::partsInOne)};
}

} // namespace patrol

#include "verify/refutations.h"

#include "verify/lanes.h"

namespace patrol::checker {

void Refutations::add(const RelaxedInstance& refuted) {
    const auto none = filled<Lanes>(toLane(inf));
    Waits limits{refuted.instance.m(), none, none, none};
    for (Station station = 0; station <= limits.m; ++station) {
        Lanes& limited = (refuted.wideToLeft & only(station)) != 0    ? limits.wideToLeft
                         : (refuted.wideToRight & only(station)) != 0 ? limits.wideToRight
                                                                      : limits.plain;
        limited[station] = toLane(refuted.instance[station]);
    }
    limits_.push_back(limits);
}

bool Refutations::ruleOut(const Instance& instance) const {
    Waits longest{instance.m(), {}, {}, {}};
    for (Station station = 0; station <= instance.m(); ++station) {
        longest.plain[station] = toLane(instance[station]);
    }
    const auto twoLess = [](std::uint16_t wait) {
        return wait == toLane(inf) ? wait : static_cast<std::uint16_t>(std::max(1, wait - 2));
    };
    longest.wideToLeft = longest.wideToRight = longest.plain;
    for (Station station = 1; station <= instance.m(); ++station) {
        longest.wideToLeft[station] =
            std::min(longest.plain[station], twoLess(longest.wideToLeft[station - 1]));
    }
    for (Station station = instance.m() - 1; station >= 0; --station) {
        longest.wideToRight[station] =
            std::min(longest.plain[station], twoLess(longest.wideToRight[station + 1]));
    }
    // The newest is the likeliest.
    return std::any_of(limits_.rbegin(), limits_.rend(), [&](const Waits& limits) {
        return limits.m == longest.m && isAtOrBelow(longest.plain, limits.plain) &&
               isAtOrBelow(longest.wideToLeft, limits.wideToLeft) &&
               isAtOrBelow(longest.wideToRight, limits.wideToRight);
    });
}

} // namespace patrol::checker

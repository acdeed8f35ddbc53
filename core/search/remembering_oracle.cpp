#include "search/remembering_oracle.h"

#include "solve/relaxation.h"

namespace patrol {
namespace {

/// Neighbours in the frontier's tree are visited close together, so older refutations seldom serve.
constexpr std::int64_t refutationsKept = 32'768;

/// While both robots are to one side of a station, the next one on its other side waits 2 steps longer.
Waits waitsAllowedBy(const Instance& instance) {
    const Point times = Point::of(instance);
    Waits waits{times, times, times};
    const auto boundBy = [](std::uint16_t outer, std::uint16_t& inner) {
        if (outer <= WaitingTime::largest) {
            inner = std::min(inner, static_cast<std::uint16_t>(std::max(1, outer - 2)));
        }
    };
    for (Station left = 1, right = instance.m() - 1; right >= 0; ++left, --right) {
        boundBy(waits.wideToLeft.times[left - 1], waits.wideToLeft.times[left]);
        boundBy(waits.wideToRight.times[right + 1], waits.wideToRight.times[right]);
    }
    return waits;
}

/// Each station has a limit on one kind of wait, and none on the others.
Waits limitsOf(const RelaxedInstance& relaxed) {
    const Point unlimited = Point::of(Instance::uniform(relaxed.instance.m(), inf));
    Waits limits{unlimited, unlimited, unlimited};
    for (Station station = 0; station <= relaxed.instance.m(); ++station) {
        Point& kind = (relaxed.wideToLeft & only(station)) != 0    ? limits.wideToLeft
                      : (relaxed.wideToRight & only(station)) != 0 ? limits.wideToRight
                                                                   : limits.plain;
        kind.times[station] = static_cast<std::uint16_t>(relaxed.instance[station].steps());
    }
    return limits;
}

/// The least waiting time where it stands, and 0 elsewhere. Tight stations are not wide, so a refutation that
/// serves a maximal vector has the same centre.
Point centreOf(const Instance& instance) {
    const int least = instance.least().steps();
    Point centre = Point::of(instance);
    std::replace_if(centre.times.begin(), centre.times.end(), [least](int time) { return time > least; }, 0);
    return centre;
}

} // namespace

Solution RememberingOracle::answerFor(const Instance& instance) {
    const Point centre = centreOf(instance);
    if (const auto known = refuted_.find(centre);
        known != refuted_.end() && isWithinAny(waitsAllowedBy(instance), known->second)) {
        return {Feasibility::Infeasible};
    }
    ++calls_;
    Decision decision = decideOnLine(instance, withWideStations(instance), budget());
    if (decision.solution.feasibility == Feasibility::Infeasible) {
        if (++refutations_ % refutationsKept == 0) {
            refuted_.clear();
        }
        const Station m = instance.m();
        const Waits limits = limitsOf(decision.lastTry);
        refuted_[centre].push_back(limits);
        refuted_[centre.mirrored(m)].push_back(
            {limits.plain.mirrored(m), limits.wideToRight.mirrored(m), limits.wideToLeft.mirrored(m)});
    }
    return std::move(decision.solution);
}

} // namespace patrol

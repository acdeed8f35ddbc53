#pragma once

#include "planner/draft.h"

namespace patrol::planner {

/// The timing of a draft as a system of difference constraints, on each visit's arrival and departure.
class Constraints {
public:
    using Moment = int;

    /// `to` comes at most `bound` after `from`. The bound is the waiting time, less the time for the length,
    /// plus `laps` periods.
    struct Link {
        Moment from = 0;
        Moment to = 0;
        int laps = 0;
        Spot spot = 0; ///< Where the robot or the station waits, or where the robot sets out from.
        Spot next = 0; ///< Where it goes.
        Length length = 0;
        std::int64_t wait = 0;
        Wide bound = 0;
    };

    static Moment arrival(int visit) { return 2 * visit; }
    static Moment departure(int visit) { return 2 * visit + 1; }

    /// Each spot with a finite waiting time must be visited; `neglects` says if one is not.
    Constraints(const Draft& draft, const Network& network, const Waits& waits);

    bool neglects() const { return neglects_; }
    std::vector<Link>& links() { return links_; }
    std::vector<Wide>& times() { return times_; }

    /// Lowers the times until they keep all bounds. If there are no such times, gives a cycle of links whose
    /// bounds add up to less than 0.
    std::vector<Link> settle();
    /// The draft with the settled times.
    Draft timed(Draft draft, Wide period) const;

private:
    std::vector<Link> cycleOfCauses(const std::vector<int>& causes) const;

    std::vector<Link> links_;
    std::vector<Wide> times_;
    bool neglects_ = false;
};

} // namespace patrol::planner

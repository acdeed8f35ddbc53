// Schedules in which each team of robots keeps to a tour of its own, evenly spaced. Separate zigzags and
// robots spaced along one tour, which are what people use today, are of this kind.
#pragma once

#include "planner/timing.h"

namespace patrol::planner {

struct Team {
    int robots = 1;
    std::vector<Spot> tour; ///< Closed, and with shortest ways between its spots.
};

using Teams = std::vector<Team>;

/// What one team does for each spot, as lengths.
class Coverage {
public:
    void measure(const Team& team, const Network& network);

    double lap() const { return lap_; }
    /// How often it passes a spot in a lap, all spots together.
    int passCount() const { return static_cast<int>(passes_.size()); }
    /// Infinite for a spot that is not on the way.
    double longestGap(Spot spot) const { return gaps_[spot]; }

private:
    double lap_ = 0;
    std::vector<double> gaps_;
    std::vector<double> lastSeen_;
    std::vector<std::pair<double, Spot>> passes_;
    std::vector<std::pair<double, Spot>> merged_;
};

/// In millionths. The teams need no common period for this, so a timetable may need a little more.
double speedOf(const Teams& teams, const Network& network, const Waits& waits);

/// With a common period of at most `mostLaps` laps of any team, and no more than a speed of `least` needs.
std::optional<Timed> scheduleOf(const Teams& teams, const Network& network, const Waits& waits, int mostLaps,
                                Speed least = 1);

} // namespace patrol::planner

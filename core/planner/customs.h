// The schedules that people use today. They start the search, and are kept where nothing better is needed.
#pragma once

#include "planner/timing.h"

namespace patrol::planner {

/// A short closed tour of all spots; on a line, there and back.
std::vector<Spot> shortTour(const Network& network);

/// All robots on the tour, evenly spaced.
std::optional<Timed> spacedOnTour(const Network& network, const Waits& waits, const std::vector<Spot>& tour,
                                  int robots);

/// Each robot alone on a stretch of the tour: on a line, separate zigzags.
class Split {
public:
    Split(const Network& network, const Waits& waits, const std::vector<Spot>& tour, int robots);

    /// The least at which each robot keeps up with its own stretch, in millionths.
    double speed() const { return speed_; }
    /// With a common period of at most `mostLaps` laps of any robot, for which the speed may have to rise.
    std::optional<Timed> schedule(int mostLaps, Speed least = 1) const;

private:
    struct Beat {
        std::vector<Spot> spots; ///< One lap, with all that it passes.
        double length = 0;
        double speed = 0;
    };

    Beat beatOf(const std::vector<Spot>& own) const;

    const Network& network_;
    const Waits& waits_;
    std::vector<Beat> beats_;
    double speed_ = 0;
};

/// A speed that is too slow even to join up the stations that must all be seen within some time.
struct ForestBound {
    Speed tooSlow = 0;
    std::vector<Spot> spots;
};

ForestBound forestBound(const Network& network, const Waits& waits, int robots);

} // namespace patrol::planner

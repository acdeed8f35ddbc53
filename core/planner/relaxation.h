#pragma once

#include "planner/draft.h"
#include "planner/events.h"

namespace patrol::planner {

/// A spot that a relaxation keeps.
struct Demand {
    Spot spot = 0;
    bool timed = true; ///< Otherwise it is treated as `inf`.

    friend std::strong_ordering operator<=>(Demand, Demand) = default;
};

using Demands = std::vector<Demand>;

std::vector<Spot> timedSpots(const Demands& demands);

/// An easier problem than a map: a few of its spots, with shortest ways for roads, and with times rounded in
/// the robots' favour where the lanes cannot hold them.
class Relaxation {
public:
    /// There must be more demands than robots.
    Relaxation(const Network& network, const Waits& waits, Demands demands, int robots, Speed speed,
               bool wide);

    const EventTask& task() const { return task_; }
    /// Infinite but for the timed demands.
    const Waits& waits() const { return waits_; }
    /// The walk, repeated until each robot is back in its own place.
    Draft draftOf(const ClosedWalk& walk) const;

private:
    Length distance(int from, int to) const {
        return network_.distance(demands_[from].spot, demands_[to].spot);
    }
    void findMoves();
    void numberAlongShape();
    void measure(Speed speed);
    void chooseTargets();

    const Network& network_;
    Demands demands_;
    Waits waits_;
    EventTask task_;
};

} // namespace patrol::planner

// A scene's cycle or open path as a function of time.
#pragma once

#include "figures/scene.h"

namespace patrol::figures {

class Route {
public:
    explicit Route(const Scene& scene);

    bool isEmpty() const { return positions_.empty(); }
    bool isClosed() const { return closed_; }
    /// The number of moves: one lap of a cycle, or a path from end to end.
    int steps() const { return std::max(0, static_cast<int>(positions_.size()) - (closed_ ? 0 : 1)); }
    /// Each step's position once.
    const std::vector<Position>& positions() const { return positions_; }
    /// The steps that are at the position, whichever robot is which.
    std::vector<int> stepsAt(Position position) const;
    /// In a cycle the first longest gap, if the station is visited. On a path the wait that is still going
    /// on.
    std::optional<Gap> gapOf(Station station) const { return gaps_[station]; }

    // The rest need a route that is not empty.

    /// The same moment, from 0 to `steps()`.
    double within(double time) const;
    Position at(int step) const;
    /// Where on the line the robot is.
    double place(Robot robot, double time) const;
    /// The time since the station was last visited; infinite if a cycle never visits it.
    double waited(Station station, double time) const;

private:
    std::vector<Position> positions_;
    bool closed_ = false;
    std::vector<std::vector<int>> visits_; ///< By station, the steps in order.
    std::vector<std::optional<Gap>> gaps_;
};

inline Station placeOf(Robot robot, Position position) {
    return robot == Robot::X ? position.x : position.y;
}

} // namespace patrol::figures

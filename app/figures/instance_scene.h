// Scenes of the thesis's problem: two robots on whole steps, and stations one step apart.
#pragma once

#include "figures/scene.h"

namespace patrol::figures {

/// With closed tracks, unless the cycle is empty or leaves the line. The cycle need not keep the limits:
/// where it breaks one, the ring runs out and the timeline marks the overdue stretch.
Scene sceneOf(const Instance& instance, const Cycle& cycle = {}, const QStringList& names = {});
/// With open tracks. Every station counts as visited at step 0, unless it is given a head start.
Scene sceneOfPath(const Instance& instance, const std::vector<Position>& path, const QStringList& names = {});

/// Replaces the tracks of a scene that was made from an instance.
void setCycle(Scene& scene, const Cycle& cycle);

/// Each is empty unless the scene was made from an instance, and has such tracks.
Cycle cycleOf(const Scene& scene);
std::vector<Position> pathOf(const Scene& scene);

/// The tracks of such a scene, read back as a position for each step. Empty for any other scene.
class Walk {
public:
    explicit Walk(const Scene& scene);

    bool isEmpty() const { return positions_.empty(); }
    bool isClosed() const { return closed_; }
    /// The number of moves: one lap of a cycle, or a path from end to end.
    int steps() const { return std::max(0, static_cast<int>(positions_.size()) - (closed_ ? 0 : 1)); }
    /// Each step's position once.
    const std::vector<Position>& positions() const { return positions_; }
    /// The steps that are at the position, whichever robot is which.
    std::vector<int> stepsAt(Position position) const;
    /// That of its step, if it has one, or else its own.
    std::optional<Position> positionOf(const Highlight& highlight) const {
        return highlight.step && !isEmpty() ? at(*highlight.step) : highlight.position;
    }

    // The rest need a walk that is not empty.

    /// The same moment, from 0 to `steps()`.
    double within(double time) const;
    Position at(int step) const;

private:
    std::vector<Position> positions_;
    bool closed_ = false;
};

/// (x,y) and (y,x) are one position. This is the one with x on the right.
inline Position folded(Position position) {
    return {std::max(position.x, position.y), std::min(position.x, position.y)};
}

inline Station placeOf(Robot robot, Position position) {
    return robot == Robot::X ? position.x : position.y;
}

} // namespace patrol::figures

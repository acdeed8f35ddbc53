// A scene's tracks as functions of time: where the robots are, and how long each station has waited.
#pragma once

#include "figures/scene.h"

#include <QPolygonF>

namespace patrol::figures {

/// Whether a time is longer than another by more than a rounding error.
inline bool exceeds(double time, double limit) {
    return time > limit * (1 + 1e-9) + 1e-9;
}

class Route {
public:
    struct Visit {
        Robot robot = Robot::X;
        Interval during;
    };
    /// So far from one site to the next.
    struct Leg {
        SiteIndex from = 0;
        SiteIndex to = 0;
        double share = 0;
    };

    explicit Route(const Scene& scene);

    bool isEmpty() const { return robots_.empty(); }
    bool isClosed() const { return closed_; }
    double duration() const { return duration_; }
    const std::vector<Robot>& robots() const { return robots_; }

    // On closed tracks these stretches begin within the first lap, and may end in the next.

    const std::vector<Visit>& visits(Station station) const { return stations_[station].visits; }
    /// On closed tracks the first longest gap, if the station is visited. On open ones the wait that is still
    /// going on, if it is known. On whole steps no gap is shorter than one.
    std::optional<Interval> gapOf(Station station) const { return stations_[station].gap; }
    /// The waits that are longer than the station's limit.
    const std::vector<Interval>& lateWaits(Station station) const { return stations_[station].late; }

    // The rest need a route that is not empty.

    /// The same moment, from 0 to `duration()`.
    double within(double time) const;
    Leg legAt(Robot robot, double time) const;
    /// Where along a line or a ring the robot is. On a ring this keeps growing as the robot goes round.
    double place(Robot robot, double time) const;
    /// Time and place at both ends of a stretch of one lap, and wherever the robot's speed changes between.
    QPolygonF course(Robot robot, Interval during) const;
    /// The time since the station was last visited, if that is known; infinite if it is never visited.
    std::optional<double> waited(Station station, double time) const;

private:
    struct Knot {
        double time = 0;
        double place = 0;
        SiteIndex site = 0;
    };
    struct Record {
        std::vector<Visit> visits;
        std::vector<Interval> waits;
        std::vector<Interval> late;
        std::optional<Interval> gap;
    };

    void follow(const Scene& scene, Robot robot, const std::vector<SiteIndex>& spots);
    void measure(const Scene& scene, Station station);
    /// The last knot at or before the moment, and the share of the way to the next.
    std::pair<const Knot*, double> locate(Robot robot, double moment) const;
    double placeWithin(Robot robot, double moment) const;

    std::vector<Robot> robots_;
    bool closed_ = false;
    double duration_ = 0;
    std::vector<std::vector<Knot>> knots_; ///< By robot: at least two, which span 0 to `duration_`.
    std::vector<Record> stations_;
};

} // namespace patrol::figures

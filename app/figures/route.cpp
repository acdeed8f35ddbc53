// Where the robots are, and how long each station has waited, at any moment.
#include "figures/route.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace patrol::figures {

Route::Route(const Scene& scene)
    : positions_(scene.cycle.isEmpty() ? scene.path : scene.cycle.positions()),
      closed_(!scene.cycle.isEmpty()), visits_(scene.instance.stationCount()),
      gaps_(scene.instance.stationCount()) {
    const Station m = scene.instance.m();
    if (std::ranges::any_of(positions_,
                            [m](Position p) { return std::min(p.x, p.y) < 0 || std::max(p.x, p.y) > m; })) {
        positions_.clear();
    }
    if (positions_.empty()) {
        closed_ = false;
        return;
    }
    if (closed_) {
        gaps_ = longestGaps(scene.cycle, m);
    }
    for (Station station = 0; station <= m; ++station) {
        for (int step = 0; step < std::ssize(positions_); ++step) {
            if (positions_[step].visits(station) || (step == 0 && !closed_)) {
                visits_[station].push_back(step);
            }
        }
        if (!closed_) {
            gaps_[station] = Gap{visits_[station].back(), steps() - visits_[station].back()};
        }
    }
}

std::vector<int> Route::stepsAt(Position position) const {
    std::vector<int> found;
    for (int step = 0; step < std::ssize(positions_); ++step) {
        if (positions_[step] == position || positions_[step] == Position{position.y, position.x}) {
            found.push_back(step);
        }
    }
    return found;
}

double Route::within(double time) const {
    const double lap = steps();
    return std::clamp(closed_ ? time - lap * std::floor(time / lap) : time, 0.0, lap);
}

Position Route::at(int step) const {
    return positions_[closed_ ? (step % steps() + steps()) % steps() : std::clamp(step, 0, steps())];
}

double Route::place(Robot robot, double time) const {
    const double moment = within(time);
    const int step = static_cast<int>(moment);
    return std::lerp(placeOf(robot, at(step)), placeOf(robot, at(step + 1)), moment - step);
}

double Route::waited(Station station, double time) const {
    const std::vector<int>& visits = visits_[station];
    if (visits.empty()) {
        return std::numeric_limits<double>::infinity();
    }
    const double moment = within(time);
    const int step = static_cast<int>(moment);
    for (const Robot robot : {Robot::X, Robot::Y}) {
        if (placeOf(robot, at(step)) == station && placeOf(robot, at(step + 1)) == station) {
            return 0;
        }
    }
    const auto next = std::ranges::upper_bound(visits, step);
    return moment - (next == visits.begin() ? visits.back() - steps() : *std::prev(next));
}

} // namespace patrol::figures

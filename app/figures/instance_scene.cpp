// From positions on whole steps to tracks in real time, and back.
#include "figures/instance_scene.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

void setPositions(Scene& scene, const std::vector<Position>& positions, bool closed) {
    const bool fits = !positions.empty() && std::ranges::all_of(positions, [&](Position position) {
        return scene.hasStation(position.x) && scene.hasStation(position.y);
    });
    const int count = static_cast<int>(positions.size());
    scene.tracks.clear();
    scene.closed = fits && closed;
    scene.duration = fits ? count - (closed ? 0 : 1) : 0;
    if (!fits) {
        return;
    }
    for (const Robot robot : {Robot::X, Robot::Y}) {
        Track track{robot == Robot::X ? "x" : "y"};
        for (int step = 0; step < count; ++step) {
            track.halts.push_back({placeOf(robot, positions[step]), 1.0 * step, 1.0 * step});
        }
        scene.tracks.push_back(std::move(track));
    }
}

} // namespace

Scene sceneOf(const Instance& instance, const Cycle& cycle, const QStringList& names) {
    Scene scene{.instance = instance};
    for (Station station = 0; station <= instance.m(); ++station) {
        const WaitingTime time = instance[station];
        scene.stations.push_back(
            {names.value(station), QPointF(station, 0), time.isFinite() ? time.steps() : noLimit});
    }
    setCycle(scene, cycle);
    return scene;
}

Scene sceneOfPath(const Instance& instance, const std::vector<Position>& path, const QStringList& names) {
    Scene scene = sceneOf(instance, {}, names);
    setPositions(scene, path, false);
    return scene;
}

void setCycle(Scene& scene, const Cycle& cycle) {
    setPositions(scene, cycle.positions(), true);
}

Cycle cycleOf(const Scene& scene) {
    return scene.closed ? Cycle(Walk(scene).positions()) : Cycle();
}

std::vector<Position> pathOf(const Scene& scene) {
    return scene.closed ? std::vector<Position>() : Walk(scene).positions();
}

Walk::Walk(const Scene& scene) {
    if (!scene.instance || scene.tracks.size() != 2) {
        return;
    }
    const std::vector<Halt>& x = scene.tracks[0].halts;
    const std::vector<Halt>& y = scene.tracks[1].halts;
    for (std::size_t step = 0; step < std::min(x.size(), y.size()); ++step) {
        positions_.push_back({x[step].site, y[step].site});
    }
    closed_ = scene.closed && !positions_.empty();
}

std::vector<int> Walk::stepsAt(Position position) const {
    std::vector<int> found;
    for (int step = 0; step < std::ssize(positions_); ++step) {
        if (positions_[step] == position || positions_[step] == Position{position.y, position.x}) {
            found.push_back(step);
        }
    }
    return found;
}

double Walk::within(double time) const {
    const double lap = steps();
    return std::clamp(closed_ ? inFirstLap(time, lap) : time, 0.0, lap);
}

Position Walk::at(int step) const {
    return positions_[closed_ ? (step % steps() + steps()) % steps() : std::clamp(step, 0, steps())];
}

} // namespace patrol::figures

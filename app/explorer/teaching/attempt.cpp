#include "attempt.h"

#include "model/line_graph.h"

#include <algorithm>

namespace patrol::teaching {

Moment Moment::after(const Instance& instance, Position next) const {
    Moment later{next};
    for (Station station = 0; station <= instance.m(); ++station) {
        if (instance[station].isFinite() && !next.visits(station)) {
            later.waited[station] = static_cast<std::uint16_t>(waited[station] + 1);
        }
    }
    return later;
}

int Moment::stepsTo(Station station) const {
    return std::min(std::abs(position.x - station), std::abs(position.y - station));
}

bool Moment::isAsFreshAs(const Moment& other) const {
    return std::equal(waited.begin(), waited.end(), other.waited.begin(), std::less_equal());
}

std::optional<Station> Moment::lateStation(const Instance& instance) const {
    for (Station station = 0; station <= instance.m(); ++station) {
        if (!instance[station].allows(waited[station] + stepsTo(station))) {
            return station;
        }
    }
    return std::nullopt;
}

std::vector<Position> stepsFrom(Position position, Station m) {
    std::vector<Position> steps;
    for (const int across : {1, -1, 0}) {
        for (const int up : {1, -1, 0}) {
            const Position next{position.x + across, position.y + up};
            if (0 <= next.y && next.y <= next.x && next.x <= m) {
                steps.push_back(next);
            }
        }
    }
    std::stable_partition(steps.begin(), steps.end(), [](Position next) { return next.x != next.y; });
    return steps;
}

std::optional<Cycle> solutionAtEnd(const Instance& instance, std::span<const Position> path) {
    for (auto first = std::ssize(path) - 2; first >= 0; --first) {
        if (path[first] == path.back()) {
            Cycle cycle({path.begin() + first, path.end() - 1});
            if (solves(cycle, instance)) {
                return cycle;
            }
        }
    }
    return std::nullopt;
}

bool Attempt::canReach(Position position) const {
    return 0 <= position.y && position.y <= position.x && position.x <= instance_.m() &&
           (!hasStarted() || isOneStep(path_.back(), position));
}

std::vector<Position> Attempt::legalMoves() const {
    if (!hasStarted()) {
        return LineGraph(instance_).positions();
    }
    std::vector<Position> legal = stepsFrom(path_.back(), instance_.m());
    std::erase_if(legal, [this](Position next) {
        return lateStation() || now().after(instance_, next).lateStation(instance_);
    });
    return legal;
}

bool Attempt::isLegal(Position position) const {
    const std::vector<Position> legal = legalMoves();
    return std::find(legal.begin(), legal.end(), position) != legal.end();
}

void Attempt::moveTo(Position position) {
    moments_.push_back(hasStarted() ? now().after(instance_, position) : Moment{position});
    path_.push_back(position);
}

void Attempt::undo() {
    if (hasStarted()) {
        path_.pop_back();
        moments_.pop_back();
    }
}

} // namespace patrol::teaching

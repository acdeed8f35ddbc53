// A path that a student steers, and what can be said of it. As in the pictures, all rings are full at its
// start.
#pragma once

#include <patrol/cycle.h>

namespace patrol::teaching {

/// A position, and how long each station with a deadline has waited there.
struct Moment {
    Position position;
    std::array<std::uint16_t, Instance::mostStations> waited{};

    Moment after(const Instance& instance, Position next) const;
    int stepsTo(Station station) const;
    /// Within how many steps the station must be visited.
    int timeLeft(const Instance& instance, Station station) const {
        return instance[station].steps() - waited[station];
    }
    /// Whether no station has waited longer than at `other`.
    bool isAsFreshAs(const Moment& other) const;
    /// A station that no robot can reach in time any more.
    std::optional<Station> lateStation(const Instance& instance) const;
};

/// The positions a step away, with x at or right of y. Meeting and standing still come last.
std::vector<Position> stepsFrom(Position position, Station m);

/// The shortest last stretch of the path that closes into a solution cycle.
std::optional<Cycle> solutionAtEnd(const Instance& instance, std::span<const Position> path);

class Attempt {
public:
    explicit Attempt(const Instance& instance = {}) : instance_(instance) {}

    const Instance& instance() const { return instance_; }
    const std::vector<Position>& path() const { return path_; }
    bool hasStarted() const { return !path_.empty(); }
    int moves() const { return std::max(0, static_cast<int>(path_.size()) - 1); }
    /// It must have started.
    const Moment& now() const { return moments_.back(); }

    std::optional<Station> lateStation() const {
        return hasStarted() ? now().lateStation(instance_) : std::nullopt;
    }
    std::optional<Cycle> solution() const { return solutionAtEnd(instance_, path_); }

    /// Whether the robots can get there at all: anywhere at the start, and later a step away.
    bool canReach(Position position) const;
    /// The positions in reach after which every station can still be served in time; at the start, the valid
    /// ones.
    std::vector<Position> legalMoves() const;
    bool isLegal(Position position) const;

    /// To a position in reach.
    void moveTo(Position position);
    void undo();

private:
    Instance instance_;
    std::vector<Position> path_;
    std::vector<Moment> moments_;
};

} // namespace patrol::teaching

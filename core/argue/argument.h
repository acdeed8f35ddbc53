// Why an instance has no schedule, as data. steps.h puts it in words.
//
// Every argument supposes a schedule that has been running for ever, on positions with x > y (Proposition
// 4.2). Distances are counted in what is left of the position graph.
#pragma once

#include <patrol/cycle.h>

namespace patrol::argue {

/// From the simplest to the hardest.
enum class Kind { Ranges, RoundTrips, Cases };

/// Each step's position, from the first to the last.
using Walk = std::vector<Position>;

/// A move between two neighbouring positions, in either direction.
struct Edge {
    Position one;
    Position other;

    friend std::strong_ordering operator<=>(const Edge&, const Edge&) = default;
};

/// Positions or edges that no schedule uses, since the way from them to a station and back is too long.
struct Strike {
    enum class Of { Range, Positions, Edges };

    Of of = Of::Range; ///< A range strikes out all the positions that have no robot in it.
    Station station = 0;
    std::vector<Position> positions;
    std::vector<Edge> edges;
    std::optional<int> distance; ///< From the nearest of them to the station; nothing if no way is left.
    Walk walk;                   ///< From the station through that nearest one, and back.
};

/// The steps since a station was last visited.
struct Wait {
    Station station = 0;
    int steps = 0;
};

/// A position at which some stations have waited at least so long, and each other at least its distance.
struct Situation {
    Position position;
    std::vector<Wait> waits;
};

/// A station has waited `waited` steps, and its next visit is `needed` steps off. The sum is too much.
struct Overrun {
    Station station = 0;
    int waited = 0;
    int needed = 0;

    friend bool operator==(Overrun, Overrun) = default;
};

struct Move {
    enum class Outcome { TooLate, GoesOn, Arrives };

    Position to;
    Outcome outcome = Outcome::TooLate;
    Overrun overrun; ///< If too late.
    int next = 0;    ///< Otherwise the trip's check, or its way, whose situation is at least as good.
};

/// A situation on the way, and what becomes of each move from it.
struct Check {
    Situation situation;
    std::vector<Move> moves;
    std::optional<int> after; ///< The earlier check that first leads here; nothing where the trip begins.
    std::optional<int> way;   ///< On the goal: the way that is at least as good.
};

/// A walk to a trip's goal.
struct Route {
    int from = 0; ///< The way of the trip before, at one of whose ends it begins. On the first trip, 0.
    Walk walk;
};

/// How well off the robots can be at a trip's goal: at the end of one of the routes, with these waits.
struct Way {
    std::vector<Route> routes;
    std::vector<Wait> waits;
};

/// From where they are, the robots must get to `goal`. They arrive no better off than by one of the ways.
struct Trip {
    Station goal = 0;
    std::vector<Way> ways;
    std::vector<Check> checks; ///< The proof.
    bool passesGoal =
        false; ///< The checks go on for ever, so the ways hold for every visit, not only the first.
};

/// An example of how the last trip fails.
struct Attempt {
    Route route;
    int step = 0; ///< Of the walk: where `overrun` is counted.
    Overrun overrun;
};

/// A schedule run backwards is a schedule, so the robots leave the last goal by one of its ways, backwards.
/// But coming by `in` and leaving by `out` lets a station run out.
struct Clash {
    int in = 0;
    int out = 0;
    Overrun overrun;
};

struct Argument {
    Instance instance;
    std::vector<Station> conflict; ///< Only their waiting times are used.
    Kind kind = Kind::Ranges;
    std::vector<Strike> strikes;
    /// The strikes leave this station no position. In `Cases` they leave it `starts`, where the trips begin.
    Station station = 0;
    std::vector<Position> starts;
    /// The last has no way; or it passes its goal, and any two of its ways that share an end clash.
    std::vector<Trip> trips;
    std::vector<Attempt> attempts;
    std::vector<Clash> clashes;
};

} // namespace patrol::argue

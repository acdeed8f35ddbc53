// Follows the robots from some states to a goal, keeping only the best states at each position.
#pragma once

#include "argue/board.h"

namespace patrol::argue {

/// A number of steps for each station.
using Waited = std::array<std::uint16_t, Instance::mostStations>;

/// A station has always waited at least its distance. Where it has just that, nothing more is known of it.
struct State {
    Position position;
    Waited waited{};

    /// Whether the robots can do from here all that they can from `other`.
    bool covers(const State& other) const;
};

/// A state, and how it was reached.
struct Reached {
    State state;
    int origin = 0;
    Walk walk;
};

/// What the robots are sent to do. Stations that `limits` leaves `inf` are forgotten.
struct Errand {
    Station goal = 0;
    Instance limits;
    bool passesGoal = false;

    bool endsAt(Position position) const { return !passesGoal && position.visits(goal); }
};

struct Findings {
    std::vector<State> underway; ///< Each move from one is too late, or covered.
    std::vector<Reached> arrived;
};

/// The first of `states` that covers `state`.
std::optional<int> coverIn(const std::vector<State>& states, const State& state);

/// Shared by all the searches for one argument. Shortening is optional, and stops after a fixed amount of
/// work, so that no clock shapes an argument.
class Effort {
public:
    explicit Effort(const Budget& budget) : budget_(budget) {}

    /// Counts comparisons of states, and throws OutOfBudget when the budget has ended.
    void spend(std::size_t comparisons);
    std::size_t spent() const { return spent_; }
    std::size_t memoryBytes() const { return budget_.memoryBytes; }
    bool mayPolish() const { return spent_ < polishUntil_; }
    void allowPolishing(std::size_t comparisons) { polishUntil_ = spent_ + comparisons; }

private:
    const Budget& budget_;
    std::size_t spent_ = 0;
    std::size_t nextPoll_ = 0;
    std::size_t polishUntil_ = 0;
};

class TripSearch {
public:
    TripSearch(Board board, Effort& effort);

    const Board& board() const { return board_; }
    Effort& effort() const { return *effort_; }
    /// Whether there is a way from every position to every station. The rest need that.
    bool isConnected() const;
    /// The best state that there can be at a position.
    State bestAt(Position position) const { return {position, distances_[position]}; }
    int distance(Position position, Station station) const { return distances_[position][station]; }
    /// The best state in which these stations have waited so long.
    State stateAt(Position position, const std::vector<Wait>& waits) const;
    /// What a state says beyond the distances.
    std::vector<Wait> waitsOf(const State& state) const;
    /// The state after a move. It forgets the stations that `limits` leaves `inf`.
    State after(const State& state, Position to, const Instance& limits) const;
    /// Whether the station can no longer be reached in time after the move.
    bool isTooLate(const State& state, Position to, Station station, const Instance& limits) const {
        return !limits[station].allows(state.waited[station] + 1 + distance(to, station));
    }

    Findings run(const std::vector<State>& origins, const Errand& errand) const;
    /// The first arrival found that none of `allowed` covers, if there is one.
    std::optional<Reached> findStray(const std::vector<State>& origins, const Errand& errand,
                                     const std::vector<State>& allowed) const;

private:
    class Flood;

    Board board_;
    Effort* effort_;
    Grid<Waited> distances_;
};

} // namespace patrol::argue

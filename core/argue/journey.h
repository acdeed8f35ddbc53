// The trips of an argument by cases, on one board and from one end of the line.
#pragma once

#include "argue/halt.h"
#include "argue/trip_proof.h"

namespace patrol::argue {

class Journey {
public:
    /// In `relaxed`, the stations outside the conflict are `inf`.
    Journey(const TripSearch& search, const Instance& relaxed, Station first);

    /// Goes to the other end. False if that changes nothing any more, so that the robots can go on for ever.
    bool travel();
    /// Whether the last trip could not be made.
    bool isOver() const { return halts_.back().cases.empty(); }
    /// This journey with one more trip, if all the ways of that trip clash.
    std::optional<Journey> endedByReversal() const;

    /// Of a journey that is over, or ended by reversal; only once. It lacks its strikes.
    std::optional<Argument> argue();

private:
    Station otherEnd() const { return relaxed_.m() - halts_.back().station; }
    bool clash(const State& in, const State& out) const;
    TripProof prove(std::size_t trip);
    Trip tripOf(TripProof& proof, std::size_t index);
    std::vector<Attempt> attemptsFrom(const Halt& last, std::size_t ways) const;
    std::optional<std::vector<Clash>> clashesOf(const std::vector<Way>& ways) const;

    const TripSearch* search_;
    Instance relaxed_;
    std::vector<Halt> halts_;
    bool isReversed_ = false;
};

} // namespace patrol::argue

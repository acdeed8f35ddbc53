// The checker's own position graph, kept as plainly as can be.
#pragma once

#include "argue/argument.h"

#include <map>
#include <set>
#include <stdexcept>

namespace patrol::argue {

struct Flaw : std::runtime_error {
    using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* otherwise) {
    if (!holds) {
        throw Flaw(otherwise);
    }
}

class CheckedGround {
public:
    static constexpr int endless = 1'000'000;

    explicit CheckedGround(const Argument& argument);

    const std::set<Position>& positions() const { return left_; }
    bool isMove(Position from, Position to) const;
    /// In order.
    std::vector<Position> movesFrom(Position from) const;
    /// The steps from each position to the station, or `endless`.
    std::map<Position, int> measure(Station station) const;
    void remove(const Strike& strike);

    void requireStation(Station station) const;
    /// Whether the station may not wait that long. Only the conflict's waiting times are used.
    bool exceeds(int steps, Station station) const;

private:
    const Argument& argument_;
    std::set<Position> left_;
    std::set<Edge> cut_;
};

/// The part of the checker that follows the strikes. Throws Flaw.
void checkTrips(const Argument& argument, const CheckedGround& ground);

} // namespace patrol::argue

// What is left of the position graph, as the maker of arguments sees it.
#pragma once

#include "argue/argument.h"

#include <patrol/budget.h>

#include <QVarLengthArray>

namespace patrol::argue {

/// Thrown through the maker when its budget ends.
struct OutOfBudget {};

/// A value for each position of a line.
template <class Value>
class Grid {
public:
    explicit Grid(Station m, const Value& value = {}) : side_(m + 1), values_(side_ * side_, value) {}

    Value& operator[](Position position) { return values_[position.x * side_ + position.y]; }
    const Value& operator[](Position position) const { return values_[position.x * side_ + position.y]; }

private:
    int side_;
    std::vector<Value> values_;
};

class Board {
public:
    static constexpr int noWay = 1000;

    /// Every position with x > y, and every edge.
    explicit Board(Station m);
    /// What all its strikes leave.
    explicit Board(const Argument& argument);

    Station m() const { return m_; }
    /// In order.
    const std::vector<Position>& positions() const { return positions_; }
    std::vector<Position> positionsOn(Station station) const;
    QVarLengthArray<Position, 8> neighbours(Position position) const;

    /// The steps from each position to the station, or `noWay`.
    Grid<int> distancesTo(Station station) const;
    /// A shortest walk to the station whose distances are given. There must be a way.
    Walk walkFrom(Position position, const Grid<int>& distances) const;

    void apply(const Strike& strike);

private:
    void cut(Position one, Position other);

    Station m_;
    std::vector<Position> positions_;
    Grid<unsigned> exits_; ///< A bit for each direction.
};

/// The stations with a finite waiting time.
std::vector<Station> loosestFirst(const Instance& instance);

} // namespace patrol::argue

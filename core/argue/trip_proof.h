// The proof of one trip: the fewest states that we can find, each saying no more than is needed of it.
#pragma once

#include "argue/trip_search.h"

#include <patrol/position_graph.h>

namespace patrol::argue {

class TripProof {
public:
    /// Every arrival from `origins` must be covered by one of `arrivals`. Afterwards the origins have
    /// forgotten the waits that the proof does not use.
    TripProof(const TripSearch& search, std::vector<State>& origins, const Errand& errand,
              std::vector<State> arrivals);

    /// The checks that these of the origins need. In place of ways, they name the `arrivals`.
    std::vector<Check> checksFrom(const std::vector<State>& origins);

private:
    /// A state that the origins lead to.
    struct Link {
        int state = 0;
        std::optional<int> after;
        std::optional<int> arrival; ///< That covers it, if it is on the goal.
        std::vector<Move> moves;    ///< One that goes on names a link.
    };

    void link(const std::vector<State>& origins);
    int linkTo(const State& state, std::optional<int> after);
    Move moveOf(int from, Position to);
    bool usesWait(const Link& from, Station station, const std::vector<PropertySet>& used) const;
    bool forgetUnused();

    const TripSearch* search_;
    Errand errand_;
    std::vector<State> arrivals_;
    std::vector<State> states_;
    Grid<std::vector<int>> statesAt_;
    std::vector<Link> links_;
    std::vector<std::optional<int>> linkOfState_;
};

} // namespace patrol::argue

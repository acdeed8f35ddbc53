// Breadth first, with an antichain at each position.
#include "argue/trip_search.h"

#include <algorithm>

namespace patrol::argue {
namespace {

/// Without a branch, so that the compiler uses vector instructions.
bool waitsNoLonger(const Waited& one, const Waited& other) {
    std::uint16_t excess = 0;
    for (std::size_t lane = 0; lane < one.size(); ++lane) {
        excess |= static_cast<std::uint16_t>(one[lane] > other[lane]);
    }
    return excess == 0;
}

} // namespace

bool State::covers(const State& other) const {
    return position == other.position && waitsNoLonger(waited, other.waited);
}

class TripSearch::Flood {
public:
    Flood(const TripSearch& search, const Errand& errand)
        : search_(search), errand_(errand), limits_(errand.limits), best_(limits_.m()) {}

    /// Stops at an arrival that `allowed`, if given, does not cover, and returns it.
    std::optional<Reached> spread(const std::vector<State>& origins, const std::vector<State>* allowed) {
        for (int origin = 0; origin < std::ssize(origins); ++origin) {
            State state = origins[origin];
            for (Station station = 0; station <= limits_.m(); ++station) {
                if (!limits_[station].isFinite()) {
                    state.waited[station] = search_.distances_[state.position][station];
                }
            }
            offer({.state = state, .origin = origin});
        }
        for (int index = 0; index < std::ssize(nodes_); ++index) {
            const Node node = nodes_[index];
            if (node.isBeaten) {
                continue;
            }
            if (allowed != nullptr && node.state.position.visits(errand_.goal) &&
                !coverIn(*allowed, node.state)) {
                return reached(index);
            }
            if (!errand_.endsAt(node.state.position)) {
                expand(node, index);
            }
        }
        return std::nullopt;
    }

    Findings findings() const {
        Findings found;
        for (int index = 0; index < std::ssize(nodes_); ++index) {
            if (nodes_[index].isBeaten) {
                continue;
            }
            if (nodes_[index].state.position.visits(errand_.goal)) {
                found.arrived.push_back(reached(index));
            }
            if (!errand_.endsAt(nodes_[index].state.position)) {
                found.underway.push_back(nodes_[index].state);
            }
        }
        return found;
    }

private:
    struct Node {
        State state;
        int origin = 0;
        int parent = -1;
        bool isBeaten = false;
    };

    /// A state and its share of the proof that is made from it.
    static constexpr std::size_t bytesOfNode = 1024;

    void expand(const Node& node, int index) {
        for (const Position to : search_.board_.neighbours(node.state.position)) {
            bool tooLate = false;
            for (Station station = 0; station <= limits_.m() && !tooLate; ++station) {
                tooLate = search_.isTooLate(node.state, to, station, limits_);
            }
            if (!tooLate) {
                offer({search_.after(node.state, to, limits_), node.origin, index});
            }
        }
    }

    void offer(const Node& node) {
        std::vector<int>& here = best_[node.state.position];
        search_.effort().spend(here.size() + 8);
        if (std::any_of(here.rbegin(), here.rend(), [&](int other) {
                return waitsNoLonger(nodes_[other].state.waited, node.state.waited);
            })) {
            return;
        }
        std::erase_if(here, [&](int other) {
            return nodes_[other].isBeaten = waitsNoLonger(node.state.waited, nodes_[other].state.waited);
        });
        if (nodes_.size() * bytesOfNode > search_.effort().memoryBytes()) {
            throw OutOfBudget();
        }
        here.push_back(static_cast<int>(nodes_.size()));
        nodes_.push_back(node);
    }

    Reached reached(int index) const {
        Reached found{nodes_[index].state, nodes_[index].origin};
        for (int at = index; at >= 0; at = nodes_[at].parent) {
            found.walk.push_back(nodes_[at].state.position);
        }
        std::reverse(found.walk.begin(), found.walk.end());
        return found;
    }

    const TripSearch& search_;
    const Errand& errand_;
    const Instance& limits_;
    std::vector<Node> nodes_;
    Grid<std::vector<int>> best_;
};

TripSearch::TripSearch(Board board, Effort& effort)
    : board_(std::move(board)), effort_(&effort), distances_(board_.m()) {
    for (Station station = 0; station <= board_.m(); ++station) {
        const Grid<int> distances = board_.distancesTo(station);
        for (const Position position : board_.positions()) {
            distances_[position][station] = static_cast<std::uint16_t>(distances[position]);
        }
    }
}

bool TripSearch::isConnected() const {
    return std::none_of(board_.positions().begin(), board_.positions().end(), [&](Position position) {
        return std::count(distances_[position].begin(), distances_[position].end(), Board::noWay) > 0;
    });
}

State TripSearch::stateAt(Position position, const std::vector<Wait>& waits) const {
    State state = bestAt(position);
    for (const auto [station, steps] : waits) {
        state.waited[station] = std::max(state.waited[station], static_cast<std::uint16_t>(steps));
    }
    return state;
}

std::vector<Wait> TripSearch::waitsOf(const State& state) const {
    std::vector<Wait> waits;
    for (Station station = 0; station <= board_.m(); ++station) {
        if (state.waited[station] > distance(state.position, station)) {
            waits.push_back({station, state.waited[station]});
        }
    }
    return waits;
}

State TripSearch::after(const State& state, Position to, const Instance& limits) const {
    State next = bestAt(to);
    for (Station station = 0; station <= limits.m(); ++station) {
        if (limits[station].isFinite() && !to.visits(station)) {
            next.waited[station] = static_cast<std::uint16_t>(state.waited[station] + 1);
        }
    }
    return next;
}

Findings TripSearch::run(const std::vector<State>& origins, const Errand& errand) const {
    Flood flood(*this, errand);
    flood.spread(origins, nullptr);
    return flood.findings();
}

std::optional<Reached> TripSearch::findStray(const std::vector<State>& origins, const Errand& errand,
                                             const std::vector<State>& allowed) const {
    return Flood(*this, errand).spread(origins, &allowed);
}

std::optional<int> coverIn(const std::vector<State>& states, const State& state) {
    const auto found =
        std::find_if(states.begin(), states.end(), [&](const State& one) { return one.covers(state); });
    return found == states.end() ? std::nullopt : std::optional(static_cast<int>(found - states.begin()));
}

void Effort::spend(std::size_t comparisons) {
    spent_ += comparisons;
    if (spent_ >= nextPoll_) {
        nextPoll_ = spent_ + 100'000;
        if (budget_.interruption()) {
            throw OutOfBudget();
        }
    }
}

} // namespace patrol::argue

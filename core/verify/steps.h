// What a step of a solution cycle can do to its state: upper bounds on the steps until each station's next
// visit. Only finite waiting times have a lane, and each must fit it.
#pragma once

#include "model/line_graph.h"
#include "verify/lanes.h"

namespace patrol::checker {

template <typename Lane, std::size_t width>
class Steps {
public:
    using Lanes = std::array<Lane, width>;

    struct State {
        Lanes slack;
        Vertex vertex;
    };

    /// The legal ones come first.
    using Successors = std::array<State, 8>;

    explicit Steps(const RelaxedInstance& relaxed) : line_(relaxed), places_(graph().vertexCount()) {
        std::vector<Station> stations;
        for (Station station = 0; station <= relaxed.instance.m(); ++station) {
            if (relaxed.instance[station].isFinite()) {
                times_[stations.size()] = inLane(relaxed.instance[station].steps());
                stations.push_back(station);
            }
        }
        for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
            for (std::size_t lane = 0; lane < stations.size(); ++lane) {
                const int distance = graph().distance(vertex, stations[lane]);
                places_[vertex].distance[lane] = inLane(distance);
                places_[vertex].refill[lane] = distance == 0 ? times_[lane] : 0;
            }
        }
        findWays(stations);
    }

    const PositionGraph& graph() const { return line_.graph(); }

    /// Each station has waited at least as long as the way from it.
    State best(Vertex vertex) const { return {minus(times_, places_[vertex].distance), vertex}; }

    /// Gives how many are legal: no station is due before it can be reached. Which those are cannot be
    /// predicted, so they are gathered without a branch.
    std::size_t follow(const State& state, Successors& successors) const {
        const Lanes own = minus(state.slack, filled<Lanes>(1));
        const Lanes byLeft = minus(leftNeighbours(own), apartFromLeft_);
        const Lanes byRight = minus(rightNeighbours(own), apartFromRight_);
        std::size_t legal = 0;
        for (const Vertex neighbour : graph().neighbours(state.vertex)) {
            const Place& place = places_[neighbour];
            const Lanes cap = least(most(byLeft, place.freeOfLeft), most(byRight, place.freeOfRight));
            const Lanes slack = least(most(own, place.refill), cap);
            successors[legal] = {slack, neighbour};
            legal += isAtOrBelow(place.distance, slack) ? 1 : 0;
        }
        return legal;
    }

private:
    static constexpr Lane top = std::numeric_limits<Lane>::max();

    struct Place {
        Lanes distance{};
        Lanes refill{};                        ///< The waiting times of the stations that it visits.
        Lanes freeOfLeft = filled<Lanes>(top); ///< 0 where the lane's station is on the way to its left one.
        Lanes freeOfRight = filled<Lanes>(top);
    };

    /// Cutting a distance short only makes more steps legal, and so more to cover.
    static Lane inLane(int steps) { return static_cast<Lane>(std::min<int>(steps, top)); }

    // The capping lemma. If a station is not visited now, and each robot that can ever reach it must first
    // pass another, then that other's next visit comes sooner by at least the way between the two.
    void findWays(const std::vector<Station>& stations) {
        Station lowestX = Instance::mostStations;
        Station highestY = 0;
        for (const auto [x, y] : line_.positions()) {
            lowestX = std::min(lowestX, x);
            highestY = std::max(highestY, y);
        }
        for (std::size_t lane = 1; lane < stations.size(); ++lane) {
            const Station left = stations[lane - 1];
            const Station right = stations[lane];
            apartFromLeft_[lane] = apartFromRight_[lane - 1] = inLane(right - left);
            for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
                const auto [x, y] = line_.position(vertex);
                if (!graph().has(vertex, left) && right < x && (right < y || highestY < left)) {
                    places_[vertex].freeOfLeft[lane] = 0;
                }
                if (!graph().has(vertex, right) && y < left && (x < left || right < lowestX)) {
                    places_[vertex].freeOfRight[lane - 1] = 0;
                }
            }
        }
    }

    LineGraph line_;
    std::vector<Place> places_; ///< By vertex.
    Lanes times_{};
    Lanes apartFromLeft_{};
    Lanes apartFromRight_{};
};

} // namespace patrol::checker

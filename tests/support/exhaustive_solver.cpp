#include "support/exhaustive_solver.h"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <unordered_map>

namespace patrol::test {
namespace {

/// A state is a vertex and, for each finite property, the steps since it was last seen.
class StateGraph {
public:
    StateGraph(const PositionGraph& graph, std::span<const WaitingTime> times)
        : graph_(graph), times_(times) {
        // Walking any solution cycle from all ages 0 leads into the states of that cycle.
        for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
            numberOf(static_cast<Key>(vertex) << vertexShift);
        }
        while (successors_.size() < keys_.size()) {
            const int state = static_cast<int>(successors_.size());
            const auto neighbours = graph.neighbours(vertexOf(state));
            std::vector<Vertex> moves(neighbours.begin(), neighbours.end());
            moves.push_back(vertexOf(state));
            std::vector<int> successors;
            for (const Vertex move : moves) {
                if (const auto next = step(keys_[state], move)) {
                    successors.push_back(numberOf(*next));
                }
            }
            successors_.push_back(std::move(successors));
        }
    }

    int size() const { return static_cast<int>(keys_.size()); }
    Vertex vertexOf(int state) const { return static_cast<Vertex>(keys_[state] >> vertexShift); }
    const std::vector<int>& successors(int state) const { return successors_[state]; }

    /// Keeps the states from which every property can be seen again and again.
    std::vector<bool> statesThatLast() const {
        std::vector<std::vector<int>> predecessors(size());
        for (int state = 0; state < size(); ++state) {
            for (const int next : successors(state)) {
                predecessors[next].push_back(state);
            }
        }
        std::vector<bool> alive(size(), true);
        for (std::vector<bool> before; before != alive;) {
            before = alive;
            for (Property property = 0; property < graph_.propertyCount(); ++property) {
                alive = leadingTo(property, alive, predecessors);
            }
        }
        return alive;
    }

private:
    using Key = std::uint64_t;
    static constexpr int ageBits = 6;
    static constexpr int vertexShift = 48;

    std::vector<bool> leadingTo(Property property, const std::vector<bool>& alive,
                                const std::vector<std::vector<int>>& predecessors) const {
        std::vector<bool> leads(size(), false);
        std::vector<int> open;
        for (int state = 0; state < size(); ++state) {
            if (alive[state] && graph_.has(vertexOf(state), property)) {
                open.push_back(state);
            }
        }
        while (!open.empty()) {
            const int state = open.back();
            open.pop_back();
            for (const int earlier : predecessors[state]) {
                if (alive[earlier] && !leads[earlier]) {
                    leads[earlier] = true;
                    open.push_back(earlier);
                }
            }
        }
        return leads;
    }

    std::optional<Key> step(Key from, Vertex to) const {
        Key key = static_cast<Key>(to) << vertexShift;
        for (Property property = 0; property < graph_.propertyCount(); ++property) {
            if (times_[property].isFinite() && !graph_.has(to, property)) {
                const Key age = (from >> (ageBits * property)) % (1U << ageBits) + 1;
                if (static_cast<int>(age) >= times_[property].steps()) {
                    return std::nullopt;
                }
                key |= age << (ageBits * property);
            }
        }
        return key;
    }

    int numberOf(Key key) {
        const auto [entry, isNew] = numbers_.try_emplace(key, size());
        if (isNew) {
            keys_.push_back(key);
        }
        return entry->second;
    }

    const PositionGraph& graph_;
    std::span<const WaitingTime> times_;
    std::vector<Key> keys_;
    std::unordered_map<Key, int> numbers_;
    std::vector<std::vector<int>> successors_;
};

PositionGraph wholeTriangle(Station m) {
    std::vector<std::pair<Station, Station>> places;
    std::vector<PropertySet> properties;
    std::vector<PositionGraph::Edge> edges;
    for (Station x = 0; x <= m; ++x) {
        for (Station y = 0; y <= x; ++y) {
            for (Vertex other = 0; other < std::ssize(places); ++other) {
                if (std::abs(places[other].first - x) <= 1 && std::abs(places[other].second - y) <= 1) {
                    edges.push_back({other, static_cast<Vertex>(places.size())});
                }
            }
            places.emplace_back(x, y);
            properties.push_back(only(x) | only(y));
        }
    }
    return {m + 1, properties, edges};
}

/// The steps of the shortest way from a state back to itself, if that is fewer than `limit`; else `limit`.
int shortestReturn(const StateGraph& states, int start, int limit) {
    std::vector<bool> seen(states.size(), false);
    std::vector<int> layer{start};
    for (int steps = 1; steps < limit && !layer.empty(); ++steps) {
        std::vector<int> nextLayer;
        for (const int state : layer) {
            for (const int next : states.successors(state)) {
                if (next == start) {
                    return steps;
                }
                if (!seen[next]) {
                    seen[next] = true;
                    nextLayer.push_back(next);
                }
            }
        }
        layer = std::move(nextLayer);
    }
    return limit;
}

} // namespace

bool isFeasibleExhaustively(const PositionGraph& graph, std::span<const WaitingTime> times) {
    const std::vector<bool> alive = StateGraph(graph, times).statesThatLast();
    return std::find(alive.begin(), alive.end(), true) != alive.end();
}

bool isFeasibleExhaustively(const Instance& instance) {
    return isFeasibleExhaustively(wholeTriangle(instance.m()), instance.times());
}

int shortestCycleExhaustively(const Instance& instance) {
    const PositionGraph graph = wholeTriangle(instance.m());
    const StateGraph states(graph, instance.times());
    const std::vector<bool> alive = states.statesThatLast();
    int shortest = states.size() + 1;
    for (int state = 0; state < states.size(); ++state) {
        if (alive[state] && graph.has(states.vertexOf(state), 0)) {
            shortest = shortestReturn(states, state, shortest);
        }
    }
    return shortest > states.size() ? 0 : shortest;
}

} // namespace patrol::test

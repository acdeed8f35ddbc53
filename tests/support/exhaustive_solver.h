// The reference that the engines are tested against: every state, no dominance, no distances, no ranges.
#pragma once

#include <patrol/position_graph.h>

namespace patrol::test {

/// Standing still is allowed. Takes up to 8 properties, with finite waiting times up to 63.
bool isFeasibleExhaustively(const PositionGraph& graph, std::span<const WaitingTime> times);

/// The robots may also share a station.
bool isFeasibleExhaustively(const Instance& instance);

/// The steps of a shortest solution cycle, or 0 if there is none. For finite waiting times; slow.
int shortestCycleExhaustively(const Instance& instance);

} // namespace patrol::test

// Two zigzags close only after the least common multiple of their periods, which can be hundreds of steps. If
// the waiting times leave room, the robots can instead rest at their turns so as to finish together.
#pragma once

#include <patrol/cycle.h>

namespace patrol {

/// The shortest such solution cycle in which one robot makes a single lap, if it has fewer than `shorterThan`
/// steps.
std::optional<Cycle> pacedZigzags(const Instance& instance, int shorterThan);

} // namespace patrol

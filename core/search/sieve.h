// The scans of Search, in SIMD: over critical instances to split the frontier, and over refutations.
#pragma once

#include "search/point.h"

namespace patrol {

/// An index into the critical instances.
using CriticalId = std::uint32_t;

/// A witness of a vector's entry is a critical instance that exceeds the vector in that entry alone, and by
/// 1: it is why the entry cannot be raised. For each entry, this holds the lane-wise minimum of its
/// witnesses.
using Witnesses = std::array<Point, Point::width>;

/// Appends to `nearby` each critical instance from `first` on that exceeds `vector` by at most 1 in each
/// entry.
void collectNear(std::span<const Point> criticals, CriticalId first, const Point& vector,
                 std::vector<CriticalId>& nearby);

/// Those of `ids` that `collectNear` would take.
std::vector<CriticalId> stillNear(std::span<const Point> criticals, std::span<const CriticalId> ids,
                                  const Point& vector);

/// Adds the witnesses among `ids`, up to the first one that is at or below `vector`. Returns that one's index
/// in `ids`, or their number if there is none.
std::size_t collectWitnesses(std::span<const Point> criticals, std::span<const CriticalId> ids,
                             const Point& vector, Witnesses& witnesses);

/// For each station, the longest wait as each kind of station counts it; see RelaxedInstance.
struct Waits {
    Point plain;
    Point wideToLeft;
    Point wideToRight;
};

/// Whether the waits are at or below one of the limits. Those at the end are tried first.
bool isWithinAny(const Waits& waits, std::span<const Waits> limits);

} // namespace patrol

// Walks the frontier of a list, depth first, without storing it.
//
// Take the rows in order. The frontier of the first k rows is that of the first k - 1, with each vector v at
// or above row k replaced by its copies with one entry v[i] = row[i] - 1, of which only the maximal ones
// stay. No copy has two parents, so this is a tree, and the frontier of all rows is its leaves.
//
// A vector is maximal when each of its entries below the roof is blocked: some row exceeds the vector in that
// entry alone, and by exactly 1. Going down the tree only lowers the vector, so a node hands its children
// just the rows that are at or below it, or block it.
#pragma once

#include "verify/lanes.h"

#include <patrol/budget.h>

namespace patrol::checker {

class FrontierWalk {
public:
    /// Each root is on the frontier of some first part of the rows; the vector of roofs is for none.
    FrontierWalk(SearchSpace space, std::span<const Times> rows, std::span<const Instance> roots,
                 Budget budget);

    /// Nothing after the last. Throws Interruption when the budget ends.
    std::optional<Instance> next();

private:
    static constexpr int none = -1;

    struct NearRow {
        std::uint32_t index;
        int blocks; ///< The entry that it blocks; `none` if it is at or below the vector.
    };

    struct Node {
        Times vector;
        std::vector<NearRow> near; ///< In the order of the rows.
        Times splitter;            ///< The first row at or below the vector.
        std::uint32_t entriesToLower = 0;
    };

    Node rootAt(const Instance& root) const;
    Node childOf(const Node& parent, int entry) const;
    /// Sets `splitter` and `entriesToLower`; false for a leaf.
    bool split(Node& node) const;

    SearchSpace space_;
    std::span<const Times> rows_;
    std::span<const Instance> roots_;
    Budget budget_;
    std::vector<Node> path_;
};

/// An order in which a row comes after all that are below it, and which keeps the tree small.
bool comesFirst(const Times& left, const Times& right);

/// Throws Error for an m that no search has.
void requireSearchable(SearchSpace space);

} // namespace patrol::checker

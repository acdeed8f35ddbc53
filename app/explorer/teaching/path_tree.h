// The paths of a recording as a tree: each is a branch from the path that it extends.
#pragma once

#include "thesis/trace.h"

#include <QPointF>

namespace patrol::teaching {

enum class Outcome { Kept, TooLate, Redundant, Solution };

/// Laid out once for the whole recording, so that nothing moves as it grows. A point's x is the length of its
/// path, and its y runs from 0 to 1.
class PathTree {
public:
    struct Branch {
        QPointF from;
        QPointF to;
        int step = 0; ///< Among the trace's.
        Outcome outcome = Outcome::Kept;
    };

    static constexpr std::size_t mostBranches = 4000;

    PathTree() = default;
    explicit PathTree(const thesis::Trace& trace);

    /// In the order of their steps. Of too many, only the first is kept of those that lie close together.
    const std::vector<Branch>& branches() const { return branches_; }
    int longestPath() const { return longestPath_; }
    /// How many paths have no extension.
    int tips() const { return tips_; }
    /// From the root to that link of the trace.
    std::vector<QPointF> wayTo(const thesis::Trace& trace, int link) const;

private:
    void placeLinks(const thesis::Trace& trace);
    void chooseBranches(const thesis::Trace& trace, int rows);

    std::vector<QPointF> places_; ///< By link.
    std::vector<Branch> branches_;
    int longestPath_ = 0;
    int tips_ = 0;
};

} // namespace patrol::teaching

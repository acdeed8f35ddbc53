// The frontier is the set of maximal vectors that are at or above no critical instance found so far. It is
// never stored. Put the critical instances in a fixed order, and split a vector by the first one at or below
// it, keeping the pieces that are maximal with respect to the instances before that one. Each piece then has
// exactly one parent, so the frontier is the set of leaves of a tree, and any worker can walk any branch
// alone.
//
// A node stands for a vector and its mirror image, and instances come in mirror pairs.
#pragma once

#include "search/sieve.h"

namespace patrol {

class FrontierWalk {
public:
    explicit FrontierWalk(SearchSpace space);

    /// Appends a critical instance and its mirror image. All walks of a search must learn in the same order.
    void learn(const Point& critical);
    /// Gives an idle walk a branch.
    void start(const Point& branch);

    bool isIdle() const { return frames_.empty(); }
    /// Splits the current vector if a critical instance is at or below it, and moves on. If none is, it is on
    /// the frontier, and is returned until it can be split or `dropLeaf` is called. The walk must not be
    /// idle.
    std::optional<Point> advance();
    void dropLeaf();

    /// The vectors whose branches are still to walk, those nearest the root first.
    std::vector<Point> pending() const;
    /// Leaves the first `count` of `pending` to other walks. The last one must stay.
    void giveUp(std::size_t count);

private:
    struct Frame {
        Point vector;
        std::vector<CriticalId> nearby; ///< The only instances that matter to this vector and its pieces.
        CriticalId scanned = 0;
        std::vector<Point> pieces; ///< Those not yet walked.
    };

    void refresh(Frame& frame) const;
    void splitByPair(Frame& frame, std::size_t splitter, const Witnesses& witnesses) const;
    void splitInTurn(const Frame& frame, std::span<const CriticalId> earlier, const Witnesses& witnesses,
                     CriticalId first, std::vector<Point>& pieces) const;
    void split(const Point& vector, const Witnesses& witnesses, const Point& critical,
               std::vector<Point>& pieces) const;
    void descend();

    Station m_;
    std::uint16_t top_;
    std::vector<Point> criticals_;
    std::vector<Frame> frames_; ///< The last is the current vector; the others have been split.
};

} // namespace patrol

#include "search/frontier_walk.h"

namespace patrol {
namespace {

Witnesses noWitnesses() {
    Point none;
    none.times.fill(UINT16_MAX);
    Witnesses witnesses;
    witnesses.fill(none);
    return witnesses;
}

CriticalId mirrorIdOf(CriticalId id) {
    return id ^ 1U;
}

/// The last piece is walked first. Below one that lowers a tight station, the refutations tend to serve the
/// vectors below those that lower a station further out.
void putTightestLast(std::vector<Point>& pieces, const Point& parent) {
    const auto loweredTime = [&](const Point& piece) {
        // Some time is lowered, so if no earlier one is, it is the last.
        return *std::mismatch(piece.times.begin(), piece.times.end() - 1, parent.times.begin()).first;
    };
    std::sort(pieces.begin(), pieces.end(),
              [&](const Point& left, const Point& right) { return loweredTime(left) > loweredTime(right); });
}

} // namespace

FrontierWalk::FrontierWalk(SearchSpace space)
    : m_(space.m), top_(static_cast<std::uint16_t>(space.roof.steps())) {}

void FrontierWalk::learn(const Point& critical) {
    criticals_.push_back(critical);
    criticals_.push_back(critical.mirrored(m_));
}

void FrontierWalk::start(const Point& branch) {
    frames_.push_back({branch});
}

std::optional<Point> FrontierWalk::advance() {
    Frame& frame = frames_.back();
    refresh(frame);
    Witnesses witnesses = noWitnesses();
    const std::size_t splitter = collectWitnesses(criticals_, frame.nearby, frame.vector, witnesses);
    if (splitter == frame.nearby.size()) {
        return frame.vector;
    }
    splitByPair(frame, splitter, witnesses);
    putTightestLast(frame.pieces, frame.vector);
    descend();
    return std::nullopt;
}

void FrontierWalk::dropLeaf() {
    descend();
}

std::vector<Point> FrontierWalk::pending() const {
    std::vector<Point> vectors;
    for (const Frame& frame : frames_) {
        vectors.insert(vectors.end(), frame.pieces.begin(), frame.pieces.end());
    }
    if (!isIdle()) {
        vectors.push_back(frames_.back().vector);
    }
    return vectors;
}

void FrontierWalk::giveUp(std::size_t count) {
    for (Frame& frame : frames_) {
        const std::size_t here = std::min(count, frame.pieces.size());
        frame.pieces.erase(frame.pieces.begin(), frame.pieces.begin() + static_cast<std::ptrdiff_t>(here));
        count -= here;
    }
}

void FrontierWalk::refresh(Frame& frame) const {
    if (frame.scanned < criticals_.size()) {
        collectNear(criticals_, frame.scanned, frame.vector, frame.nearby);
        frame.scanned = static_cast<CriticalId>(criticals_.size());
    }
}

// Of each mirror pair of pieces, the one that leans left is taken from its own parent. That parent is this
// vector or its mirror image, and splitting the latter is splitting this vector by the pair in the other
// order.
void FrontierWalk::splitByPair(Frame& frame, std::size_t splitter, const Witnesses& witnesses) const {
    const CriticalId first = frame.nearby[splitter] & ~CriticalId{1};
    auto earlier = std::span<const CriticalId>(frame.nearby).first(splitter);
    Witnesses before = witnesses;
    if (!earlier.empty() && earlier.back() == first) {
        earlier = earlier.first(splitter - 1);
        before = noWitnesses();
        collectWitnesses(criticals_, earlier, frame.vector, before);
    }
    splitInTurn(frame, earlier, before, first, frame.pieces);
    std::erase_if(frame.pieces, [this](const Point& piece) { return std::is_gt(piece.lean(m_)); });
    if (frame.vector.images(m_) == 2) {
        const auto kept = std::ssize(frame.pieces);
        splitInTurn(frame, earlier, before, mirrorIdOf(first), frame.pieces);
        frame.pieces.erase(std::remove_if(frame.pieces.begin() + kept, frame.pieces.end(),
                                          [this](const Point& piece) { return std::is_lt(piece.lean(m_)); }),
                           frame.pieces.end());
    }
}

void FrontierWalk::splitInTurn(const Frame& frame, std::span<const CriticalId> earlier,
                               const Witnesses& witnesses, CriticalId first,
                               std::vector<Point>& pieces) const {
    const Point& second = criticals_[mirrorIdOf(first)];
    const auto splitBySecond = [&](const Point& vector, Witnesses known) {
        collectWitnesses(criticals_, std::span(&first, 1), vector, known);
        split(vector, known, second, pieces);
    };
    if (!criticals_[first].isAtOrBelow(frame.vector)) {
        splitBySecond(frame.vector, witnesses);
        return;
    }
    std::vector<Point> halfway;
    split(frame.vector, witnesses, criticals_[first], halfway);
    for (const Point& vector : halfway) {
        if (second.isAtOrBelow(vector)) {
            Witnesses known = noWitnesses();
            collectWitnesses(criticals_, earlier, vector, known);
            splitBySecond(vector, known);
        } else {
            pieces.push_back(vector);
        }
    }
}

// A piece is maximal if every other entry below the top keeps a witness when this one is lowered.
void FrontierWalk::split(const Point& vector, const Witnesses& witnesses, const Point& critical,
                         std::vector<Point>& pieces) const {
    for (Station lowered = 0; lowered <= m_; ++lowered) {
        const int time = critical.times[lowered] - 1;
        bool isMaximal = time >= 1;
        for (Station other = 0; isMaximal && other <= m_; ++other) {
            isMaximal =
                other == lowered || vector.times[other] == top_ || witnesses[other].times[lowered] <= time;
        }
        if (isMaximal) {
            pieces.push_back(vector);
            pieces.back().times[lowered] = static_cast<std::uint16_t>(time);
        }
    }
}

void FrontierWalk::descend() {
    while (!frames_.empty() && frames_.back().pieces.empty()) {
        frames_.pop_back();
    }
    if (frames_.empty()) {
        return;
    }
    Frame& parent = frames_.back();
    refresh(parent);
    Frame child{.vector = parent.pieces.back(), .scanned = parent.scanned};
    parent.pieces.pop_back();
    child.nearby = stillNear(criticals_, parent.nearby, child.vector);
    if (parent.pieces.empty()) {
        frames_.pop_back();
    }
    frames_.push_back(std::move(child));
}

} // namespace patrol

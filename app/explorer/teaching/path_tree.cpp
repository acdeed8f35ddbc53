// Gives each tip a row of its own, and each other path the middle of its tips' rows.
#include "path_tree.h"

#include <algorithm>

namespace patrol::teaching {

namespace {

Outcome outcomeOf(const thesis::Trace::Step& step) {
    return step.better                          ? Outcome::Redundant
           : step.fate == thesis::Fate::Invalid ? Outcome::TooLate
           : step.fate == thesis::Fate::Kept    ? Outcome::Kept
                                                : Outcome::Solution;
}

} // namespace

PathTree::PathTree(const thesis::Trace& trace) : places_(trace.links.size()) {
    placeLinks(trace);
    // The tips are half a row from any boundary, so twice as many rows keep every branch apart.
    int rows = trace.steps.size() <= mostBranches ? 2 * tips_ + 1 : 1024;
    do {
        chooseBranches(trace, rows);
        rows /= 2;
    } while (branches_.size() > mostBranches && rows > 0);
}

// A link comes after the one that it extends. The better ways of redundant paths are links too, but no steps.
void PathTree::placeLinks(const thesis::Trace& trace) {
    std::vector<int> tipsBelow(trace.links.size());
    for (auto step = trace.steps.rbegin(); step != trace.steps.rend(); ++step) {
        tipsBelow[step->path] = std::max(1, tipsBelow[step->path]);
        tipsBelow[*trace.links[step->path].previous] += tipsBelow[step->path];
    }
    std::vector<int> nextRow(trace.links.size());
    for (std::size_t link = 0; link < trace.links.size(); ++link) {
        const std::optional<int> previous = trace.links[link].previous;
        int& free = previous ? nextRow[*previous] : tips_;
        nextRow[link] = std::exchange(free, free + tipsBelow[link]);
        places_[link] = {previous ? places_[*previous].x() + 1 : 0, nextRow[link] + tipsBelow[link] / 2.0};
    }
    for (QPointF& place : places_) {
        place.ry() /= std::max(1, tips_);
    }
    for (const thesis::Trace::Step& step : trace.steps) {
        longestPath_ = std::max(longestPath_, static_cast<int>(places_[step.path].x()));
    }
}

void PathTree::chooseBranches(const thesis::Trace& trace, int rows) {
    constexpr std::size_t outcomes = 4;
    std::vector<bool> isTaken(outcomes * rows * (longestPath_ + 1));
    branches_.clear();
    for (int index = 0; index < std::ssize(trace.steps); ++index) {
        const thesis::Trace::Step& step = trace.steps[index];
        const Branch branch{places_[*trace.links[step.path].previous], places_[step.path], index,
                            outcomeOf(step)};
        const auto cell = static_cast<std::size_t>(branch.to.x() * rows + branch.to.y() * rows);
        if (auto taken = isTaken[outcomes * cell + static_cast<std::size_t>(branch.outcome)]; !taken) {
            taken = true;
            branches_.push_back(branch);
        }
    }
}

std::vector<QPointF> PathTree::wayTo(const thesis::Trace& trace, int link) const {
    std::vector<QPointF> way;
    for (std::optional<int> index = link; index; index = trace.links[*index].previous) {
        way.push_back(places_[*index]);
    }
    std::reverse(way.begin(), way.end());
    return way;
}

} // namespace patrol::teaching

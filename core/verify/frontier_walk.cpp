#include "verify/frontier_walk.h"

#include "model/messages.h"

#include <patrol/error.h>
#include <patrol/verify.h>

#include <algorithm>
#include <numeric>

namespace patrol::checker {
namespace {

/// Any order of the children is right. In this one, a vector's certificate most often serves later ones.
int tightestOf(std::uint32_t entries, const Times& times) {
    int tightest = std::countr_zero(entries);
    for (; entries != 0; entries &= entries - 1) {
        if (const int entry = std::countr_zero(entries); times[entry] < times[tightest]) {
            tightest = entry;
        }
    }
    return tightest;
}

} // namespace

FrontierWalk::FrontierWalk(SearchSpace space, std::span<const Times> rows, std::span<const Instance> roots,
                           Budget budget)
    : space_(space), rows_(rows), roots_(roots), budget_(std::move(budget)) {}

std::optional<Instance> FrontierWalk::next() {
    while (!path_.empty() || !roots_.empty()) {
        if (const auto interruption = budget_.interruption()) {
            throw Interruption(*interruption);
        }
        Node node;
        if (path_.empty()) {
            node = rootAt(roots_.front());
            roots_ = roots_.subspan(1);
        } else {
            Node& parent = path_.back();
            const int entry = tightestOf(parent.entriesToLower, parent.splitter);
            node = childOf(parent, entry);
            parent.entriesToLower &= ~(1U << entry);
            if (parent.entriesToLower == 0) {
                path_.pop_back();
            }
        }
        if (!split(node)) {
            std::array<WaitingTime, SearchSpace::largestM + 1> times;
            std::transform(node.vector.begin(), node.vector.begin() + space_.m + 1, times.begin(),
                           toWaitingTime);
            return Instance(std::span(times).first(space_.m + 1));
        }
        if (node.entriesToLower != 0) {
            path_.push_back(std::move(node));
        }
    }
    return std::nullopt;
}

FrontierWalk::Node FrontierWalk::rootAt(const Instance& root) const {
    Node node{.vector = toTimes(root)};
    for (std::uint32_t index = 0; index < rows_.size(); ++index) {
        int excess = 0;
        int blocks = none;
        for (int entry = 0; entry <= space_.m && excess <= 1; ++entry) {
            if (rows_[index][entry] > node.vector[entry]) {
                excess += rows_[index][entry] - node.vector[entry];
                blocks = entry;
            }
        }
        if (excess <= 1) {
            node.near.push_back({index, blocks});
        }
    }
    return node;
}

FrontierWalk::Node FrontierWalk::childOf(const Node& parent, int entry) const {
    const int limit = parent.splitter[entry];
    Node child{.vector = parent.vector};
    child.vector[entry] = static_cast<std::uint16_t>(limit - 1);
    child.near.reserve(parent.near.size());
    for (const NearRow row : parent.near) {
        const int time = rows_[row.index][entry];
        if (time < limit) {
            child.near.push_back(row);
        } else if (time == limit && row.blocks == none) {
            child.near.push_back({row.index, entry});
        }
    }
    return child;
}

bool FrontierWalk::split(Node& node) const {
    const auto first =
        std::find_if(node.near.begin(), node.near.end(), [](NearRow row) { return row.blocks == none; });
    if (first == node.near.end()) {
        return false;
    }
    node.splitter = rows_[first->index];
    // For each entry, the least waiting times among the earlier rows that block it.
    std::array<Times, SearchSpace::largestM + 1> blockers;
    blockers.fill(filled<Times>(UINT16_MAX));
    for (auto row = node.near.begin(); row != first; ++row) {
        blockers[row->blocks] = least(blockers[row->blocks], rows_[row->index]);
    }
    // The splitter itself blocks the entry that is lowered. Each other one needs a row that still blocks it.
    for (int lowered = 0; lowered <= space_.m; ++lowered) {
        bool isMaximal = node.splitter[lowered] > 1;
        for (int other = 0; isMaximal && other <= space_.m; ++other) {
            isMaximal = other == lowered || node.vector[other] == toLane(space_.roof) ||
                        blockers[other][lowered] < node.splitter[lowered];
        }
        node.entriesToLower |= (isMaximal ? 1U : 0U) << lowered;
    }
    return true;
}

bool comesFirst(const Times& left, const Times& right) {
    const auto sumOf = [](const Times& times) { return std::accumulate(times.begin(), times.end(), 0); };
    return sumOf(left) != sumOf(right) ? sumOf(left) < sumOf(right) : left < right;
}

void requireSearchable(SearchSpace space) {
    if (space.m < 1 || space.m > SearchSpace::largestM) {
        throw Error(
            Messages::tr("the m of a search is 1 to %1, not %2").arg(SearchSpace::largestM).arg(space.m));
    }
}

} // namespace patrol::checker

namespace patrol {

std::optional<std::vector<Instance>> frontierOf(SearchSpace space, const std::vector<ListRow>& rows,
                                                const VerifyRun& run) {
    checker::requireSearchable(space);
    std::vector<checker::Times> times;
    for (const ListRow& row : rows) {
        if (row.instance.m() == space.m) {
            times.push_back(checker::toTimes(row.instance));
        }
    }
    std::sort(times.begin(), times.end(), checker::comesFirst);
    const std::array roofs{Instance::uniform(space.m, space.roof)};
    checker::FrontierWalk walk(space, times, roofs, run.budget);
    std::vector<Instance> frontier;
    try {
        while (const auto vector = walk.next()) {
            if (frontier.size() * sizeof(Instance) > run.budget.memoryBytes) {
                return std::nullopt;
            }
            frontier.push_back(*vector);
        }
    } catch (Interruption) {
        return std::nullopt;
    }
    std::sort(frontier.begin(), frontier.end());
    return frontier;
}

} // namespace patrol

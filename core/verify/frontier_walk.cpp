#include "verify/frontier_walk.h"

#include "model/messages.h"

#include <patrol/error.h>
#include <patrol/verify.h>

#include <algorithm>
#include <numeric>

namespace patrol::checker {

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
            node = childOf(parent, std::countr_zero(parent.entriesToLower));
            parent.entriesToLower &= parent.entriesToLower - 1;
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
    // Bit i of `stillBlocked[j]`: once entry i is lowered, an earlier row still blocks entry j.
    std::array<std::uint32_t, SearchSpace::largestM + 1> stillBlocked{};
    for (auto row = node.near.begin(); row != first; ++row) {
        for (int entry = 0; entry <= space_.m; ++entry) {
            stillBlocked[row->blocks] |= (rows_[row->index][entry] < node.splitter[entry] ? 1U : 0U) << entry;
        }
    }
    for (int entry = 0; entry <= space_.m; ++entry) {
        node.entriesToLower |= (node.splitter[entry] > 1 ? 1U : 0U) << entry;
    }
    for (int entry = 0; entry <= space_.m; ++entry) {
        if (node.vector[entry] < toLane(space_.roof)) {
            // The splitter itself blocks the entry that is lowered.
            node.entriesToLower &= stillBlocked[entry] | 1U << entry;
        }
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

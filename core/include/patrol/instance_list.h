#pragma once

#include <patrol/cycle.h>

namespace patrol {

/// Which critical instances are meant: those on stations 0 to m with every waiting time at most the roof.
struct SearchSpace {
    static constexpr Station largestM = 15;

    Station m = 1;
    WaitingTime roof = inf;

    friend bool operator==(SearchSpace, SearchSpace) = default;
};

struct ListRow {
    Instance instance;
    Cycle cycle; ///< Empty if the list gives none.

    friend bool operator==(const ListRow&, const ListRow&) = default;
};

/// Instances that are claimed to be critical.
struct InstanceList {
    std::optional<SearchSpace> space; ///< Nothing for rows with no header, which may differ in m.
    bool complete = false;            ///< Claims every critical instance of `space`; else it is unfinished.
    std::vector<ListRow> rows;
    /// How many rows its file says it has, if that is not how many it has: the file was cut or edited.
    std::optional<std::size_t> statedRows;

    friend bool operator==(const InstanceList&, const InstanceList&) = default;
};

/// The order of a written list: by least waiting time, then shared zone, then lexicographic.
void sortAsPublished(std::vector<ListRow>& rows);

} // namespace patrol

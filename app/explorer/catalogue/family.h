// The critical instances that one extends, and those that extend it (thesis 8.3).
#pragma once

#include <patrol/explain.h>
#include <patrol/instance_list.h>

namespace patrol::catalogue {

struct Family {
    Verdict verdict = Verdict::Undecided; ///< Of the instance itself; only a critical one has a family.
    std::vector<ListRow> shorter;         ///< Critical, and the instance without its first or last station.
    std::vector<ListRow> longer;          ///< Critical, and the instance with a station added at one end.
    std::optional<Interruption> interruption; ///< Set if there may be more.
};

/// Takes a few calls of Solve, and no list.
Family familyOf(const Instance& instance, const Budget& budget = {});

} // namespace patrol::catalogue

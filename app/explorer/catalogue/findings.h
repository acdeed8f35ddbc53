// What is wrong with a list: marked on its rows, named one by one, and put right.
#pragma once

#include "shelf.h"

#include <patrol/verify.h>

namespace patrol::catalogue {

struct FaultCounts {
    int wrongCycles = 0;
    int wrongRows = 0; ///< Rows that do not belong in the list.
    int missing = 0;

    int total() const { return wrongCycles + wrongRows + missing; }
};

struct Findings {
    SharedShelf rows;   ///< The list, with its faulty rows marked.
    SharedShelf faults; ///< Those rows, and then the missing instances.
    FaultCounts counts;
    std::shared_ptr<const VerifyReport> report; ///< Nothing if only the cycles were checked.
};

/// The wrong cycles, which are plain to see without solving anything.
Findings findWrongCycles(const SharedShelf& shelf);

/// `report` is about `list`, which holds the shelf's rows.
Findings markFaults(const SharedShelf& shelf, const InstanceList& list, VerifyReport report);

/// The rows with a right cycle for each wrong one; with none, where none is found.
std::vector<ListRow> withRightCycles(const Shelf& shelf, const Budget& budget = {});

/// Also drops the rows that do not belong, puts a critical instance in place of one that is only feasible,
/// and adds the missing ones.
std::vector<ListRow> withAllMended(const Findings& findings, const std::optional<SearchSpace>& space,
                                   const Budget& budget = {});

} // namespace patrol::catalogue

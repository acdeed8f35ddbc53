// From the verifier's report to marked rows, and from those to a mended list.
#include "findings.h"

#include "explorer/jobs/job.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

#include <set>

namespace patrol::catalogue {
namespace {

std::vector<Entry> faultyEntriesOf(const Shelf& shelf) {
    std::vector<Entry> faulty;
    for (const Entry* entry : shelf.entries()) {
        if (entry->isFaulty()) {
            faulty.push_back(*entry);
        }
    }
    return faulty;
}

} // namespace

Findings findWrongCycles(const SharedShelf& shelf) {
    const SharedShelf faults = jobs::share(Shelf(faultyEntriesOf(*shelf)));
    return {.rows = shelf, .faults = faults, .counts = {.wrongCycles = faults->size()}};
}

Findings markFaults(const SharedShelf& shelf, const InstanceList& list, VerifyReport report) {
    std::vector<Entry> entries = toEntries(list.rows);
    std::vector<Entry> missing;
    std::set<std::size_t> described;
    std::set<std::size_t> wrongRows;
    for (const ListFault& fault : report.faults) {
        if (!fault.row) {
            missing.emplace_back(ListRow{fault.instance, fault.rightCycle}).fault = describe(fault, list);
            continue;
        }
        Entry& entry = entries[*fault.row];
        const bool first = described.insert(*fault.row).second;
        entry.fault = (first ? QString() : entry.fault + "; ") + describe(fault, list);
        if (fault.kind == ListFault::Kind::BadCycle) {
            entry.rightCycle = fault.rightCycle;
        } else {
            wrongRows.insert(*fault.row);
        }
    }
    Findings findings{.rows = described.empty() ? shelf : jobs::share(shelf->replacedBy(std::move(entries)))};
    std::vector<Entry> faults = faultyEntriesOf(*findings.rows);
    for (const Entry& entry : faults) {
        findings.counts.wrongCycles += entry.cycleFails ? 1 : 0;
    }
    findings.counts.wrongRows = static_cast<int>(wrongRows.size());
    findings.counts.missing = static_cast<int>(missing.size());
    faults.insert(faults.end(), missing.begin(), missing.end());
    findings.faults = jobs::share(Shelf(std::move(faults)));
    findings.report = jobs::share(std::move(report));
    return findings;
}

std::vector<ListRow> withRightCycles(const Shelf& shelf, const Budget& budget) {
    std::vector<ListRow> rows;
    for (const Entry* entry : shelf.entries()) {
        rows.push_back(entry->trusted());
        if (entry->cycleFails && rows.back().cycle.isEmpty()) {
            rows.back().cycle = solve(entry->row.instance, budget).cycle;
        }
    }
    return rows;
}

std::vector<ListRow> withAllMended(const Findings& findings, const std::optional<SearchSpace>& space,
                                   const Budget& budget) {
    std::vector<ListRow> listed = withRightCycles(*findings.rows, budget);
    std::set<std::size_t> dropped;
    std::vector<ListRow> wanted;
    for (const ListFault& fault : findings.report->faults) {
        if (!fault.row) {
            wanted.push_back({fault.instance, fault.rightCycle});
        } else if (fault.kind != ListFault::Kind::BadCycle) {
            dropped.insert(*fault.row);
            const auto critical = fault.below ? tighten(*fault.below, budget) : std::nullopt;
            if (critical && (!space || (critical->m() == space->m && critical->greatest() <= space->roof))) {
                wanted.push_back({*critical, solve(*critical, budget).cycle});
            }
        }
    }
    std::vector<ListRow> rows;
    std::set<Instance> present;
    const auto add = [&](ListRow& row) {
        if (present.insert(row.instance).second) {
            rows.push_back(std::move(row));
        }
    };
    for (std::size_t row = 0; row < listed.size(); ++row) {
        if (!dropped.contains(row)) {
            add(listed[row]);
        }
    }
    for (ListRow& row : wanted) {
        add(row);
    }
    sortAsPublished(rows);
    return rows;
}

} // namespace patrol::catalogue

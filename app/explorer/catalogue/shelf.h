// Rows that never change, so that any thread may read them.
#pragma once

#include "model/line.h"

#include <patrol/instance_list.h>

#include <QString>

#include <memory>

namespace patrol::catalogue {

/// Stays with a row while its list grows, is sorted or is mended. Counts from 0.
using RowId = int;
/// [a, b], or nothing in scenario 1.
using Zone = std::optional<Stretch>;

/// A row, with all that the table shows of it.
struct Entry {
    explicit Entry(ListRow listed);

    bool isFaulty() const { return !fault.isEmpty(); }
    /// The row with a cycle that solves it, or else with none.
    ListRow trusted() const { return {row.instance, cycleFails ? rightCycle : row.cycle}; }

    ListRow row;
    RowId id = 0;
    Zone zone;
    WaitingTime least;
    WaitingTime greatest;
    int level = 0;
    bool cycleFails = false;
    Cycle rightCycle; ///< In place of one that fails, if known.
    QString fault;    ///< What is wrong with the row, in words.
};

/// A list's entries. A shelf made from another shares its lineage, in which an id always means the same row.
class Shelf {
public:
    Shelf() = default;
    /// Starts a lineage.
    explicit Shelf(std::vector<Entry> entries);

    /// This shelf and then further entries; the old ones are shared, not copied.
    Shelf extendedBy(std::vector<Entry> entries) const;
    /// Other entries, which take over the ids of their instances.
    Shelf replacedBy(std::vector<Entry> entries) const;

    const std::vector<const Entry*>& entries() const { return entries_; }
    int size() const { return static_cast<int>(entries_.size()); }
    /// Above every id.
    int idCount() const { return idCount_; }
    bool isOfLineage(const Shelf& other) const { return lineage_ == other.lineage_; }
    std::vector<ListRow> rows() const;

private:
    void keep(std::vector<Entry> entries);

    std::shared_ptr<const int> lineage_ = std::make_shared<const int>(0);
    std::vector<std::shared_ptr<const std::vector<Entry>>> batches_;
    std::vector<const Entry*> entries_;
    int idCount_ = 0;
};

using SharedRows = std::shared_ptr<const std::vector<ListRow>>;
using SharedShelf = std::shared_ptr<const Shelf>;

std::vector<Entry> toEntries(std::vector<ListRow> rows);
std::vector<Entry> toEntries(const std::vector<Instance>& instances);

/// Such as "shared zone 2–3".
QString zoneText(const Zone& zone);

} // namespace patrol::catalogue

// How entries are measured, kept and given their ids.
#include "shelf.h"

#include <patrol/text.h>

#include <QCoreApplication>

namespace patrol::catalogue {

Entry::Entry(ListRow listed)
    : row(std::move(listed)), zone(sharedZone(row.instance)), least(row.instance.least()),
      greatest(row.instance.greatest()), level(row.instance.level()) {
    if (row.cycle.isEmpty()) {
        return;
    }
    if (const auto found = findFault(row.instance, row.cycle)) {
        cycleFails = true;
        fault = QCoreApplication::translate("patrol::catalogue::Entry", "bad cycle: %1")
                    .arg(describe(*found, row.instance, row.cycle));
    }
}

Shelf::Shelf(std::vector<Entry> entries) {
    for (Entry& entry : entries) {
        entry.id = idCount_++;
    }
    keep(std::move(entries));
}

Shelf Shelf::extendedBy(std::vector<Entry> entries) const {
    Shelf longer = *this;
    for (Entry& entry : entries) {
        entry.id = longer.idCount_++;
    }
    longer.keep(std::move(entries));
    return longer;
}

Shelf Shelf::replacedBy(std::vector<Entry> entries) const {
    std::multimap<Instance, RowId> unclaimed;
    for (const Entry* entry : entries_) {
        unclaimed.emplace(entry->row.instance, entry->id);
    }
    Shelf next;
    next.lineage_ = lineage_;
    next.idCount_ = idCount_;
    for (Entry& entry : entries) {
        const auto old = unclaimed.lower_bound(entry.row.instance);
        if (old != unclaimed.end() && old->first == entry.row.instance) {
            entry.id = old->second;
            unclaimed.erase(old);
        } else {
            entry.id = next.idCount_++;
        }
    }
    next.keep(std::move(entries));
    return next;
}

std::vector<ListRow> Shelf::rows() const {
    std::vector<ListRow> rows;
    rows.reserve(entries_.size());
    for (const Entry* entry : entries_) {
        rows.push_back(entry->row);
    }
    return rows;
}

void Shelf::keep(std::vector<Entry> entries) {
    batches_.push_back(std::make_shared<const std::vector<Entry>>(std::move(entries)));
    for (const Entry& entry : *batches_.back()) {
        entries_.push_back(&entry);
    }
}

std::vector<Entry> toEntries(std::vector<ListRow> rows) {
    std::vector<Entry> entries;
    entries.reserve(rows.size());
    for (ListRow& row : rows) {
        entries.emplace_back(std::move(row));
    }
    return entries;
}

std::vector<Entry> toEntries(const std::vector<Instance>& instances) {
    std::vector<Entry> entries;
    entries.reserve(instances.size());
    for (const Instance& instance : instances) {
        entries.emplace_back(ListRow{.instance = instance});
    }
    return entries;
}

QString zoneText(const Zone& zone) {
    if (!zone) {
        return QCoreApplication::translate("patrol::catalogue::Entry", "no shared zone");
    }
    return zone->first == zone->last
               ? QCoreApplication::translate("patrol::catalogue::Entry", "shared station %1").arg(zone->first)
               : QCoreApplication::translate("patrol::catalogue::Entry", "shared zone %1–%2")
                     .arg(zone->first)
                     .arg(zone->last);
}

} // namespace patrol::catalogue

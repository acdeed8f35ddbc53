// Changes to one entry.
#include "entry_edits.h"

#include <algorithm>

namespace patrol::document {

DocumentEntry withInstance(DocumentEntry entry, const Instance& instance) {
    entry.instance = instance;
    entry.cycle = entry.solution().value_or(Cycle());
    const QStringList names = entry.stationNames;
    return withNames(std::move(entry), names);
}

DocumentEntry withRow(DocumentEntry entry, const ListRow& row) {
    if (!row.cycle.isEmpty()) {
        entry.cycle = row.cycle;
    }
    return withInstance(std::move(entry), row.instance);
}

DocumentEntry withNames(DocumentEntry entry, QStringList names) {
    names.resize(entry.instance.stationCount());
    entry.stationNames = names.count(QString()) == names.size() ? QStringList() : names;
    return entry;
}

DocumentEntry mirrored(DocumentEntry entry) {
    entry.instance = entry.instance.mirrored();
    entry.cycle = entry.cycle.mirrored(entry.instance.m());
    std::reverse(entry.stationNames.begin(), entry.stationNames.end());
    return entry;
}

DocumentEntry withStationAdded(DocumentEntry entry, Station at) {
    std::vector times(entry.instance.times().begin(), entry.instance.times().end());
    const WaitingTime neighbour = times[std::min(at, entry.instance.m())];
    times.insert(times.begin() + at, neighbour.isFinite()
                                         ? WaitingTime(std::min(neighbour.steps() + 2, WaitingTime::largest))
                                         : inf);
    if (!entry.stationNames.isEmpty()) {
        entry.stationNames.insert(at, QString());
    }
    return withInstance(std::move(entry), Instance(times));
}

DocumentEntry withStationRemoved(DocumentEntry entry, Station station) {
    std::vector times(entry.instance.times().begin(), entry.instance.times().end());
    times.erase(times.begin() + station);
    if (!entry.stationNames.isEmpty()) {
        entry.stationNames.removeAt(station);
    }
    return withInstance(std::move(entry), Instance(times));
}

} // namespace patrol::document

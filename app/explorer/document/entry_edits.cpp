// Changes to one entry.
#include "entry_edits.h"

#include "figures/map_scene.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <algorithm>

namespace patrol::document {
namespace {

/// Keeps the overlays with their stations. Those that get no number from 0 to m are dropped.
void renumber(Staging& staging, Station m, const std::function<Station(Station)>& numberOf) {
    if (std::optional<Staging::Overlays>& overlays = staging.overlays) {
        const auto isGone = [m](Station station) { return station < 0 || station > m; };
        std::transform(overlays->ranges.begin(), overlays->ranges.end(), overlays->ranges.begin(), numberOf);
        std::erase_if(overlays->ranges, isGone);
        std::sort(overlays->ranges.begin(), overlays->ranges.end());
        const Station property = overlays->property ? numberOf(*overlays->property) : -1;
        overlays->property = isGone(property) ? std::nullopt : std::optional(property);
    }
}

/// A document keeps a map with any fault but this, which its reader refuses.
void refuseHugeNumbers(const Map& map) {
    const auto isHuge = [](Decimal number) {
        return number < -Decimal::largest || number > Decimal::largest;
    };
    if (isHuge(map.ringLength) || std::ranges::any_of(map.places, isHuge, &Place::position) ||
        std::ranges::any_of(map.roads, isHuge, &Road::length)) {
        throw Error(
            OpenDocument::tr("no position or length may be further from 0 than %1").arg(Decimal::largest));
    }
}

} // namespace

DocumentEntry withInstance(DocumentEntry entry, const Instance& instance) {
    entry.instance = instance;
    entry.map.reset();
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
    renumber(entry.staging, entry.instance.m(), [m = entry.instance.m()](Station old) { return m - old; });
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
    renumber(entry.staging, entry.instance.m() + 1, [at](Station old) { return old < at ? old : old + 1; });
    return withInstance(std::move(entry), Instance(times));
}

DocumentEntry withStationRemoved(DocumentEntry entry, Station station) {
    std::vector times(entry.instance.times().begin(), entry.instance.times().end());
    times.erase(times.begin() + station);
    if (!entry.stationNames.isEmpty()) {
        entry.stationNames.removeAt(station);
    }
    renumber(entry.staging, entry.instance.m() - 1,
             [station](Station old) { return old == station ? -1 : old - (old > station ? 1 : 0); });
    return withInstance(std::move(entry), Instance(times));
}

DocumentEntry withMap(DocumentEntry entry, Map map) {
    std::optional<Instance> instance = toInstance(map);
    QStringList names;
    for (PlaceIndex index = 0; instance && index < map.placeCount(); ++index) {
        const Place& place = map.places[index];
        names << (place.name == QString::number(index) ? QString() : place.name);
        instance = place.position == index ? instance : std::nullopt;
    }
    if (!instance) {
        refuseHugeNumbers(map);
        return {.caption = entry.caption, .staging = entry.staging, .map = std::move(map)};
    }
    entry.stationNames = names;
    return withInstance(std::move(entry), *instance);
}

void editMap(OpenDocument& document, const QString& description, const std::function<void(Map&)>& change,
             EditRun run) {
    const auto apply = [&](const DocumentEntry& entry) {
        Map map = figures::laidOut(mapOf(entry));
        change(map);
        return withMap(entry, std::move(map));
    };
    document.edit(description, apply, run);
}

QString summaryOf(const DocumentEntry& entry) {
    if (!entry.map) {
        return toText(entry.instance);
    }
    const int stations = static_cast<int>(entry.map->stations().size());
    const Map::Shape shape = entry.map->shape;
    return (shape == Map::Shape::Line   ? OpenDocument::tr("Line of %n station(s)", nullptr, stations)
            : shape == Map::Shape::Ring ? OpenDocument::tr("Ring of %n station(s)", nullptr, stations)
                                        : OpenDocument::tr("Map of %n station(s)", nullptr, stations)) +
           ", " + OpenDocument::tr("%n robot(s)", nullptr, entry.map->robots);
}

} // namespace patrol::document

// What the overlays say about a station.
#include "figures/scene.h"

#include <algorithm>

namespace patrol::figures {

std::vector<Station> conflictOf(const Scene& scene) {
    std::vector<Station> stations;
    for (const ConflictMark& mark : scene.all<ConflictMark>()) {
        std::ranges::copy_if(mark.stations, std::back_inserter(stations),
                             [&](Station station) { return scene.hasStation(station); });
    }
    return stations;
}

bool isAlarmed(const Scene& scene, Station station) {
    return std::ranges::any_of(scene.overlays, [station](const Overlay& overlay) {
        const auto* alarm = std::get_if<AlarmMark>(&overlay);
        const auto* conflict = std::get_if<ConflictMark>(&overlay);
        return (alarm != nullptr && alarm->station == station) ||
               (conflict != nullptr && std::ranges::count(conflict->stations, station) > 0);
    });
}

bool isDimmed(const Scene& scene, Station station) {
    return !isAlarmed(scene, station) &&
           std::ranges::any_of(scene.overlays, [station](const Overlay& overlay) {
               const auto* dim = std::get_if<DimMark>(&overlay);
               const auto* conflict = std::get_if<ConflictMark>(&overlay);
               return (dim != nullptr && std::ranges::count(dim->stations, station) > 0) ||
                      (conflict != nullptr && !conflict->stations.empty());
           });
}

QStringList stationNamesOf(const Scene& scene) {
    QStringList names;
    for (const Site& station : scene.stations) {
        names << station.name;
    }
    while (!names.isEmpty() && names.back().isEmpty()) {
        names.removeLast();
    }
    return names;
}

void setStationNames(Scene& scene, const QStringList& names) {
    for (Station station = 0; station < scene.stationCount(); ++station) {
        scene.stations[station].name = names.value(station);
    }
}

Scene bare(Scene scene) {
    scene.tracks.clear();
    scene.overlays.clear();
    scene.duration = 0;
    scene.closed = false;
    return scene;
}

} // namespace patrol::figures

// Ranges on lines, rings and roads.
#include "figures/ranges.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace patrol::figures {
namespace {

double reachOf(const Scene& scene, Station station) {
    const double reach = scene.speed * scene.stations[station].limit / 2;
    return scene.instance ? std::floor(reach) : reach;
}

} // namespace

Places extentOf(const Scene& scene) {
    if (scene.form == Form::Ring || scene.siteCount() == 0) {
        return {0, scene.ringLength};
    }
    Places extent{noLimit, -noLimit};
    for (SiteIndex site = 0; site < scene.siteCount(); ++site) {
        const double place = scene.site(site).place.x();
        extent = {std::min(extent.from, place), std::max(extent.to, place)};
    }
    return extent;
}

Places rangeAlong(const Scene& scene, Station station) {
    const double place = scene.stations[station].place.x();
    const double reach = reachOf(scene, station);
    const Places extent = extentOf(scene);
    if (scene.form == Form::Ring) {
        return 2 * reach >= scene.ringLength ? extent : Places{place - reach, place + reach};
    }
    return {std::max(extent.from, place - reach), std::min(extent.to, place + reach)};
}

std::vector<Places> rangePieces(const Scene& scene, Station station) {
    const Places range = rangeAlong(scene, station);
    const double length = scene.ringLength;
    if (scene.form == Form::Ring && range.from < 0) {
        return {{0, range.to}, {range.from + length, length}};
    }
    if (scene.form == Form::Ring && range.to > length) {
        return {{0, range.to - length}, {range.from, length}};
    }
    return {range};
}

std::optional<Places> sharedZoneOf(const Scene& scene) {
    if (scene.form != Form::Line || scene.robotCount != 2 || scene.stationCount() < 2) {
        return std::nullopt;
    }
    Places zone = extentOf(scene);
    for (Station station = 0; station < scene.stationCount(); ++station) {
        const double place = scene.stations[station].place.x();
        const double reach = reachOf(scene, station);
        zone = {std::max(zone.from, place - reach), std::min(zone.to, place + reach)};
    }
    return zone.from <= zone.to ? std::optional(zone) : std::nullopt;
}

std::vector<RoadPart> rangeOnRoads(const Scene& scene, Station station) {
    const std::size_t count = scene.siteCount();
    std::vector<std::vector<Way>> exits(count);
    for (const Way& road : scene.roads) {
        exits[road.from].push_back(road);
        exits[road.to].push_back({road.to, road.from, road.length});
    }
    const double reach = reachOf(scene, station);
    std::vector<RoadPart> parts;
    std::vector<bool> reached(count);
    using Entry = std::pair<double, SiteIndex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest;
    nearest.emplace(0, station);
    while (!nearest.empty()) {
        const auto [distance, site] = nearest.top();
        nearest.pop();
        if (reached[site]) {
            continue;
        }
        reached[site] = true;
        for (const Way& road : exits[site]) {
            const bool whole = distance + road.length <= reach;
            parts.push_back({site, road.to, whole ? 1 : (reach - distance) / road.length});
            if (whole) {
                nearest.emplace(distance + road.length, road.to);
            }
        }
    }
    return parts;
}

} // namespace patrol::figures

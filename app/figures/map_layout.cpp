// The layout of a ring and of a free map.
#include "figures/line_layout.h"
#include "figures/spacing.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace patrol::figures {

// A ring is drawn as a running track, which is a circle if the room is square. Its zero is at the top.

double LineLayout::perimeter() const {
    return 2 * (road.width() - road.height()) + std::numbers::pi * road.height();
}

QPointF LineLayout::around(double place, double outwards) const {
    const double bend = road.height() / 2;
    const double straight = road.width() / 2 - bend;
    const double laps = 2 * (place / frame.width() - std::floor(place / frame.width()));
    // The second half is the first, turned about the centre.
    const double way = (laps - std::floor(laps)) * perimeter() / 2;
    const double angle = std::clamp((way - straight) / bend, 0.0, std::numbers::pi);
    const double x = std::min(way, straight) - std::max(0.0, way - straight - std::numbers::pi * bend);
    const QPointF offset = QPointF(x, 0) + QPointF(std::sin(angle), -std::cos(angle)) * (bend + outwards);
    return road.center() + (laps < 1 ? offset : -offset);
}

double LineLayout::placeAround(QPointF point) const {
    const double bend = road.height() / 2;
    const double straight = road.width() / 2 - bend;
    const bool isSecondHalf = point.x() < road.center().x();
    const QPointF offset = (point - road.center()) * (isSecondHalf ? -1 : 1);
    const double way = offset.x() > straight
                           ? straight + bend * std::atan2(offset.x() - straight, -offset.y())
                       : offset.y() < 0 ? offset.x()
                                        : perimeter() / 2 - offset.x();
    return std::fmod(way / perimeter() + (isSecondHalf ? 0.5 : 0), 1) * frame.width();
}

void LineLayout::layOutRing(const Scene& scene, const QRectF& room) {
    const int count = std::max(1, scene.stationCount());
    const bool hasNames =
        std::ranges::any_of(scene.stations, [](const Site& site) { return site.name.size() > 3; });
    const double height = std::max(unit, room.height() - 2 * (hasNames ? 5.5 : 4.6) * unit);
    const double width = std::max(unit, room.width() - 2 * (hasNames ? 7.4 : 5.8) * unit);
    road = {0, 0, std::min(width, 7 * height), std::min(width, height)};
    if (road.width() < 1.25 * road.height()) {
        road.setWidth(road.height());
    }
    road.moveCenter(room.center());
    radius = std::clamp(0.4 * perimeter() / count, 0.2 * unit, 0.85 * unit);

    // The rings are spread along the ring cut open at its widest gap.
    const double length = frame.width();
    std::vector<double> wanted;
    wanted.reserve(scene.stations.size());
    for (const Site& station : scene.stations) {
        wanted.push_back(station.place.x());
    }
    placeSites(scene);
    std::vector<double> sorted = wanted;
    std::ranges::sort(sorted);
    Interval widest;
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        const Interval gap{sorted[index],
                           index + 1 < sorted.size() ? sorted[index + 1] : sorted.front() + length};
        widest = std::ranges::max(widest, gap, {}, &Interval::length);
    }
    const double cut = std::fmod((widest.from + widest.to) / 2, length);
    for (double& place : wanted) {
        place += place < cut ? length : 0;
    }
    const double gap = std::min((hasNames ? 4.4 : 3.4) * radius / perimeter(), 1.0 / count) * length;
    const std::vector<double> places = spread(wanted, gap, {cut + gap / 2, cut + length - gap / 2});
    for (std::size_t station = 0; station < places.size(); ++station) {
        spots[station].centre = along(places[station], 1.25 * unit + radius);
    }
}

void LineLayout::layOutMap(const Scene& scene, const QRectF& room) {
    const bool isLarge = scene.siteCount() > 60;
    const double margin = (isLarge ? 1.8 : 3.2) * unit;
    const double scale = std::min(std::max(1.0, room.width() - 2 * margin) / frame.width(),
                                  std::max(1.0, room.height() - 2 * margin) / frame.height());
    road = {{}, frame.size() * scale};
    road.moveCenter(room.center());
    placeSites(scene);
    // Rings are as large as most neighbours allow.
    const int count = scene.stationCount();
    std::vector<double> nearest(count, noLimit);
    std::vector<Station> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [this](Station station) { return sites[station].x(); });
    std::vector<int> twins(count);
    for (int one = 0; one < count; ++one) {
        for (int other = one + 1; other < count && sites[order[other]].x() - sites[order[one]].x() < 3 * unit;
             ++other) {
            const double apart = QLineF(sites[order[one]], sites[order[other]]).length();
            if (apart < 0.01) {
                ++twins[std::max(order[one], order[other])];
                continue;
            }
            nearest[one] = std::min(nearest[one], apart);
            nearest[other] = std::min(nearest[other], apart);
        }
    }
    std::ranges::sort(nearest);
    radius = std::clamp(
        nearest.empty() ? unit : std::min(0.42 * nearest[count / 6], std::max(0.7 * unit, 0.42 * nearest[0])),
        0.26 * unit, (isLarge ? 0.72 : 0.92) * unit);
    for (Station station = 0; station < count; ++station) {
        spots[station].centre = sites[station] + QPointF(2.3 * radius * twins[station], 0);
    }
}

} // namespace patrol::figures

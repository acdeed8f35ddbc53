// The layout of a ring and of a free map, and labels that keep clear of each other.
#include "figures/lettering.h"
#include "figures/line_layout.h"
#include "figures/marks.h"
#include "figures/spacing.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace patrol::figures {
namespace {

/// What lies where, in small squares. A label may cross a road, but would rather not.
class Occupancy {
public:
    Occupancy(const QRectF& room, double square)
        : room_(room), square_(square), columns_(std::max(0, static_cast<int>(room.width() / square)) + 1),
          costs_(static_cast<std::size_t>(columns_) *
                 (std::max(0, static_cast<int>(room.height() / square)) + 1)) {}

    void take(const QRectF& rect) {
        visit(rect & room_, [](std::uint8_t& cost) { return (cost = taken) != 0; });
    }
    void takeDisc(QPointF centre, double radius) {
        for (const QPointF half : {QPointF(1, 0.6), QPointF(0.6, 1)}) {
            take({centre - half * radius, centre + half * radius});
        }
    }
    void cross(QPointF from, QPointF to) {
        const int pieces = 1 + static_cast<int>(std::min(QLineF(from, to).length() / square_, 4000.0));
        for (int piece = 0; piece <= pieces; ++piece) {
            if (const QPointF point = from + (to - from) * piece / pieces; room_.contains(point)) {
                std::uint8_t& cost = costs_[row(point.y()) * columns_ + column(point.x())];
                cost = std::max<std::uint8_t>(cost, 1);
            }
        }
    }
    /// The squares of road under the rectangle; nothing if it is not free.
    std::optional<int> costOf(const QRectF& rect) {
        int sum = 0;
        const bool isFree = room_.contains(rect) && visit(rect, [&sum](std::uint8_t cost) {
                                sum += cost;
                                return cost != taken;
                            });
        return isFree ? std::optional(sum) : std::nullopt;
    }

private:
    static constexpr std::uint8_t taken = 255;

    int column(double x) const { return static_cast<int>((x - room_.left()) / square_); }
    int row(double y) const { return static_cast<int>((y - room_.top()) / square_); }
    template <typename Use>
    bool visit(const QRectF& rect, Use use) {
        if (rect.isEmpty()) {
            return false;
        }
        const int left = column(rect.left());
        const int right = column(rect.right());
        for (int y = row(rect.top()), last = row(rect.bottom()); y <= last; ++y) {
            std::uint8_t* line = &costs_[static_cast<std::size_t>(y) * columns_];
            for (int x = left; x <= right; ++x) {
                if (!use(line[x])) {
                    return false;
                }
            }
        }
        return true;
    }

    QRectF room_;
    double square_;
    int columns_;
    std::vector<std::uint8_t> costs_;
};

/// The best free rectangle of that size next to a disc, by the roads that it crosses and its direction.
std::optional<QRectF> besideDisc(Occupancy& occupancy, QPointF centre, double reach, QSizeF size,
                                 QPointF liked) {
    constexpr double slant = 0.8;
    std::optional<QRectF> best;
    double least = noLimit;
    for (const QPointF side : {QPointF(0, -1), QPointF(0, 1), QPointF(1, 0), QPointF(-1, 0), QPointF(1, -1),
                               QPointF(-1, -1), QPointF(1, 1), QPointF(-1, 1)}) {
        const double share = side.manhattanLength() > 1 ? slant : 1;
        const double dislike = 3 * (1 - QPointF::dotProduct(side, liked) * (share < 1 ? 0.6 : 1));
        if (dislike >= least) {
            continue;
        }
        QRectF rect({}, size);
        rect.moveCenter(centre + side * share * reach +
                        QPointF(side.x() * size.width(), side.y() * size.height()) / 2);
        if (const std::optional<int> cost = occupancy.costOf(rect); cost && 2 * *cost + dislike < least) {
            least = 2 * *cost + dislike;
            best = rect;
        }
    }
    return best;
}

} // namespace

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
    const double gap = std::min(3.4 * radius / perimeter(), 1.0 / count) * length;
    const std::vector<double> places = spread(wanted, gap, {cut + gap / 2, cut + length - gap / 2});
    for (std::size_t station = 0; station < places.size(); ++station) {
        spots[station].centre = along(places[station], 1.25 * unit + radius);
    }
}

void LineLayout::layOutMap(const Scene& scene, const QRectF& room) {
    const double margin = (scene.stationCount() > 60 ? 1.6 : 3.2) * unit;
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
    radius = std::clamp(nearest.empty() ? unit : 0.42 * nearest[count / 6], 0.26 * unit, 0.92 * unit);
    for (Station station = 0; station < count; ++station) {
        spots[station].centre = sites[station] + QPointF(2.3 * radius * twins[station], 0);
    }
}

void LineLayout::placeLabels(const Scene& scene, const Style& style, const QRectF& room,
                             const PictureOptions& options) {
    Occupancy occupancy(room, std::max(0.2 * unit, std::max(room.width(), room.height()) / 1500));
    for (const Way& way : scene.roads) {
        occupancy.cross(sites[way.from], sites[way.to]);
    }
    if (form == Form::Ring) {
        for (const QPointF point : stretch(extentOf(scene))) {
            occupancy.takeDisc(point, 0.6 * unit);
        }
    }
    for (const Spot& spot : spots) {
        occupancy.takeDisc(spot.centre, radius);
    }
    // The alarmed come first, and then the impatient.
    std::vector<std::pair<double, Station>> ranked;
    for (Station station = 0; station < scene.stationCount(); ++station) {
        ranked.emplace_back(isAlarmed(scene, station) ? 0 : scene.stations[station].limit, station);
    }
    std::ranges::sort(ranked);
    const bool isDense = radius < 0.6 * unit;
    const double reach = radius + 0.3 * unit;
    for (const auto& [rank, station] : ranked) {
        Spot& spot = spots[station];
        spot.badge = badgeOf(scene, station);
        QString name = nameOf(scene, station);
        if (!spot.badge.isEmpty() && (isDense || widthOf(spot.badge, badgeSize, style) > 1.75 * radius)) {
            // Two bare numbers side by side could not be told apart.
            name = isDense ? QString() : spot.badge;
            spot.badge.clear();
        }
        const QSizeF value(
            widthOf(figureOf(scene.stations[station].limit, options), valueSize, style, Face::Bold) +
                0.2 * unit,
            1.05 * valueSize);
        const QPointF outwards = spot.centre - sites[station];
        const QPointF liked =
            form == Form::Ring ? outwards / std::hypot(outwards.x(), outwards.y()) : QPointF(0, -1);
        for (const double longest : {11.0, 4.5, 0.0}) {
            if (name.isEmpty() && longest > 0) {
                continue;
            }
            const QString text = longest > 0 ? elided(name, nameSize, longest * unit, style) : QString();
            const QSizeF words = text.isEmpty()
                                     ? QSizeF(0, 0)
                                     : QSizeF(widthOf(text, nameSize, style) + 0.2 * unit, 1.25 * nameSize);
            const QSizeF size(std::max(value.width(), words.width()), value.height() + words.height());
            if (const std::optional<QRectF> block = besideDisc(occupancy, spot.centre, reach, size, liked)) {
                occupancy.take(block->adjusted(-0.15 * unit, 0, 0.15 * unit, 0));
                const auto leftOf = [&](double width) {
                    return std::clamp(spot.centre.x() - width / 2, block->left(),
                                      std::max(block->left(), block->right() - width));
                };
                spot.nameText = text;
                spot.name = {QPointF(leftOf(words.width()), block->top()), words};
                spot.value = {QPointF(leftOf(value.width()), block->bottom() - value.height()), value};
                break;
            }
        }
    }
    // A road's length is not to be read off the drawing, so it is written where there is room.
    constexpr std::size_t mostMeasured = 80;
    for (const Way& way : scene.roads.size() <= mostMeasured ? scene.roads : std::vector<Way>()) {
        const QLineF line(sites[way.from], sites[way.to]);
        Label label{.text = figureOf(way.length, options),
                    .size = legible(0.72 * unit, style, options),
                    .colour = style.tint(style.muted, 0.85),
                    .face = Face::Italic};
        const QSizeF size(label.width(style.font.family()), 0.8 * label.size);
        const QPointF normal = QPointF(line.dy(), -line.dx()) / std::max(1.0, line.length());
        const double away =
            (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2 + 0.45 * unit;
        for (const auto& [share, side] : {std::pair(0.5, 1), {0.5, -1}, {0.33, 1}, {0.33, -1}}) {
            QRectF rect({}, size);
            rect.moveCenter(line.pointAt(share) + normal * away * (normal.y() > 0 ? -side : side));
            if (line.length() > 2 * radius + 2 * unit && occupancy.costOf(rect) == 0) {
                occupancy.take(rect.adjusted(-0.2 * unit, 0, 0.2 * unit, 0));
                label.anchor = rect.center();
                lengths.push_back(label);
                break;
            }
        }
    }
}

} // namespace patrol::figures

// Labels on a ring or a free map, placed one by one. A label that finds no room is left to the tool tip.
#include "figures/lettering.h"
#include "figures/line_layout.h"
#include "figures/marks.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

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

double distanceTo(const QRectF& rect, QPointF point) {
    return std::hypot(std::max({0.0, rect.left() - point.x(), point.x() - rect.right()}),
                      std::max({0.0, rect.top() - point.y(), point.y() - rect.bottom()}));
}

class Labeller {
public:
    Labeller(LineLayout& layout, const Scene& scene, const Style& style, const QRectF& room,
             const PictureOptions& options)
        : layout_(layout), scene_(scene), style_(style), options_(options), unit_(layout.unit),
          occupancy_(room, std::max(0.2 * unit_, std::max(room.width(), room.height()) / 1500)) {
        for (const Way& way : scene.roads) {
            occupancy_.cross(layout.sites[way.from], layout.sites[way.to]);
        }
        if (scene.form == Form::Ring) {
            for (const QPointF point : layout.stretch(extentOf(scene))) {
                occupancy_.takeDisc(point, 0.6 * unit_);
            }
        }
        for (const Spot& spot : layout.spots) {
            occupancy_.takeDisc(spot.centre, layout.radius);
        }
    }

    /// Tries ever shorter labels. The name comes before the limit, which the timeline gives too.
    void label(Station station) {
        Spot& spot = layout_.spots[station];
        spot.badge = badgeOf(scene_, station);
        QString name = nameOf(scene_, station);
        if (!spot.badge.isEmpty() &&
            (layout_.isDense() || widthOf(spot.badge, layout_.badgeSize, style_) > 1.75 * layout_.radius)) {
            name = std::exchange(spot.badge, {});
        }
        constexpr int mostWithLimits = 30;
        const bool wantsLimit =
            !layout_.isDense() || scene_.stationCount() <= mostWithLimits || isAlarmed(scene_, station);
        const QString whole = name.size() > 4 ? elided(name, layout_.nameSize, 11 * unit_, style_) : name;
        if ((wantsLimit && place(station, whole, true)) || name.isEmpty()) {
            return;
        }
        const QString brief = name.size() > 4 ? elided(name, layout_.nameSize, 4.5 * unit_, style_) : name;
        if (!(wantsLimit && brief != whole && place(station, brief, true)) && !place(station, whole, false) &&
            brief != whole) {
            place(station, brief, false);
        }
    }

    /// A road's length is not to be read off the drawing. They are written if nearly all find room.
    void measureRoads() {
        constexpr std::size_t mostMeasured = 400;
        if (scene_.roads.size() > mostMeasured || layout_.isDense()) {
            return;
        }
        for (const Way& way : scene_.roads) {
            measure(way);
        }
        if (4 * layout_.lengths.size() < 3 * scene_.roads.size()) {
            layout_.lengths.clear();
        }
    }

private:
    bool place(Station station, const QString& name, bool withLimit) {
        const auto sizeOf = [this](const QString& text, double size, double height, Face face) {
            return text.isEmpty() ? QSizeF(0, 0)
                                  : QSizeF(widthOf(text, size, style_, face) + 0.15 * unit_, height * size);
        };
        const QSizeF value =
            sizeOf(withLimit ? figureOf(scene_.stations[station].limit, options_) : QString(),
                   layout_.valueSize, 1.05, Face::Bold);
        const QSizeF words =
            sizeOf(name, layout_.nameSize, withLimit || name.size() > 3 ? 1.25 : 0.95, Face::Regular);
        const std::optional<QRectF> block =
            roomBeside(station, {std::max(value.width(), words.width()), value.height() + words.height()});
        if (!block) {
            return false;
        }
        occupancy_.take(block->adjusted(-0.2 * unit_, 0, 0.2 * unit_, 0));
        Spot& spot = layout_.spots[station];
        const auto leftOf = [&](double width) {
            return std::max(block->left(), std::min(spot.centre.x() - width / 2, block->right() - width));
        };
        spot.nameText = name;
        spot.name = {QPointF(leftOf(words.width()), block->top()), words};
        spot.value = {QPointF(leftOf(value.width()), block->bottom() - value.height()), value};
        return true;
    }

    /// The best free rectangle next to the ring, by its direction and by the roads that it crosses.
    std::optional<QRectF> roomBeside(Station station, QSizeF size) {
        const QPointF centre = layout_.spots[station].centre;
        const QPointF outwards = centre - layout_.sites[station];
        const QPointF liked =
            scene_.form == Form::Ring ? outwards / std::hypot(outwards.x(), outwards.y()) : QPointF(0, -1);
        const double reach = layout_.radius + (layout_.sites.size() > 20 ? 0.24 : 0.35) * unit_;
        std::optional<QRectF> best;
        double least = layout_.isDense() && !isAlarmed(scene_, station) ? 7 : noLimit;
        for (const QPointF side : {QPointF(0, -1), QPointF(0, 1), QPointF(1, 0), QPointF(-1, 0),
                                   QPointF(1, -1), QPointF(-1, -1), QPointF(1, 1), QPointF(-1, 1)}) {
            const bool slants = side.manhattanLength() > 1;
            const double dislike = 3 * (1 - QPointF::dotProduct(side, liked) * (slants ? 0.6 : 1));
            if (dislike >= least) {
                continue;
            }
            QRectF rect({}, size);
            rect.moveCenter(centre + side * (slants ? 0.8 : 1) * reach +
                            QPointF(side.x() * size.width(), side.y() * size.height()) / 2);
            if (const std::optional<int> cost = occupancy_.costOf(rect);
                cost && 2 * *cost + dislike < least && isPlainlyOf(station, rect)) {
                least = 2 * *cost + dislike;
                best = rect;
            }
        }
        return best;
    }

    /// Whether no other ring is about as near.
    bool isPlainlyOf(Station station, const QRectF& rect) const {
        const Spot& own = layout_.spots[station];
        const double near = distanceTo(rect, own.centre) + 0.15 * unit_;
        const QRectF around = rect.adjusted(-near, -near, near, near);
        return std::ranges::none_of(layout_.spots, [&](const Spot& other) {
            return around.contains(other.centre) && &other != &own && distanceTo(rect, other.centre) < near;
        });
    }

    void measure(const Way& way) {
        const QLineF line(layout_.sites[way.from], layout_.sites[way.to]);
        if (line.length() < 2 * layout_.radius + unit_) {
            return;
        }
        Label label{.text = figureOf(way.length, options_),
                    .size = legible(0.76 * unit_, style_, options_),
                    .colour = style_.muted,
                    .face = Face::Italic};
        QRectF rect(0, 0, label.width(style_.font.family()), 0.8 * label.size);
        const QPointF normal = QPointF(line.dy(), -line.dx()) / line.length();
        const double away =
            (std::abs(normal.x()) * rect.width() + std::abs(normal.y()) * rect.height()) / 2 + 0.5 * unit_;
        for (const auto& [share, side] :
             {std::pair(0.5, 1), {0.5, -1}, {0.33, 1}, {0.33, -1}, {0.67, 1}, {0.67, -1}}) {
            rect.moveCenter(line.pointAt(share) + normal * away * (normal.y() > 0 ? -side : side));
            if (occupancy_.costOf(rect) == 0) {
                occupancy_.take(rect.adjusted(-0.2 * unit_, 0, 0.2 * unit_, 0));
                label.anchor = rect.center();
                return layout_.lengths.push_back(label);
            }
        }
    }

    LineLayout& layout_;
    const Scene& scene_;
    const Style& style_;
    const PictureOptions& options_;
    double unit_;
    Occupancy occupancy_;
};

} // namespace

void placeLabels(LineLayout& layout, const Scene& scene, const Style& style, const QRectF& room,
                 const PictureOptions& options) {
    // The alarmed come first, and then the impatient.
    std::vector<std::pair<double, Station>> ranked;
    ranked.reserve(scene.stations.size());
    for (Station station = 0; station < scene.stationCount(); ++station) {
        ranked.emplace_back(isAlarmed(scene, station) ? 0 : scene.stations[station].limit, station);
    }
    std::ranges::sort(ranked);
    Labeller labeller(layout, scene, style, room, options);
    for (const auto& [rank, station] : ranked) {
        labeller.label(station);
    }
    labeller.measureRoads();
}

} // namespace patrol::figures

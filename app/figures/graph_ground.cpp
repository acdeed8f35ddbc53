// Draws the valid position graph and its key.
#include "figures/graph_ground.h"

#include "figures/lettering.h"
#include "figures/marks.h"

#include <functional>
#include <numbers>

namespace patrol::figures {
namespace {

/// In cells: how far a stripe reaches past its positions.
double stripePadding(const GraphGrid& grid) {
    return std::min(0.5, 0.8 * grid.unit / grid.cell);
}

Circle validDot(QPointF centre, const GraphGrid& grid, const Style& style) {
    return {centre, grid.dot(), style.tint(style.muted, 0.85)};
}

Circle excludedDot(QPointF centre, const GraphGrid& grid, const Style& style) {
    return {centre, 0.75 * grid.dot(), {}, {style.tint(style.muted, 0.44), std::max(0.7, 0.25 * grid.dot())}};
}

Circle propertyDot(QPointF centre, const GraphGrid& grid, const Style& style) {
    return {centre, 1.5 * grid.dot(), style.accent};
}

Stroke conflictStroke(const GraphGrid& grid, const Style& style) {
    return {translucent(style.danger, 0.75), std::max(1.0, 0.6 * grid.line()), true};
}

class GraphGround {
public:
    GraphGround(Drawing& drawing, const GraphPicture& picture)
        : drawing_(drawing), picture_(picture), grid_(picture.grid()), style_(picture.style()) {
        for (Station x = 0; x <= grid_.m; ++x) {
            for (Station y = 0; y <= x; ++y) {
                if (excludingStations(picture.scene().instance, {x, y}).empty()) {
                    valid_.insert({x, y});
                }
            }
        }
    }

    void drawStripes() const {
        const Instance& instance = picture_.scene().instance;
        const PictureOptions& options = picture_.options();
        const std::optional<Stretch> zone = sharedZone(instance);
        if (options.range) {
            drawing_.add(Polygon{
                stripesOf(rangeOf(instance, *options.range), grid_), zoneFill(style_), {style_.accent, 1}});
        } else if (zone && options.stripes && !options.property) {
            drawing_.add(Polygon{stripesOf(*zone, grid_), zoneFill(style_)});
        }
        if (options.property) {
            drawing_.add(
                Polygon{stripesOf({*options.property, *options.property}, grid_), highlightFill(style_)});
        }
        if (zone && options.staircase && zone->first > 0 && zone->last < grid_.m) {
            drawStaircase(*zone);
        }
    }

    /// Each straight run of edges is one line.
    void drawEdges() const {
        const Stroke stroke{style_.tint(style_.muted, 0.36), std::max(0.7, 0.3 * grid_.line())};
        for (const Position step : {Position{1, 0}, Position{0, 1}, Position{1, 1}, Position{1, -1}}) {
            for (const Position first : valid_) {
                if (valid_.contains({first.x - step.x, first.y - step.y})) {
                    continue;
                }
                Position last = first;
                while (valid_.contains({last.x + step.x, last.y + step.y})) {
                    last = {last.x + step.x, last.y + step.y};
                }
                if (last != first) {
                    drawing_.add(Polyline{{{grid_.at(first), grid_.at(last)}}, stroke});
                }
            }
        }
    }

    void drawAlarmedStations() const {
        for (Station station = 0; station <= grid_.m; ++station) {
            if (isAlarmed(picture_.scene(), station)) {
                drawing_.add(
                    Polyline{{{grid_.at(station, 0), grid_.at(station, station), grid_.at(grid_.m, station)}},
                             conflictStroke(grid_, style_)});
            }
        }
    }

    void drawPositions() const {
        const std::optional<Station> property = picture_.options().property;
        for (Station x = 0; x <= grid_.m; ++x) {
            for (Station y = 0; y <= x; ++y) {
                const Position position{x, y};
                const auto dot = property && position.visits(*property) ? propertyDot
                                 : valid_.contains(position)            ? validDot
                                                                        : excludedDot;
                drawing_.add(dot(grid_.at(position), grid_, style_));
            }
        }
    }

private:
    /// Q = [b+1, m] × [0, a-1], and the curve above which its valid positions lie.
    void drawStaircase(Stretch zone) const {
        const double pad = stripePadding(grid_);
        const QRectF q(grid_.at(zone.last + 0.5, zone.first - 0.5), grid_.at(grid_.m + pad, -pad));
        drawing_.add(Box{q, 0, {}, {style_.muted, 1, true}});
        QPolygonF stairs;
        for (Station x = zone.last + 1; x <= grid_.m; ++x) {
            Station lowest = 0;
            while (lowest < zone.first && !valid_.contains({x, lowest})) {
                ++lowest;
            }
            const double y = std::max(lowest - 0.5, -pad);
            if (stairs.isEmpty()) {
                stairs << grid_.at(x - 0.5, -pad);
            }
            stairs << grid_.at(x - 0.5, y) << grid_.at(x == grid_.m ? x + pad : x + 0.5, y);
        }
        drawing_.add(Polyline{stairs, {style_.ink, 0.75 * grid_.line()}});
        if (grid_.cell > 2 * grid_.unit && q.width() > 2 * grid_.unit) {
            drawing_.add(Label{.anchor = grid_.at(grid_.m - 0.5, 0),
                               .text = "Q",
                               .size = grid_.unit,
                               .colour = style_.ink,
                               .face = Face::Italic});
        }
    }

    Drawing& drawing_;
    const GraphPicture& picture_;
    const GraphGrid& grid_;
    const Style& style_;
    std::set<Position> valid_;
};

struct KeyEntry {
    QString text;
    std::function<Shape(QPointF)> sign;
};

std::vector<KeyEntry> keyEntries(const GraphPicture& picture, const Route& route) {
    const GraphGrid& grid = picture.grid();
    const Style& style = picture.style();
    const PictureOptions& options = picture.options();
    const Scene& scene = picture.scene();
    const QPointF reach(0.55 * grid.unit, 0);
    const auto swatch = [reach, &style](QPointF at) {
        const QPointF corner(reach.x(), 0.7 * reach.x());
        return Box{{at - corner, at + corner}, 2, zoneFill(style), {translucent(style.accent, 0.3), 0.7}};
    };
    const auto withStretch = [](const QString& text, Stretch stretch) {
        return text + QStringLiteral(" [%1, %2]").arg(stretch.first).arg(stretch.last);
    };

    std::vector<KeyEntry> entries;
    const std::optional<Stretch> zone = sharedZone(scene.instance);
    if (options.range) {
        entries.push_back({withStretch(wordFor(Word::RangeOf, options).arg(*options.range),
                                       rangeOf(scene.instance, *options.range)),
                           swatch});
    } else if (zone && options.stripes && !options.property) {
        entries.push_back({withStretch(wordFor(Word::SharedZone, options), *zone), swatch});
    }
    if (options.property) {
        entries.push_back({wordFor(Word::Visits, options).arg(*options.property),
                           [&](QPointF at) { return propertyDot(at, grid, style); }});
    }
    if (!scene.conflict.empty()) {
        entries.push_back({wordFor(Word::Conflict, options), [&, reach](QPointF at) {
                               return Polyline{{{at - reach, at + reach}}, conflictStroke(grid, style)};
                           }});
    }
    // A range that excludes any position misses an end of the line.
    if (!excludingStations(scene.instance, {0, 0}).empty() ||
        !excludingStations(scene.instance, {grid.m, grid.m}).empty()) {
        entries.push_back(
            {wordFor(Word::Excluded, options), [&](QPointF at) { return excludedDot(at, grid, style); }});
    }
    entries.push_back({wordFor(Word::Valid, options), [&](QPointF at) { return validDot(at, grid, style); }});
    if (!route.isEmpty()) {
        const bool dropped = scene.dropped && !route.isClosed();
        const Stroke stroke{dropped ? style.danger : style.route, 0.12 * grid.unit};
        entries.push_back({wordFor(route.isClosed() ? Word::Cycle
                                   : dropped        ? Word::DroppedPath
                                                    : Word::Path,
                                   options),
                           [reach, stroke](QPointF at) {
                               return Arrow{at - reach, at + reach, 0, 0, 0, reach.x(), stroke};
                           }});
        if (!options.stepNumbers) {
            entries.push_back({wordFor(Word::Start, options), [reach, stroke](QPointF at) {
                                   return Circle{
                                       at, 0.8 * reach.x(), {}, {stroke.colour, 0.7 * stroke.width}};
                               }});
        }
    }
    return entries;
}

} // namespace

QPolygonF stripesOf(Stretch stretch, const GraphGrid& grid) {
    const double pad = stripePadding(grid);
    const double bevel = pad * std::numbers::sqrt2;
    const double a = stretch.first - pad;
    const double b = stretch.last + pad;
    return {{grid.at(a, -pad), grid.at(b, -pad), grid.at(b, a), grid.at(grid.m + pad, a),
             grid.at(grid.m + pad, b), grid.at(b - bevel, b), grid.at(a, a + bevel)}};
}

void drawGraphGround(Drawing& drawing, const GraphPicture& picture) {
    const GraphGround ground(drawing, picture);
    ground.drawStripes();
    ground.drawEdges();
    ground.drawAlarmedStations();
    ground.drawPositions();
}

void drawGraphKey(Drawing& drawing, const GraphPicture& picture, const Route& route) {
    const GraphGrid& grid = picture.grid();
    const double size = 0.82 * grid.unit;
    const std::vector<KeyEntry> entries = keyEntries(picture, route);
    const QPointF corner = grid.at(0, grid.m) - QPointF(1.6, 1.5) * grid.unit;
    const auto signOf = [&](std::size_t row) {
        return corner + QPointF(0, 1.3 * grid.unit * static_cast<double>(row));
    };

    // Along the hypotenuse, x + y is that of the origin. The key moves left, if there is room, to clear it.
    double overlap = 0;
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const double right = signOf(row).x() + grid.unit + widthOf(entries[row].text, size, picture.style());
        overlap =
            std::max(overlap, right + signOf(row).y() + 2.2 * grid.unit - grid.origin.x() - grid.origin.y());
    }
    if (corner.x() - overlap < 0.8 * grid.unit || signOf(entries.size()).y() > grid.origin.y()) {
        return;
    }
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const QPointF sign = signOf(row) - QPointF(overlap, 0);
        drawing.add(entries[row].sign(sign));
        drawing.add(
            Label{sign + QPointF(grid.unit, 0), entries[row].text, size, picture.style().muted, Align::Left});
    }
}

} // namespace patrol::figures

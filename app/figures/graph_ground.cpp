// Draws the valid position graph.
#include "figures/graph_ground.h"

#include "figures/marks.h"
#include "model/line.h"

#include <numbers>

namespace patrol::figures {
namespace {

/// In cells: how far a stripe reaches past its positions.
double stripePadding(const GraphGrid& grid) {
    return std::min(0.5, 0.8 * grid.unit / grid.cell);
}

class GraphGround {
public:
    GraphGround(Drawing& drawing, const GraphPicture& picture)
        : drawing_(drawing), picture_(picture), grid_(picture.grid()), style_(picture.style()) {
        const Scene& scene = picture.scene();
        if (!scene.instance) {
            return;
        }
        const Instance instance = excludingInstance(scene);
        for (Station x = 0; x <= grid_.m; ++x) {
            for (Station y = 0; y <= x; ++y) {
                if (excludingStations(instance, {x, y}).empty()) {
                    valid_.insert({x, y});
                }
            }
        }
        const auto isGone = [](Sign sign) { return sign == Sign::Faded || sign == Sign::Struck; };
        for (const PositionMarks& marks : scene.all<PositionMarks>()) {
            for (const Position position : isGone(marks.sign) ? marks.positions : std::vector<Position>()) {
                valid_.erase(folded(position));
            }
        }
        for (const EdgeMarks& marks : scene.all<EdgeMarks>()) {
            for (const auto& [from, to] : marks.edges) {
                if (isGone(marks.sign)) {
                    gone_.insert({{folded(from), folded(to)}, {folded(to), folded(from)}});
                }
            }
        }
    }

    void drawStripes() const {
        const Scene& scene = picture_.scene();
        const PictureOptions& options = picture_.options();
        for (const Station station : rangedStations(scene, options)) {
            drawRangeStripes(drawing_, picture_, station);
        }
        if (const std::optional<Places> zone = stripedZone(scene, options)) {
            drawing_.add(Polygon{stripesOf(*zone, grid_), zoneFill(style_)});
        }
        if (options.property) {
            const double place = scene.stations[*options.property].place.x();
            drawing_.add(Polygon{stripesOf({place, place}, grid_), highlightFill(style_)});
        }
        const std::optional<Stretch> zone = scene.instance ? sharedZone(*scene.instance) : std::nullopt;
        if (zone && options.staircase && zone->first > 0 && zone->last < grid_.m) {
            drawStaircase(*zone);
        }
    }

    /// Each straight run of edges is one line.
    void drawEdges() const {
        const double weight = picture_.scene().has<EdgeMarks>() ? 1.7 : 1; // They are then what is spoken of.
        const Stroke stroke{style_.tint(style_.muted, 0.36 * weight),
                            weight * std::max(0.7, 0.3 * grid_.line())};
        for (const Position step : {Position{1, 0}, Position{0, 1}, Position{1, 1}, Position{1, -1}}) {
            for (const Position first : valid_) {
                if (isEdge({first.x - step.x, first.y - step.y}, first)) {
                    continue;
                }
                Position last = first;
                while (isEdge(last, {last.x + step.x, last.y + step.y})) {
                    last = {last.x + step.x, last.y + step.y};
                }
                if (last != first) {
                    drawing_.add(Polyline{{{grid_.at(first), grid_.at(last)}}, stroke});
                }
            }
        }
    }

    void drawAlarmedStations() const {
        if (picture_.scene().closed) {
            return; // The dashes would bury a near miss's arrows.
        }
        const Places all = grid_.places;
        for (Station station = 0; station < picture_.scene().stationCount(); ++station) {
            if (!isAlarmed(picture_.scene(), station)) {
                continue;
            }
            const double place = picture_.scene().stations[station].place.x();
            const Stroke stroke = conflictStroke(grid_, style_);
            const QPointF corner = grid_.ofPlaces(place, place);
            drawing_.add(
                Polyline{{{grid_.ofPlaces(place, all.from), corner, grid_.ofPlaces(all.to, place)}}, stroke});
            if (grid_.isSquare) {
                drawing_.add(Polyline{
                    {{grid_.ofPlaces(all.from, place), corner, grid_.ofPlaces(place, all.to)}}, stroke});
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
    bool isEdge(Position from, Position to) const {
        return valid_.contains(from) && valid_.contains(to) && !gone_.contains({from, to});
    }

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
    std::set<std::pair<Position, Position>> gone_;
};

} // namespace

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

std::optional<Places> stripedZone(const Scene& scene, const PictureOptions& options) {
    return scene.instance && options.stripes && !options.property && rangedStations(scene, options).empty()
               ? sharedZoneOf(scene)
               : std::nullopt;
}

Instance excludingInstance(const Scene& scene) {
    const std::vector<ValidityMark> marks = scene.all<ValidityMark>();
    return !marks.empty() && marks.back().instance.m() == scene.instance->m() ? marks.back().instance
                                                                              : *scene.instance;
}

QPolygonF stripesOf(Places places, const GraphGrid& grid) {
    const double pad = grid.isGrid ? stripePadding(grid) : 1 / grid.cell;
    const double bevel = pad * std::numbers::sqrt2;
    const double a = grid.cellOf(places.from) - pad;
    const double b = grid.cellOf(places.to) + pad;
    const double end = grid.m + pad;
    QPolygonF corners{grid.at(a, -pad), grid.at(b, -pad), grid.at(b, a), grid.at(end, a), grid.at(end, b)};
    if (grid.isSquare) {
        return corners << grid.at(b, b) << grid.at(b, end) << grid.at(a, end) << grid.at(a, b)
                       << grid.at(-pad, b) << grid.at(-pad, a) << grid.at(a, a);
    }
    return corners << grid.at(b - bevel, b) << grid.at(a, a + bevel);
}

void drawRangeStripes(Drawing& drawing, const GraphPicture& picture, Station station) {
    const Style& style = picture.style();
    for (const Places piece : rangePieces(picture.scene(), station)) {
        drawing.add(Polygon{
            stripesOf(piece, picture.grid()), rangeFill(picture), {translucent(style.accent, 0.7), 1}});
    }
}

void drawGraphGround(Drawing& drawing, const GraphPicture& picture) {
    const GraphGround ground(drawing, picture);
    if (!picture.grid().isGrid) {
        drawValidArea(drawing, picture);
    }
    ground.drawStripes();
    ground.drawEdges();
    ground.drawAlarmedStations();
    if (picture.grid().isGrid) {
        ground.drawPositions();
    }
}

} // namespace patrol::figures

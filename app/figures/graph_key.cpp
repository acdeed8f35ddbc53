// Lists what the position graph shows, and finds room for the list.
#include "figures/graph_key.h"

#include "figures/graph_ground.h"
#include "figures/lettering.h"
#include "figures/marks.h"
#include "model/line.h"

namespace patrol::figures {
namespace {

constexpr double graphKeyText = 0.82;
constexpr double graphKeyLeading = 1.3;

Box swatchAt(QPointF at, const GraphGrid& grid, const QColor& fill, const QColor& edge) {
    const QPointF corner = QPointF(0.55, 0.385) * grid.unit;
    return {{at - corner, at + corner}, 2, fill, {edge, 0.7}};
}

template <typename Dot>
auto signOfDot(Dot dot) {
    return [dot](Drawing& drawing, QPointF at, const GraphGrid& grid, const Style& style) {
        drawing.add(dot(at, grid, style));
    };
}

} // namespace

GraphKey::GraphKey(const Scene& scene, const Style& style, const PictureOptions& options) : style_(style) {
    addGround(scene, options);
    for (const PositionMarks& marks : scene.all<PositionMarks>()) {
        const bool struck = marks.sign == Sign::Struck && marks.key.isEmpty();
        const QString text = struck ? wordFor(Word::StruckOut, options) : oneLine(marks.key);
        if (!text.isEmpty() && !marks.positions.empty() &&
            std::ranges::count(entries_, text, &Entry::text) == 0) {
            entries_.push_back({text, [sign = marks.sign](Drawing& drawing, QPointF at, const GraphGrid& grid,
                                                          const Style& look) {
                                    drawSign(drawing, sign, at, 0.45 * grid.unit, grid, look);
                                }});
        }
    }
    if (!scene.tracks.empty()) {
        addRoute(scene, options);
    }
}

void GraphKey::addGround(const Scene& scene, const PictureOptions& options) {
    const auto addStripes = [&](const QString& text, std::optional<Places> places) {
        const QString ends =
            places ? QStringLiteral(" [%1, %2]").arg(places->from).arg(places->to) : QString();
        entries_.push_back({text + (scene.instance ? ends : QString()),
                            signOfDot([](QPointF at, const GraphGrid& grid, const Style& style) {
                                return swatchAt(at, grid, zoneFill(style), translucent(style.accent, 0.3));
                            })});
    };
    const std::vector<Station> ranged = rangedStations(scene, options);
    if (ranged.size() > 2) {
        addStripes(wordFor(Word::Ranges, options), std::nullopt);
    } else {
        for (const Station station : ranged) {
            addStripes(rangeText(scene, station, options), rangeAlong(scene, station));
        }
    }
    if (const std::optional<Places> zone = stripedZone(scene, options)) {
        addStripes(wordFor(Word::SharedZone, options), zone);
    }
    if (options.property && scene.instance) {
        entries_.push_back({wordFor(Word::Visits, options).arg(*options.property), signOfDot(propertyDot)});
    }
    if (!conflictOf(scene).empty() && !scene.closed) {
        entries_.push_back({wordFor(Word::Conflict, options),
                            signOfDot([](QPointF at, const GraphGrid& grid, const Style& style) {
                                const QPointF reach(0.55 * grid.unit, 0);
                                return Polyline{{{at - reach, at + reach}}, conflictStroke(grid, style)};
                            })});
    }
    if (!scene.instance) {
        entries_.push_back({wordFor(Word::Valid, options),
                            signOfDot([](QPointF at, const GraphGrid& grid, const Style& style) {
                                return swatchAt(at, grid, validFill(style), style.tint(style.muted, 0.5));
                            })});
        return;
    }
    // A range that excludes any position misses an end of the line.
    const Instance instance = excludingInstance(scene);
    const bool excludes = !excludingStations(instance, {0, 0}).empty() ||
                          !excludingStations(instance, {instance.m(), instance.m()}).empty();
    if (excludes) {
        entries_.push_back({wordFor(Word::Excluded, options), signOfDot(excludedDot)});
    }
    if (excludes || !scene.has<ValidityMark>()) {
        entries_.push_back({wordFor(Word::Valid, options), signOfDot(validDot)});
    }
}

void GraphKey::addRoute(const Scene& scene, const PictureOptions& options) {
    const bool dropped = !scene.closed && scene.has<DroppedMark>();
    const QColor colour = dropped ? style_.danger : style_.route;
    const Word word = !scene.instance ? Word::Schedule
                      : scene.closed  ? Word::Cycle
                      : dropped       ? Word::DroppedPath
                                      : Word::Path;
    entries_.push_back(
        {wordFor(word, options), signOfDot([colour](QPointF at, const GraphGrid& grid, const Style&) {
             const QPointF reach(0.55 * grid.unit, 0);
             return Arrow{at - reach, at + reach, 0, 0, 0, reach.x(), {colour, 0.12 * grid.unit}};
         })});
    if (!options.stepNumbers) {
        entries_.push_back({wordFor(Word::Start, options),
                            signOfDot([colour](QPointF at, const GraphGrid& grid, const Style&) {
                                return Circle{at, 0.44 * grid.unit, {}, {colour, 0.084 * grid.unit}};
                            })});
    }
}

double GraphKey::widthOfEntry(const Entry& entry, double unit) const {
    return 1.55 * unit + widthOf(entry.text, graphKeyText * unit, style_);
}

std::optional<QPointF> GraphKey::cornerIn(const GraphGrid& grid) const {
    const QPointF corner = grid.at(0, grid.m) - QPointF(1.6, 1.5) * grid.unit;
    // Along the hypotenuse, x + y is that of the origin. The key moves left, if there is room, to clear it.
    double overlap = 0;
    double y = corner.y();
    for (const Entry& entry : entries_) {
        const double right = corner.x() + widthOfEntry(entry, grid.unit);
        overlap = std::max(overlap, right + y + 1.65 * grid.unit - grid.origin.x() - grid.origin.y());
        y += graphKeyLeading * grid.unit;
    }
    if (grid.isSquare || corner.x() - overlap < 0.8 * grid.unit || y > grid.origin.y()) {
        return std::nullopt;
    }
    return corner - QPointF(overlap, 0);
}

std::vector<QPointF> GraphKey::flow(double unit, double width) const {
    std::vector<QPointF> places;
    QPointF next;
    for (const Entry& entry : entries_) {
        const double length = widthOfEntry(entry, unit);
        if (next.x() > 0 && next.x() + length > width - unit) {
            next = {0, next.y() + graphKeyLeading * unit};
        }
        places.push_back(next);
        next.rx() += length + unit;
    }
    return places;
}

double GraphKey::heightBelow(double unit, double width) const {
    return entries_.empty() ? 0 : flow(unit, width).back().y() + 1.6 * unit;
}

void GraphKey::draw(Drawing& drawing, const Entry& entry, QPointF sign, const GraphGrid& grid) const {
    entry.sign(drawing, sign, grid, style_);
    drawing.add(
        Label{sign + QPointF(grid.unit, 0), entry.text, graphKeyText * grid.unit, style_.muted, Align::Left});
}

void GraphKey::drawInCorner(Drawing& drawing, const GraphGrid& grid) const {
    if (std::optional<QPointF> sign = cornerIn(grid)) {
        for (const Entry& entry : entries_) {
            draw(drawing, entry, *sign, grid);
            sign->ry() += graphKeyLeading * grid.unit;
        }
    }
}

void GraphKey::drawBelow(Drawing& drawing, const GraphGrid& grid, double top, double width) const {
    const std::vector<QPointF> places = flow(grid.unit, width);
    double used = 0;
    for (std::size_t index = 0; index < places.size(); ++index) {
        used = std::max(used, places[index].x() + widthOfEntry(entries_[index], grid.unit));
    }
    const QPointF corner(std::max(1.0, (width - used) / 2) + 0.55 * grid.unit, top + 0.8 * grid.unit);
    for (std::size_t index = 0; index < places.size(); ++index) {
        Entry entry = entries_[index];
        entry.text = elided(entry.text, graphKeyText * grid.unit, width - 2 * grid.unit, style_);
        draw(drawing, entry, corner + places[index], grid);
    }
}

} // namespace patrol::figures

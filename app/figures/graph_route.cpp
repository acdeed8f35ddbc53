// Draws the route through the position graph.
#include "figures/graph_route.h"

#include "figures/lettering.h"
#include "figures/marks.h"

#include <cmath>
#include <numbers>

namespace patrol::figures {
namespace {

/// In place of a count, where there is not even room to say that more steps follow.
constexpr int firstNumberOnly = 0;
constexpr double plaqueText = 0.78;
constexpr double plaqueLeading = 0.88;

} // namespace

GraphRoute::GraphRoute(const Walk& walk, const GraphGrid& grid, const Picture& picture)
    : walk_(walk), grid_(grid), style_(picture.style()), animated_(picture.options().animated),
      dropped_(picture.scene().has<DroppedMark>() && !walk.isClosed()) {
    for (int step = 0; step < walk.steps(); ++step) {
        moves_.insert(moveAt(step));
    }
    for (const int numbers : {mostNumbers, 12, 8, 6, 4, 2, 1, firstNumberOnly}) {
        if (picture.options().stepNumbers &&
            cellForNumbers(walk, numbers, grid.unit, style_) <= grid.cell + 0.01) {
            plaques_ = plaquesOf(walk, numbers, grid.unit, style_);
            break;
        }
    }
}

GraphRoute::Plaques GraphRoute::plaquesOf(const Walk& walk, int numbers, double unit, const Style& style) {
    std::map<Position, QStringList> steps;
    for (int step = 0; step < std::ssize(walk.positions()); ++step) {
        QStringList& listed = steps[folded(walk.at(step))];
        if (listed.size() < std::max(1, numbers)) {
            listed << QString::number(step);
        } else if (numbers != firstNumberOnly && !listed.back().endsWith(u'…')) {
            listed.back() = numbers == 1 ? listed.back() + u'…' : QStringLiteral("…");
        }
    }
    Plaques plaques;
    for (const auto& [position, listed] : steps) {
        const qsizetype columns = listed.size() <= 3 ? 1 : listed.size() <= 10 ? 2 : 3;
        Plaque& plaque = plaques[position];
        double width = 0;
        for (qsizetype first = 0; first < listed.size(); first += columns) {
            plaque.lines << listed.mid(first, columns).join(' ');
            width = std::max(width, widthOf(plaque.lines.back(), plaqueText * unit, style));
        }
        plaque.size = {std::max(width + 0.5 * unit, 1.2 * unit),
                       (plaqueLeading * static_cast<double>(plaque.lines.size()) + 0.38) * unit};
    }
    return plaques;
}

double GraphRoute::cellForNumbers(const Walk& walk, int numbers, double unit, const Style& style) {
    double side = 0;
    for (const auto& [position, plaque] : plaquesOf(walk, numbers, unit, style)) {
        side = std::max({side, plaque.size.width(), plaque.size.height()});
    }
    return side + (numbers == firstNumberOnly ? 0.55 : 1.25) * unit;
}

GraphRoute::Move GraphRoute::moveAt(int step) const {
    return {folded(walk_.at(step)), folded(walk_.at(step + 1))};
}

double GraphRoute::clearance(Position position) const {
    const auto plaque = plaques_.find(folded(position));
    if (plaque == plaques_.end()) {
        return std::max(1.9 * grid_.dot(), grid_.dot() + 3);
    }
    return 0.47 * std::hypot(plaque->second.size.width(), plaque->second.size.height()) + 1;
}

void GraphRoute::drawMove(Drawing& drawing, Move move, const Stroke& stroke, int lane) const {
    const QPointF from = grid_.at(move.first);
    const QPointF to = grid_.at(move.second);
    if (move.first == move.second) {
        // Standing still is a loop on the position's shoulder.
        const double radius = std::min(0.16 * grid_.cell, 0.6 * grid_.unit);
        const double reach = (clearance(move.first) + 0.7 * radius) / std::numbers::sqrt2;
        drawing.add(Circle{from - QPointF(reach, reach), radius, {}, {stroke.colour, 0.75 * stroke.width}});
        return;
    }
    const QPointF along = to - from;
    const double length = std::hypot(along.x(), along.y());
    const auto gapAt = [&](Position position) {
        const auto plaque = plaques_.find(position);
        if (plaque == plaques_.end()) {
            return 1.25 * grid_.dot() + 0.045 * grid_.cell;
        }
        const QSizeF half = plaque->second.size / 2;
        return 0.1 * grid_.unit + length * std::min(half.width() / std::max(1e-6, std::abs(along.x())),
                                                    half.height() / std::max(1e-6, std::abs(along.y())));
    };
    const double head = std::min(2.2 + 2.7 * grid_.line(), 0.3 * grid_.cell);
    const double aside = head * (lane > 0                                     ? 0.8 * lane - 0.4
                                 : moves_.contains({move.second, move.first}) ? 0.4
                                                                              : 0);
    const double tail = gapAt(move.first) + stroke.width / 2;
    const double room = length - tail - gapAt(move.second);
    if (room > 0) {
        drawing.add(Arrow{from, to, tail, gapAt(move.second), aside, std::min(head, room), stroke});
    }
}

void GraphRoute::drawWay(Drawing& drawing, const std::vector<Position>& way, const Stroke& stroke) const {
    std::set<Move> moves;
    for (std::size_t step = 1; step < way.size(); ++step) {
        moves.emplace(folded(way[step - 1]), folded(way[step]));
    }
    for (const Move& move : moves) {
        const Move back{move.second, move.first};
        drawMove(drawing, move, stroke,
                 moves_.contains(move) || moves_.contains(back) ? 2
                 : moves.contains(back)                         ? 1
                                                                : 0);
    }
}

void GraphRoute::drawStops(Drawing& drawing) const {
    const QColor colour = dropped_ ? style_.danger : style_.route;
    std::set<Position> stops;
    std::ranges::transform(walk_.positions(), std::inserter(stops, stops.end()), folded);
    for (const Position position : stops) {
        const QPointF centre = grid_.at(position);
        const auto found = plaques_.find(position);
        if (found == plaques_.end()) {
            drawing.add(Circle{centre, 1.2 * grid_.dot(), colour});
            continue;
        }
        const Plaque& plaque = found->second;
        const QPointF corner(plaque.size.width() / 2, plaque.size.height() / 2);
        drawing.add(Box{{centre - corner, centre + corner},
                        0.5 * grid_.unit,
                        style_.ground,
                        {colour, 0.08 * grid_.unit}});
        double y = centre.y() - plaqueLeading * grid_.unit * static_cast<double>(plaque.lines.size() - 1) / 2;
        for (const QString& line : plaque.lines) {
            drawing.add(Label{{centre.x(), y}, line, plaqueText * grid_.unit, style_.ink});
            y += plaqueLeading * grid_.unit;
        }
    }
}

void GraphRoute::drawStill(Drawing& drawing) const {
    if (walk_.isEmpty()) {
        return;
    }
    Stroke stroke{animated_ ? style_.tint(style_.route, 0.5) : style_.route, grid_.line()};
    if (dropped_) {
        stroke.colour = style_.tint(style_.danger, 0.6);
    }
    for (const Move& move : moves_) {
        drawMove(drawing, move, stroke);
    }
    drawStops(drawing);
    if (plaques_.empty()) {
        drawing.add(Circle{grid_.at(walk_.at(0)),
                           clearance(walk_.at(0)),
                           {},
                           {stroke.colour, hairline(0.5 * grid_.line(), style_)}});
    }
}

QPointF GraphRoute::pointAt(double time) const {
    const double moment = walk_.within(time);
    const int step = static_cast<int>(moment);
    const QPointF from = grid_.at(walk_.at(step));
    return from + (grid_.at(walk_.at(step + 1)) - from) * (moment - step);
}

void GraphRoute::drawMoving(Drawing& drawing, double time) const {
    const double moment = walk_.within(time);
    const int current = static_cast<int>(moment);
    const int trail = walk_.isClosed() ? std::min(walk_.steps() - 1, 10) : 10;
    const QColor colour = dropped_ ? style_.danger : style_.route;
    for (int step = walk_.isClosed() ? current - trail : std::max(0, current - trail); step <= current;
         ++step) {
        const double age = moment - step - 1;
        const double strength = age < 0 ? 1 + age : 1 - age / std::max(1, trail);
        if (strength > 0.02) {
            const QColor faded =
                style_.tint(colour, (dropped_ ? 0.6 : 0.5) + (dropped_ ? 0.4 : 0.5) * strength);
            drawMove(drawing, moveAt(step), {faded, grid_.line() * (1 + 0.35 * strength)});
        }
    }
    const QPointF point = pointAt(time);
    const double radius = std::max(2 * grid_.dot(), 4.2);
    if (dropped_ && current == walk_.steps()) {

        drawing.add(
            Circle{point, 1.3 * radius, colour, {style_.ground, hairline(0.6 * grid_.line(), style_)}});
        drawCross(drawing, point, 0.42 * 1.3 * radius, {style_.ground, 0.3 * radius});
    } else if (plaques_.empty()) {
        drawing.add(Circle{point, 1.65 * radius, translucent(colour, 0.2)});
        drawing.add(Circle{point, radius, colour, {style_.ground, 0.7 * grid_.line()}});
    } else {
        const double ring =
            std::lerp(clearance(walk_.at(current)), clearance(walk_.at(current + 1)), moment - current);
        drawing.add(Circle{point, ring, translucent(colour, 0.16), {colour, grid_.line()}});
    }
}

} // namespace patrol::figures

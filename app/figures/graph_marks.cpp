// Draws overlays on the position graph's grid.
#include "figures/graph_ground.h"
#include "figures/marks.h"

#include <QLineF>

#include <cmath>
#include <numbers>

namespace patrol::figures {

void drawSign(Drawing& drawing, Sign sign, QPointF centre, double radius, const GraphGrid& grid,
              const Style& style) {
    switch (sign) {
    case Sign::Faded:
        return drawing.add(excludedDot(centre, grid, style));
    case Sign::Struck:
        return drawCross(drawing, centre, std::min(0.6 * radius, 0.45 * grid.unit),
                         {style.danger, 0.8 * grid.line()});
    case Sign::Lit:
    case Sign::Open: {
        const QColor colour = sign == Sign::Lit ? style.accent : style.good;
        return drawing.add(
            Circle{centre, radius, translucent(colour, 0.16), {colour, hairline(0.6 * grid.line(), style)}});
    }
    case Sign::Star:
        constexpr int corners = 10;
        QPolygonF star;
        for (int corner = 0; corner < corners; ++corner) {
            const double angle = 2 * std::numbers::pi * corner / corners;
            star << centre +
                        QPointF(std::sin(angle), -std::cos(angle)) * radius * (corner % 2 == 0 ? 1.2 : 0.58);
        }
        return drawing.add(Polygon{star, style.good, {style.ground, hairline(0.3 * grid.line(), style)}});
    }
}

void GraphPicture::drawTrips(Drawing& drawing) const {
    for (const EdgeMarks& marks : scene().all<EdgeMarks>()) {
        for (const auto& [from, to] : marks.edges) {
            if (marks.sign == Sign::Faded || !isOnGrid(from) || !isOnGrid(to)) {
                continue;
            }
            const QLineF edge(grid_.at(from), grid_.at(to));
            if (marks.sign == Sign::Struck) {
                drawing.add(
                    Polyline{{{edge.p1(), edge.p2()}},
                             {translucent(style().danger, 0.5), hairline(0.5 * grid_.line(), style())}});
                // Off the middle, where two diagonals meet.
                drawCross(drawing, edge.pointAt(from.x != to.x && from.y != to.y ? 0.36 : 0.5),
                          std::min(0.1 * grid_.cell + 1, 0.3 * grid_.unit),
                          {style().danger, hairline(0.65 * grid_.line(), style())});
            } else {
                drawing.add(Polyline{{{edge.p1(), edge.p2()}},
                                     {translucent(style().accent, 0.6), 1.4 * grid_.line()}});
            }
        }
    }
    for (const TripMark& trip : scene().all<TripMark>()) {
        if (trip.way != walk_.positions() &&
            std::ranges::all_of(trip.way, [this](Position p) { return isOnGrid(p); })) {
            const QColor colour = style().tint(style().colourOf(trip.ink), trip.ink == Ink::Muted ? 0.6 : 1);
            arrows_.drawWay(drawing, trip.way, {colour, (trip.ink == Ink::Muted ? 0.8 : 1) * grid_.line()});
        }
    }
}

/// The words go next to the trip, on the side that hides the least of it and of earlier words.
void GraphPicture::drawTripText(Drawing& drawing, const TripMark& trip, std::vector<QRectF>& taken) const {
    const double textSize = 0.9 * grid_.unit;
    QRectF plate({}, tagSize(trip.text, textSize, style()));
    const QRectF room(QPointF(1, grid_.at(0, grid_.m).y() - grid_.unit),
                      QPointF(axisLine(Robot::Y), axisLine(Robot::X)));
    const QPointF anchor = grid_.at(trip.way[trip.way.size() / 2]);
    QRectF best;
    double least = noLimit;
    for (const double reach : {0.7, 2.0, 3.5, 5.0}) {
        for (const QPointF side :
             {QPointF(-1, -1), QPointF(0, -1), QPointF(-1, 0), QPointF(1, 1), QPointF(0, 1), QPointF(1, 0)}) {
            plate.moveCenter(anchor + side * reach * grid_.unit +
                             QPointF(side.x() * plate.width(), side.y() * plate.height()) / 2);
            plate.moveRight(std::min(plate.right(), room.right()));
            plate.moveLeft(std::max(plate.left(), room.left()));
            plate.moveTop(std::max(room.top(), std::min(plate.top(), room.bottom() - plate.height())));
            const double hidden = static_cast<double>(
                std::ranges::count_if(taken, [&](const QRectF& other) { return other.intersects(plate); }));
            if (10 * hidden + reach < least) {
                least = 10 * hidden + reach;
                best = plate;
            }
        }
    }
    taken.push_back(best);
    drawTag(drawing, best.center(), trip.text, textSize, trip.ink, *this);
}

void GraphPicture::drawMarks(Drawing& drawing) const {
    std::vector<QRectF> taken;
    const auto take = [&](QPointF point) {
        const QPointF corner = QPointF(0.5, 0.5) * grid_.unit;
        taken.emplace_back(point - corner, point + corner);
    };
    for (const PositionMarks& marks : scene().all<PositionMarks>()) {
        for (const Position position : marks.positions) {
            if (marks.sign != Sign::Faded && isOnGrid(position)) {
                drawSign(drawing, marks.sign, grid_.at(position),
                         arrows_.clearance(position) + 0.08 * grid_.cell, grid_, style());
                take(grid_.at(position));
            }
        }
    }
    const std::vector<TripMark> trips = scene().all<TripMark>();
    if (trips.empty()) {
        return;
    }
    for (const TripMark& trip : trips) {
        for (std::size_t step = 0; step < trip.way.size(); ++step) {
            take(grid_.at(trip.way[step]));
            take((grid_.at(trip.way[step]) + grid_.at(trip.way[step > 0 ? step - 1 : 0])) / 2);
        }
    }
    for (const Shape& shape : drawing.shapes) {
        if (std::holds_alternative<Label>(shape)) {
            taken.insert(taken.end(), 3,
                         boundsOf(shape, drawing.fontFamily).adjusted(-2 * grid_.unit, -2, 2, 2));
        }
    }
    for (const TripMark& trip : trips) {
        if (!trip.text.isEmpty() && !trip.way.empty()) {
            drawTripText(drawing, trip, taken);
        }
    }
}

} // namespace patrol::figures

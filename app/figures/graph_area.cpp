// The position graph with real places: the valid positions are an area, and a schedule is a curve in it.
#include "figures/graph_ground.h"
#include "figures/marks.h"

#include <QLineF>

#include <cmath>

namespace patrol::figures {
namespace {

/// What is left of the extent when the station's range is taken out.
std::vector<Places> outsideRange(const Scene& scene, Station station) {
    const Places extent = extentOf(scene);
    std::vector<Places> outside;
    double from = extent.from;
    for (const Places piece : rangePieces(scene, station)) {
        outside.push_back({from, piece.from});
        from = piece.to;
    }
    outside.push_back({from, extent.to});
    std::erase_if(outside, [](Places places) { return places.length() <= 0; });
    return outside;
}

/// Adds the moments at which a quantity that changes evenly passes a multiple of `period`, or 0 if that is 0.
void addCrossings(std::vector<double>& moments, QPointF from, QPointF to, double period) {
    const double low = std::min(from.y(), to.y());
    const double high = std::max(from.y(), to.y());
    const double first = period > 0 ? std::ceil(low / period) : 0;
    const double last = period > 0 ? std::floor(high / period) : 0;
    for (double lap = first; lap <= last; ++lap) {
        if (low < lap * period && lap * period < high) {
            moments.push_back(std::lerp(from.x(), to.x(), (lap * period - from.y()) / (to.y() - from.y())));
        }
    }
}

} // namespace

QColor validFill(const Style& style) {
    return style.tint(style.good, style.theme == Theme::Dark ? 0.2 : 0.14);
}

/// Each station cuts out the positions at which both robots are outside its range.
void drawValidArea(Drawing& drawing, const GraphPicture& picture) {
    const GraphGrid& grid = picture.grid();
    const Style& style = picture.style();
    const auto outline = [&](Places across, Places up) -> QPolygonF {
        QPolygonF corners{grid.ofPlaces(across.from, up.from), grid.ofPlaces(across.to, up.from),
                          grid.ofPlaces(across.to, up.to)};
        return grid.isSquare || across != up ? corners << grid.ofPlaces(across.from, up.to) : corners;
    };
    const QPolygonF whole = outline(grid.places, grid.places);
    drawing.add(Polygon{whole, validFill(style)});
    std::vector<QPolygonF> cuts;
    for (Station station = 0; station < picture.scene().stationCount(); ++station) {
        const std::vector<Places> outside = outsideRange(picture.scene(), station);
        for (const Places across : outside) {
            for (const Places up : outside) {
                if (grid.isSquare || up.from <= across.from) {
                    cuts.push_back(outline(across, up));
                }
            }
        }
    }
    const QRectF inner = whole.boundingRect().adjusted(0.01, 0.01, -0.01, -0.01);
    const auto isInside = [&](QPointF point) {
        return inner.contains(point) &&
               (grid.isSquare || point.x() + point.y() > grid.origin.x() + grid.origin.y() + 0.01);
    };
    // All edges first: the fills then leave only those that border on the valid area.
    const double hair = hairline(0.06 * grid.unit, style);
    for (const QPolygonF& cut : cuts) {
        for (qsizetype corner = 0; corner < cut.size(); ++corner) {
            const QPointF from = cut[corner];
            const QPointF to = cut[(corner + 1) % cut.size()];
            // An edge along the graph's own is left out, and the others stop short of it.
            if (isInside((from + to) / 2)) {
                const QPointF inset =
                    (to - from) * std::min(0.5, 2 * hair / std::max(1e-9, QLineF(from, to).length()));
                drawing.add(Polyline{{{isInside(from) ? from : from + inset, isInside(to) ? to : to - inset}},
                                     {style.tint(style.good, 0.55), 4 * hair}});
            }
        }
    }
    for (const QPolygonF& cut : cuts) {
        drawing.add(Polygon{cut, style.ground, {style.ground, hair}});
    }
    drawing.add(Polygon{whole, {}, {style.tint(style.muted, 0.45), hair}});
    constexpr int mostRuled = 16;
    for (const Site& station : picture.scene().stations) {
        const double place = station.place.x();
        if (picture.scene().stationCount() <= mostRuled) {
            const Stroke rule{translucent(style.muted, 0.13), hair};
            drawing.add(Polyline{{{grid.ofPlaces(place, grid.places.from),
                                   grid.ofPlaces(place, grid.isSquare ? grid.places.to : place)}},
                                 rule});
            drawing.add(Polyline{{{grid.ofPlaces(grid.isSquare ? grid.places.from : place, place),
                                   grid.ofPlaces(grid.places.to, place)}},
                                 rule});
        }
    }
}

void drawCurve(Drawing& drawing, const GraphPicture& picture, const Route& route, Interval during,
               const Stroke& stroke, bool arrows) {
    const double ring = picture.grid().isSquare ? picture.scene().ringLength : 0;
    // The curve is straight between the robots' turns, the ring's zero, and their meetings on a line.
    std::vector<double> moments;
    for (const Robot robot : route.robots()) {
        const QPolygonF course = route.course(robot, during);
        for (qsizetype index = 0; index < course.size(); ++index) {
            moments.push_back(course[index].x());
            if (index > 0 && ring > 0) {
                addCrossings(moments, course[index - 1], course[index], ring);
            }
        }
    }
    std::ranges::sort(moments);
    const auto apart = [&](double time) {
        return QPointF(time, route.place(Robot::X, time) - route.place(Robot::Y, time));
    };
    for (std::size_t index = 1, count = moments.size(); index < count && ring == 0; ++index) {
        addCrossings(moments, apart(moments[index - 1]), apart(moments[index]), 0);
    }
    std::ranges::sort(moments);

    QPolygonF piece;
    std::vector<Arrow> heads;
    for (std::size_t index = 1; index < moments.size(); ++index) {
        const double margin = 1e-4 * (moments[index] - moments[index - 1]);
        if (margin < 1e-11 * route.duration()) {
            continue;
        }
        const QLineF leg(picture.pointAt(moments[index - 1] + margin),
                         picture.pointAt(moments[index] - margin));
        if (!piece.isEmpty() && QLineF(piece.back(), leg.p1()).length() > 1) {
            drawing.add(Polyline{std::exchange(piece, {}), stroke});
        }
        if (piece.isEmpty()) {
            piece << leg.p1();
        }
        piece << leg.p2();
        if (const double head = 2.2 + 2.9 * stroke.width; arrows && leg.length() > 3 * head) {
            const QPointF tip = leg.pointAt(0.62 + head / leg.length() / 2);
            heads.push_back({leg.p1(), tip, QLineF(leg.p1(), tip).length() - head, 0, 0, head, stroke});
        }
    }
    if (!piece.isEmpty()) {
        drawing.add(Polyline{piece, stroke});
    }
    constexpr std::size_t mostHeads = 40;
    for (std::size_t index = 0; index < heads.size(); index += 1 + heads.size() / mostHeads) {
        drawing.add(heads[index].head());
    }
}

} // namespace patrol::figures

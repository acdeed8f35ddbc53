// Lays out the position graph and draws its axes and marks. Lengths in constants are in units of the text
// size.
#include "figures/graph_picture.h"

#include "figures/graph_ground.h"
#include "figures/lettering.h"
#include "figures/marks.h"

#include <cmath>
#include <numbers>

namespace patrol::figures {
namespace {

constexpr double graphLead = 2.6; ///< Left of the triangle and above it, for the robots that name the axes.
constexpr double graphAxis = 2.0; ///< From an axis's line to the picture's edge.
constexpr double axisText = 0.85;
constexpr double smallestGraphUnit = 0.85;

/// From the outermost positions to an axis's line.
double axisGap(const PictureOptions& options, double cell, double unit) {
    return options.stepNumbers ? std::max(1.3 * unit, std::min(0.5 * cell, 3.4 * unit)) : 1.3 * unit;
}

double graphSide(Station m, double cell, double unit, const PictureOptions& options) {
    return m * cell + 2 * axisGap(options, cell, unit) + (graphLead - 1.3 + graphAxis) * unit;
}

GraphGrid gridFor(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options) {
    const Station m = scene.instance.m();
    const double side = std::min(size.width(), size.height());
    // Text grows in a large pane, though not until it crowds the positions.
    const double crowded =
        options.stepNumbers
            ? 0.8 + GraphRoute::cellForNumbers(Route(scene), GraphRoute::mostNumbers, style.textSize, style) /
                        style.textSize
            : 1.6;
    const double roomy = side / std::max(30.0, crowded * m + (options.stepNumbers ? 9 : 6));
    const double unit = options.forFile
                            ? style.textSize
                            : std::clamp(roomy, smallestGraphUnit * style.textSize, 3 * style.textSize);
    double cell = std::min((side - graphSide(0, 0, unit, options)) / m, 12 * unit);
    while (cell > 1 && graphSide(m, cell, unit, options) > side + 0.01) {
        cell -= 0.05;
    }
    cell = std::max(cell, 0.5);
    const double used = graphSide(m, cell, unit, options);
    const double lead = (graphLead - 1.3) * unit + axisGap(options, cell, unit);
    return {m, {(size.width() - used) / 2 + lead, (size.height() - used) / 2 + lead + m * cell}, cell, unit};
}

} // namespace

QSizeF GraphPicture::minimumSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = smallestGraphUnit * style.textSize;
    const double cell =
        options.stepNumbers ? GraphRoute::cellForNumbers(Route(scene), 2, unit, style) + 0.1 : 0;
    const double side = graphSide(scene.instance.m(), std::max(cell, 1.25 * unit), unit, options);
    return {side, side};
}

QSizeF GraphPicture::naturalSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const Station m = scene.instance.m();
    const double unit = style.textSize;
    double cell = std::clamp(std::max(24.0, 2.9 * std::min(m, 12)) / m, 2.1, 7.0) * unit;
    if (options.stepNumbers) {
        cell = std::max(cell, GraphRoute::cellForNumbers(Route(scene), GraphRoute::mostNumbers, unit, style) +
                                  0.5 * unit);
    }
    const double side = graphSide(m, cell, unit, options);
    // A small triangle leaves no room for the key above it.
    return {side + (m < 4 ? 16 * unit : 0), side};
}

GraphPicture::GraphPicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options)
    : Picture(scene, style, size, options), route_(scene), grid_(gridFor(scene, style, size, options)),
      arrows_(route_, grid_, *this) {}

Axes GraphPicture::axes() const {
    return {grid_.origin, {grid_.cell, grid_.cell}};
}

double GraphPicture::axisLine(Robot robot) const {
    const QPointF corner = grid_.at(grid_.m, 0);
    return (robot == Robot::X ? corner.y() : corner.x()) + axisGap(options(), grid_.cell, grid_.unit);
}

/// x runs below the triangle, and y up its right side, where it is next to the rows that it numbers.
void GraphPicture::drawAxis(Drawing& drawing, Robot robot, double across) const {
    const double unit = grid_.unit;
    const auto point = [&](double place, double outwards) {
        const QPointF along = grid_.at(place, place);
        return robot == Robot::X ? QPointF(along.x(), across + outwards)
                                 : QPointF(across + outwards, along.y());
    };
    drawing.add(Polyline{{{point(0, 0), point(grid_.m, 0)}},
                         {style().tint(style().robot(robot), 0.55), 0.09 * unit}});
    const double widest = widthOf(QString::number(grid_.m), axisText * unit, style(), Face::Bold);
    const int stride = strideFor(grid_.cell, robot == Robot::X ? widest + 0.25 * unit : 1.05 * unit);
    for (Station station = 0; station <= grid_.m; ++station) {
        const bool alarmed = isAlarmed(scene(), station);
        const Stroke tick{alarmed ? style().danger : style().tint(style().robot(robot), 0.55), 0.09 * unit};
        drawing.add(Polyline{{{point(station, 0), point(station, 0.22 * unit)}}, tick});
        if (station % stride == 0) {
            drawing.add(Label{.anchor = point(station, (robot == Robot::X ? 1 : 1.15) * unit),
                              .text = QString::number(station),
                              .size = axisText * unit,
                              .colour = alarmed ? style().danger : style().muted,
                              .face = alarmed ? Face::Bold : Face::Regular});
        }
    }
    const double beyond = 1.6 * unit / grid_.cell;
    const QPointF name = robot == Robot::X ? point(-beyond, 0.7 * unit) : point(grid_.m + beyond, 0.9 * unit);
    drawLetteredRobot(drawing, robot, name, 1.35 * unit, style());
}

void GraphPicture::drawMarks(Drawing& drawing) const {
    for (const Position move : scene().moves) {
        drawing.add(Circle{grid_.at(move),
                           arrows_.clearance(move) + 0.08 * grid_.cell,
                           translucent(style().good, 0.16),
                           {style().good, 0.6 * grid_.line()}});
    }
    if (const std::optional<Position> hint = scene().hint) {
        constexpr int corners = 10;
        const double radius = arrows_.clearance(*hint) + 0.12 * grid_.cell;
        QPolygonF star;
        for (int corner = 0; corner < corners; ++corner) {
            const double angle = 2 * std::numbers::pi * corner / corners;
            star << grid_.at(*hint) +
                        QPointF(std::sin(angle), -std::cos(angle)) * radius * (corner % 2 == 0 ? 1 : 0.48);
        }
        drawing.add(Polygon{star, style().good, {style().ground, 0.3 * grid_.line()}});
    }
}

Drawing GraphPicture::still() const {
    Drawing drawing = blank();
    drawGraphGround(drawing, *this);
    arrows_.drawStill(drawing);
    drawMarks(drawing);
    for (const Robot robot : {Robot::X, Robot::Y}) {
        drawAxis(drawing, robot, axisLine(robot));
    }
    drawGraphKey(drawing, *this, route_);
    return drawing;
}

void GraphPicture::drawHighlight(Drawing& drawing, const Highlight& highlight) const {
    const auto isOnLine = [this](Station station) { return 0 <= station && station <= grid_.m; };
    if (highlight.station && isOnLine(*highlight.station)) {
        drawing.add(
            Polygon{stripesOf({*highlight.station, *highlight.station}, grid_), highlightFill(style())});
    }
    const std::optional<Position> position =
        highlight.step && !route_.isEmpty() ? route_.at(*highlight.step) : highlight.position;
    if (position && isOnLine(position->x) && isOnLine(position->y)) {
        drawing.add(Circle{grid_.at(*position),
                           arrows_.clearance(*position) + 0.2 * grid_.unit,
                           highlightFill(style()),
                           {style().accent, 0.13 * grid_.unit}});
    }
}

Drawing GraphPicture::moving(double time, const Highlight& highlight) const {
    Drawing drawing = blank();
    if (!route_.isEmpty()) {
        const QPointF marker = arrows_.pointAt(time);
        for (const Robot robot : {Robot::X, Robot::Y}) {
            const QPointF foot = robot == Robot::X ? QPointF(marker.x(), axisLine(robot))
                                                   : QPointF(axisLine(robot), marker.y());
            drawing.add(
                Polyline{{{marker, foot}}, {translucent(style().robot(robot), 0.55), 0.09 * grid_.unit}});
            drawing.append(robotMark(robot, foot, 0.75 * grid_.unit, style()));
        }
        arrows_.drawMoving(drawing, time);
    }
    drawHighlight(drawing, highlight);
    return drawing;
}

Drawing GraphPicture::pinned(const QRectF& visible) const {
    Drawing drawing = blank();
    const double depth = graphAxis * grid_.unit;
    const bool pinsX = visible.bottom() - depth < axisLine(Robot::X) - 0.5;
    const bool pinsY = visible.right() - depth < axisLine(Robot::Y) - 0.5;
    if (pinsY) {
        drawing.add(Box{visible.adjusted(visible.width() - depth, 0, 1, 0), 0, style().ground});
        drawAxis(drawing, Robot::Y, visible.right() - depth);
    }
    if (pinsX) {
        drawing.add(Box{visible.adjusted(0, visible.height() - depth, 0, 1), 0, style().ground});
        drawAxis(drawing, Robot::X, visible.bottom() - depth);
    }
    if (pinsX && pinsY) {
        drawing.add(Box{{visible.bottomRight() - QPointF(depth, depth), QSizeF(depth + 1, depth + 1)},
                        0,
                        style().ground});
    }
    return drawing;
}

Highlight GraphPicture::hitTest(QPointF point) const {
    const Position nearest{qRound((point.x() - grid_.origin.x()) / grid_.cell),
                           qRound((grid_.origin.y() - point.y()) / grid_.cell)};
    const auto isOnLine = [this](Station station) { return 0 <= station && station <= grid_.m; };
    for (const Robot robot : {Robot::X, Robot::Y}) {
        const double outwards = (robot == Robot::X ? point.y() : point.x()) - axisLine(robot);
        if (outwards > 0) {
            const Station station = placeOf(robot, nearest);
            return outwards < graphAxis * grid_.unit && isOnLine(station) ? Highlight{.station = station}
                                                                          : Highlight{};
        }
    }
    if (!isOnLine(nearest.x) || !isOnLine(nearest.y) || nearest.y > nearest.x) {
        return {};
    }
    const std::vector<int> steps = route_.stepsAt(nearest);
    return {.position = nearest, .step = steps.empty() ? std::nullopt : std::optional(steps.front())};
}

QString GraphPicture::toolTip(QPointF point) const {
    const Highlight hit = hitTest(point);
    if (hit.position) {
        return positionTip(scene(), route_, *hit.position);
    }
    return hit.station ? stationTip(scene(), route_, *hit.station) : QString();
}

QRectF GraphPicture::focus(double time) const {
    const QPointF centre =
        route_.isEmpty() ? grid_.at(0.75 * grid_.m, 0.25 * grid_.m) : arrows_.pointAt(time);
    const QPointF reach(grid_.cell, grid_.cell);
    return {centre - reach, centre + reach + QPointF(graphAxis, graphAxis) * grid_.unit};
}

} // namespace patrol::figures

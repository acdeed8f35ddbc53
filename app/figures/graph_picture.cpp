// Draws the position graph's axes, and what moves in it. Lengths in constants are in units of the text size.
#include "figures/graph_picture.h"

#include "figures/graph_ground.h"
#include "figures/lettering.h"
#include "figures/marks.h"

#include <cmath>

namespace patrol::figures {
namespace {

constexpr double axisText = 0.85;

} // namespace

GraphPicture::GraphPicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options)
    : Picture(scene, style, size, options), route_(scene), walk_(scene), key_(scene, style, this->options()),
      grid_(layOut()), arrows_(walk_, grid_, *this) {
    if (hasRoute() && !grid_.isGrid && !grid_.isSquare) {
        const auto middleOf = [this](Robot robot) {
            return route_.course(robot, {0, route_.duration()}).boundingRect().center().y();
        };
        isSwapped_ = middleOf(Robot::X) < middleOf(Robot::Y);
    }
}

Robot GraphPicture::robotOf(Robot axis) const {
    return isSwapped_ == (axis == Robot::X) ? Robot::Y : Robot::X;
}

QPointF GraphPicture::pointAt(double time) const {
    if (!walk_.isEmpty()) {
        return arrows_.pointAt(time);
    }
    const double x = route_.place(Robot::X, time);
    const double y = route_.place(Robot::Y, time);
    const double ring = scene().ringLength;
    return grid_.isSquare ? grid_.ofPlaces(inFirstLap(x, ring), inFirstLap(y, ring))
                          : grid_.ofPlaces(std::max(x, y), std::min(x, y));
}

Axes GraphPicture::axes() const {
    return {grid_.origin, {grid_.cell, grid_.cell}};
}

/// x runs below the triangle, and y up its right side, where it is next to the rows that it numbers.
void GraphPicture::drawAxis(Drawing& drawing, Robot robot, double across) const {
    const double unit = grid_.unit;
    const auto point = [&](double place, double outwards) {
        const QPointF along = grid_.at(place, place);
        return robot == Robot::X ? QPointF(along.x(), across + outwards)
                                 : QPointF(across + outwards, along.y());
    };
    const QColor colour = style().tint(style().robot(robotOf(robot)), 0.55);
    drawing.add(Polyline{{{point(0, 0), point(grid_.m, 0)}}, {colour, 0.09 * unit}});
    const auto tick = [&](double place, const QString& text, bool alarmed) {
        const double cells = grid_.cellOf(place);
        drawing.add(Polyline{{{point(cells, 0), point(cells, 0.22 * unit)}},
                             {alarmed ? style().danger : colour, 0.09 * unit}});
        if (!text.isEmpty()) {
            drawing.add(Label{.anchor = point(cells, (robot == Robot::X ? 1 : 1.15) * unit),
                              .text = text,
                              .size = axisText * unit,
                              .colour = alarmed ? style().danger : style().muted,
                              .face = alarmed ? Face::Bold : Face::Regular});
        }
    };
    if (grid_.isGrid) {
        const double widest = widthOf(QString::number(grid_.m), axisText * unit, style(), Face::Bold);
        const int stride = strideFor(grid_.cell, robot == Robot::X ? widest + 0.25 * unit : 1.05 * unit);
        for (Station station = 0; station <= grid_.m; ++station) {
            tick(station, station % stride == 0 ? QString::number(station) : QString(),
                 isAlarmed(scene(), station));
        }
    } else {
        const double stride = roundStride(grid_.places.length() * 3.4 * unit / (grid_.m * grid_.cell));
        for (double count = std::ceil(grid_.places.from / stride - 1e-6);
             count * stride <= grid_.places.to + 1e-6 * stride; ++count) {
            const QString text = figureOf(count * stride, options(), 9);
            // Beside the upright axis there is room for short numbers only; it has the other's scale.
            tick(count * stride,
                 robot == Robot::X || widthOf(text, axisText * unit, style()) < 1.65 * unit ? text
                                                                                            : QString(),
                 false);
        }
    }
    const double beyond = (grid_.isGrid ? 1.6 : 1.8) * unit / grid_.cell;
    const QPointF name = robot == Robot::X ? point(-beyond, 0.7 * unit) : point(grid_.m + beyond, 0.9 * unit);
    drawLetteredRobot(drawing, robotOf(robot), name, 1.35 * unit, *this);
}

Drawing GraphPicture::still() const {
    Drawing drawing = blank();
    drawGraphGround(drawing, *this);
    drawTrips(drawing);
    arrows_.drawStill(drawing);
    if (hasRoute() && !grid_.isGrid) {
        const Stroke stroke{style().tint(style().route, options().animated ? 0.55 : 1), 0.13 * grid_.unit};
        drawCurve(drawing, *this, route_, {0, route_.duration()}, stroke, true);
        drawing.add(Circle{pointAt(0), 0.44 * grid_.unit, {}, {stroke.colour, 0.084 * grid_.unit}});
    }
    for (const Robot robot : {Robot::X, Robot::Y}) {
        drawAxis(drawing, robot, axisLine(robot));
    }
    if (isKeyBelow_) {
        key_.drawBelow(drawing, grid_, axisLine(Robot::X) + graphAxis * grid_.unit, size().width());
    } else {
        key_.drawInCorner(drawing, grid_);
    }
    if (const std::optional<NoticeMark> notice = noticeFor(View::Graph, scene())) {
        const double top = grid_.at(0, grid_.m).y() - (graphLead + 1) * grid_.unit;
        drawTag(drawing, {size().width() / 2, top}, notice->text, 0.9 * grid_.unit, notice->ink, *this);
    }
    drawMarks(drawing);
    return drawing;
}

void GraphPicture::drawHighlight(Drawing& drawing, const Highlight& highlight) const {
    if (const Station station = highlight.station.value_or(-1); scene().hasStation(station)) {
        const Site& site = scene().stations[station];
        if (site.limit != noLimit) {
            drawRangeStripes(drawing, *this, station);
        }
        drawing.add(Polygon{stripesOf({site.place.x(), site.place.x()}, grid_), highlightFill(style())});
    }
    const std::optional<Position> position = walk_.positionOf(highlight);
    if (position && isOnGrid(*position)) {
        drawing.add(Circle{grid_.at(*position),
                           arrows_.clearance(*position) + 0.2 * grid_.unit,
                           highlightFill(style()),
                           {style().accent, 0.13 * grid_.unit}});
    }
}

void GraphPicture::drawTrail(Drawing& drawing, double time) const {
    const double moment = route_.within(time);
    const double start = moment - std::min(route_.duration() / 4, grid_.places.length() / scene().speed / 3);
    const Stroke stroke{style().route, 0.2 * grid_.unit};
    drawCurve(drawing, *this, route_, {std::max(0.0, start), moment}, stroke, false);
    if (start < 0 && route_.isClosed()) {
        drawCurve(drawing, *this, route_, {start + route_.duration(), route_.duration()}, stroke, false);
    }
    drawing.add(Circle{pointAt(time), 0.7 * grid_.unit, translucent(stroke.colour, 0.2)});
    drawing.add(Circle{pointAt(time), 0.42 * grid_.unit, stroke.colour, {style().ground, 0.1 * grid_.unit}});
}

Drawing GraphPicture::moving(double time, const Highlight& highlight) const {
    Drawing drawing = blank();
    if (hasRoute()) {
        const QPointF marker = pointAt(time);
        // Robots that have passed each other on a line have changed axes.
        const bool passed =
            !grid_.isGrid && !grid_.isSquare && route_.place(Robot::X, time) < route_.place(Robot::Y, time);
        for (const Robot axis : {Robot::X, Robot::Y}) {
            const Robot robot = passed == (axis == Robot::X) ? Robot::Y : Robot::X;
            const QPointF foot =
                axis == Robot::X ? QPointF(marker.x(), axisLine(axis)) : QPointF(axisLine(axis), marker.y());
            drawing.add(
                Polyline{{{marker, foot}}, {translucent(style().robot(robot), 0.55), 0.09 * grid_.unit}});
            drawing.append(robotMark(robot, foot, 0.75 * grid_.unit, style()));
        }
        if (grid_.isGrid) {
            arrows_.drawMoving(drawing, time);
        } else {
            drawTrail(drawing, time);
        }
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
    if (!grid_.isGrid) {
        return {};
    }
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
    const std::vector<int> steps = walk_.stepsAt(nearest);
    return {.position = nearest, .step = steps.empty() ? std::nullopt : std::optional(steps.front())};
}

QString GraphPicture::toolTip(QPointF point) const {
    if (!grid_.isGrid) {
        const QPointF cells = (point - grid_.origin) / grid_.cell;
        const bool isInside = cells.y() <= 0 && cells.x() >= 0 && cells.x() <= grid_.m &&
                              -cells.y() <= (grid_.isSquare ? grid_.m : cells.x());
        return isInside ? placesTip(scene(), grid_.placeOf(cells.x()), grid_.placeOf(-cells.y())) : QString();
    }
    const Highlight hit = hitTest(point);
    if (hit.position) {
        return positionTip(scene(), walk_, *hit.position);
    }
    return hit.station ? stationTip(scene(), route_, *hit.station) : QString();
}

QRectF GraphPicture::focus(double time) const {
    const QPointF centre = hasRoute() ? pointAt(time) : grid_.at(0.75 * grid_.m, 0.25 * grid_.m);
    const QPointF reach(grid_.cell, grid_.cell);
    return {centre - reach, centre + reach + QPointF(graphAxis, graphAxis) * grid_.unit};
}

} // namespace patrol::figures

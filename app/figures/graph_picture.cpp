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

Station cellsOf(const Scene& scene) {
    constexpr int cellsOfAnArea = 8;
    return scene.instance ? scene.instance->m() : cellsOfAnArea;
}

double graphNoticeRoom(const Scene& scene, double unit) {
    return noticeFor(View::Graph, scene) ? 2 * unit : 0;
}

/// From the outermost positions to an axis's line.
double axisGap(const PictureOptions& options, double cell, double unit) {
    return options.stepNumbers ? std::max(1.3 * unit, std::min(0.5 * cell, 3.4 * unit)) : 1.3 * unit;
}

double graphSide(Station m, double cell, double unit, const PictureOptions& options) {
    return m * cell + 2 * axisGap(options, cell, unit) + (graphLead - 1.3 + graphAxis) * unit;
}

GraphGrid gridFor(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options) {
    const Station m = cellsOf(scene);
    const double side = std::min(size.width(), size.height());
    // Text grows in a large pane, though not until it crowds the positions.
    const double crowded =
        options.stepNumbers
            ? 0.8 + GraphRoute::cellForNumbers(Walk(scene), GraphRoute::mostNumbers, style.textSize, style) /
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
    const Places extent = extentOf(scene);
    return {m,
            {(size.width() - used) / 2 + lead, (size.height() - used) / 2 + lead + m * cell},
            cell,
            unit,
            extent.length() > 0 ? extent : Places{extent.from - 1, extent.from + 1},
            scene.instance.has_value(),
            scene.form == Form::Ring};
}

} // namespace

QSizeF GraphPicture::minimumSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = smallestGraphUnit * style.textSize;
    const double cell =
        options.stepNumbers ? GraphRoute::cellForNumbers(Walk(scene), 2, unit, style) + 0.1 : 0;
    const double side = graphSide(cellsOf(scene), std::max(cell, 1.25 * unit), unit, options);
    return {side, side};
}

QSizeF GraphPicture::naturalSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const Station m = cellsOf(scene);
    const double unit = style.textSize;
    double cell = std::clamp(std::max(24.0, 2.9 * std::min(m, 12)) / m, 2.1, 7.0) * unit;
    if (options.stepNumbers) {
        cell = std::max(cell, GraphRoute::cellForNumbers(Walk(scene), GraphRoute::mostNumbers, unit, style) +
                                  0.5 * unit);
    }
    const double side = graphSide(m, cell, unit, options);
    // A small triangle leaves no room for the key above it.
    return {side + (m < 4 ? 16 * unit : 0), side};
}

double GraphPicture::leastWidth(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = style.textSize;
    const double cell =
        options.stepNumbers ? GraphRoute::cellForNumbers(Walk(scene), 2, unit, style) + 0.1 : 0.7 * unit;
    return std::max(15 * unit, graphSide(cellsOf(scene), cell, unit, options));
}

QSizeF GraphPicture::sizeForWidth(const Scene& scene, const Style& style, double width,
                                  const PictureOptions& options) {
    QSizeF size = naturalSize(scene, style, options).boundedTo({width, width});
    const GraphKey key(scene, style, options);
    if (!key.cornerIn(gridFor(scene, style, size, options))) {
        size.rheight() += key.heightBelow(style.textSize, size.width());
    }
    return size + QSizeF(0, graphNoticeRoom(scene, style.textSize));
}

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

GraphGrid GraphPicture::layOut() {
    const double unit = gridFor(scene(), style(), size(), options()).unit;
    const double notice = graphNoticeRoom(scene(), unit);
    GraphGrid grid = gridFor(scene(), style(), size() - QSizeF(0, notice), options());
    isKeyBelow_ = (options().forFile || grid.isSquare) && !key_.cornerIn(grid);
    if (isKeyBelow_) {
        grid = gridFor(scene(), style(), size() - QSizeF(0, notice + key_.heightBelow(unit, size().width())),
                       options());
    }
    grid.origin.ry() += notice;
    return grid;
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
    const auto wrap = [length = scene().ringLength](double place) {
        return place - length * std::floor(place / length);
    };
    return grid_.isSquare ? grid_.ofPlaces(wrap(x), wrap(y)) : grid_.ofPlaces(std::max(x, y), std::min(x, y));
}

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
    const std::optional<Position> position =
        highlight.step && !walk_.isEmpty() ? walk_.at(*highlight.step) : highlight.position;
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

// Each picture is a few ways on a grid of positions.
#include "switch_pictures.h"

#include "explorer/look/theme.h"

#include <QPainter>

namespace patrol::teaching {
namespace {

/// A way of one point is a mark on that position.
struct SwitchSketch {
    QSize grid; ///< In steps.
    QList<QPolygon> kept;
    QList<QPolygon> spared;
};

SwitchSketch sketchOfSwitch(bool thesis::SolveOptions::* improvement) {
    using Options = thesis::SolveOptions;
    const auto way = [](std::initializer_list<QPoint> points) { return QPolygon(QList<QPoint>(points)); };
    const auto at = [&](int x, int y) { return way({{x, y}}); };
    const std::vector<std::pair<bool Options::*, SwitchSketch>> sketches{
        {&Options::greedyShortestPaths,
         {{3, 2}, {way({{0, 1}, {3, 1}})}, {way({{0, 1}, {1, 2}, {2, 2}}), way({{0, 1}, {1, 0}, {2, 0}})}}},
        {&Options::loneliestStart,
         {{3, 1}, {at(3, 0), at(3, 1)}, {at(0, 0), at(1, 0), at(2, 0), at(0, 1), at(1, 1), at(2, 1)}}},
        {&Options::reversedInitialPaths, {{2, 1}, {way({{0, 1}, {2, 1}})}, {way({{2, 0}, {0, 0}})}}},
        {&Options::hypotenuse, {{2, 2}, {at(1, 0), at(2, 0), at(2, 1)}, {at(0, 0), at(1, 1), at(2, 2)}}},
        {&Options::fingerprints,
         {{3, 2}, {way({{0, 1}, {1, 2}, {2, 2}, {3, 1}})}, {way({{0, 1}, {1, 0}, {2, 0}, {3, 1}})}}},
        {&Options::diagonal, {{1, 1}, {way({{0, 0}, {1, 1}})}, {way({{0, 0}, {1, 0}, {1, 1}})}}},
        {&Options::squareDiamond, {{2, 1}, {way({{0, 0}, {1, 1}, {2, 0}})}, {way({{0, 0}, {2, 0}})}}},
        {&Options::wings,
         {{3, 1}, {way({{0, 0}, {1, 1}, {2, 0}, {3, 1}})}, {way({{0, 0}, {1, 0}, {2, 1}, {3, 1}})}}},
        {&Options::parallelogram, {{2, 1}, {way({{0, 0}, {1, 0}, {2, 1}})}, {way({{0, 0}, {1, 1}, {2, 1}})}}},
        {&Options::hourglass, {{1, 1}, {way({{0, 0}, {1, 0}, {0, 1}})}, {way({{0, 0}, {1, 1}, {0, 1}})}}},
        {&Options::babysitting, {{3, 2}, {way({{0, 0}, {1, 0}, {2, 0}, {3, 1}, {2, 2}, {0, 2}})}, {}}},
        {&Options::lookAhead, {{3, 2}, {way({{0, 1}, {1, 2}, {3, 2}}), way({{3, 1}, {1, 1}, {0, 0}})}, {}}},
        {&Options::parallelValidation,
         {{3, 2}, {way({{0, 0}, {3, 0}}), way({{0, 1}, {3, 1}}), way({{0, 2}, {3, 2}})}, {}}}};
    for (const auto& [isOn, sketch] : sketches) {
        if (isOn == improvement) {
            return sketch;
        }
    }
    return {};
}

void paintSwitchWay(QPainter& painter, const QPolygonF& way, bool isKept, double unit) {
    const QColor colour = isKept ? look::colours().good : look::colours().bad;
    const QPen solid(colour, unit * (isKept ? 1.6 : 1.2), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.setPen(solid);
    if (way.size() == 1 && isKept) {
        painter.setBrush(colour);
        painter.drawEllipse(way[0], 1.6 * unit, 1.6 * unit);
    } else if (way.size() == 1) {
        painter.drawLine(QLineF(-2 * unit, -2 * unit, 2 * unit, 2 * unit).translated(way[0]));
        painter.drawLine(QLineF(-2 * unit, 2 * unit, 2 * unit, -2 * unit).translated(way[0]));
    } else {
        for (const int side : {-30, 30}) {
            QLineF barb(way.last(), way[way.size() - 2]);
            barb.setLength(4 * unit);
            barb.setAngle(barb.angle() + side);
            painter.drawLine(barb);
        }
        QPen pen = solid;
        if (!isKept) {
            pen.setDashPattern({1.5, 2.2});
        }
        painter.setPen(pen);
        painter.drawPolyline(way);
    }
}

} // namespace

QPixmap pictureOfSwitch(bool thesis::SolveOptions::* improvement, QSize size, double pixelRatio) {
    const SwitchSketch sketch = sketchOfSwitch(improvement);
    QPixmap picture(size * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    const double unit = size.height() / 28.0;
    const double step =
        std::min((size.width() - 8 * unit) / sketch.grid.width(), 20 * unit / sketch.grid.height());
    const QTransform toPicture(step, 0, 0, -step, (size.width() - step * sketch.grid.width()) / 2,
                               (size.height() + step * sketch.grid.height()) / 2);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look::blend(look::colours().surface, look::colours().muted, 0.5F));
    for (int x = 0; x <= sketch.grid.width(); ++x) {
        for (int y = 0; y <= sketch.grid.height(); ++y) {
            painter.drawEllipse(toPicture.map(QPointF(x, y)), unit, unit);
        }
    }
    for (const bool isKept : {false, true}) {
        for (const QPolygon& way : isKept ? sketch.kept : sketch.spared) {
            paintSwitchWay(painter, toPicture.map(QPolygonF(way)), isKept, unit);
        }
    }
    return picture;
}

} // namespace patrol::teaching

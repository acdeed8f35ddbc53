// How large the position graph wants to be, and its grid at a given size.
#include "figures/graph_picture.h"
#include "figures/marks.h"
#include "figures/ranges.h"

#include <algorithm>

namespace patrol::figures {
namespace {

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

double GraphPicture::axisLine(Robot robot) const {
    const QPointF corner = grid_.at(grid_.m, 0);
    return (robot == Robot::X ? corner.y() : corner.x()) + axisGap(options(), grid_.cell, grid_.unit);
}

} // namespace patrol::figures

// The position graph: the triangle of positions with x across and y up, and the route through it.
#pragma once

#include "figures/graph_grid.h"
#include "figures/graph_route.h"
#include "figures/picture.h"
#include "figures/route.h"

namespace patrol::figures {

class GraphPicture final : public Picture {
public:
    GraphPicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options = {});

    static QSizeF minimumSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF naturalSize(const Scene& scene, const Style& style, const PictureOptions& options);

    Drawing still() const override;
    Drawing moving(double time, const Highlight& highlight = {}) const override;
    Drawing pinned(const QRectF& visible) const override;
    Highlight hitTest(QPointF point) const override;
    QString toolTip(QPointF point) const override;
    QRectF focus(double time) const override;
    Axes axes() const override;

    QPointF centreOf(Position position) const { return grid_.at(position); }
    const GraphGrid& grid() const { return grid_; }

private:
    double axisLine(Robot robot) const;
    void drawAxis(Drawing& drawing, Robot robot, double across) const;
    void drawMarks(Drawing& drawing) const;
    void drawHighlight(Drawing& drawing, const Highlight& highlight) const;

    Route route_;
    GraphGrid grid_;
    GraphRoute arrows_;
};

} // namespace patrol::figures

// The position graph: the triangle of positions with x across and y up, and the route through it.
// With real places the positions fill an area, which on a ring is a square.
#pragma once

#include "figures/graph_grid.h"
#include "figures/graph_key.h"
#include "figures/graph_route.h"
#include "figures/picture.h"
#include "figures/route.h"

namespace patrol::figures {

class GraphPicture final : public Picture {
public:
    GraphPicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options = {});

    static QSizeF minimumSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF naturalSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static double leastWidth(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF sizeForWidth(const Scene& scene, const Style& style, double width,
                               const PictureOptions& options);

    Drawing still() const override;
    Drawing moving(double time, const Highlight& highlight = {}) const override;
    Drawing pinned(const QRectF& visible) const override;
    Highlight hitTest(QPointF point) const override;
    QString toolTip(QPointF point) const override;
    QRectF focus(double time) const override;
    Axes axes() const override;

    QPointF centreOf(Position position) const { return grid_.at(position); }
    /// Where the marker is. There must be tracks.
    QPointF pointAt(double time) const;
    const GraphGrid& grid() const { return grid_; }

private:
    GraphGrid layOut();
    bool hasRoute() const { return route_.robots().size() == 2; }
    bool isOnGrid(Position position) const {
        return grid_.isGrid && scene().hasStation(position.x) && scene().hasStation(position.y);
    }
    /// The robot whose place the axis gives. On a line, the right robot goes across.
    Robot robotOf(Robot axis) const;
    double axisLine(Robot robot) const;
    void drawAxis(Drawing& drawing, Robot robot, double across) const;
    void drawTrail(Drawing& drawing, double time) const;
    void drawHighlight(Drawing& drawing, const Highlight& highlight) const;

    // In graph_marks.cpp.
    void drawTrips(Drawing& drawing) const;
    void drawTripText(Drawing& drawing, const TripMark& trip, std::vector<QRectF>& taken) const;
    void drawMarks(Drawing& drawing) const;

    Route route_;
    Walk walk_;
    GraphKey key_;
    bool isKeyBelow_ = false;
    bool isSwapped_ = false;
    GraphGrid grid_;
    GraphRoute arrows_;
};

} // namespace patrol::figures

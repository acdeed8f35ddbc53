// The key to the position graph: in the empty corner above the hypotenuse, or else below the graph.
#pragma once

#include "figures/graph_grid.h"
#include "figures/picture.h"

#include <functional>

namespace patrol::figures {

class GraphKey {
public:
    GraphKey(const Scene& scene, const Style& style, const PictureOptions& options);

    /// Its first sign, if it fits into the corner.
    std::optional<QPointF> cornerIn(const GraphGrid& grid) const;
    double heightBelow(double unit, double width) const;

    void drawInCorner(Drawing& drawing, const GraphGrid& grid) const;
    void drawBelow(Drawing& drawing, const GraphGrid& grid, double top, double width) const;

private:
    struct Entry {
        QString text;
        std::function<void(Drawing&, QPointF, const GraphGrid&, const Style&)> sign;
    };

    void addGround(const Scene& scene, const PictureOptions& options);
    void addRoute(const Scene& scene, const PictureOptions& options);
    double widthOfEntry(const Entry& entry, double unit) const;
    /// Each entry's left end, when they run on in rows.
    std::vector<QPointF> flow(double unit, double width) const;
    void draw(Drawing& drawing, const Entry& entry, QPointF sign, const GraphGrid& grid) const;

    Style style_;
    std::vector<Entry> entries_;
};

} // namespace patrol::figures

// A cycle or path in the position graph: its arrows, its step numbers and its fading trail.
#pragma once

#include "figures/graph_grid.h"
#include "figures/instance_scene.h"
#include "figures/picture.h"

#include <map>
#include <set>

namespace patrol::figures {

class GraphRoute {
public:
    /// The most step numbers that one position shows.
    static constexpr int mostNumbers = 18;

    GraphRoute(const Walk& walk, const GraphGrid& grid, const Picture& picture);

    /// The cell in which up to `numbers` step numbers fit at each position, with arrows between.
    static double cellForNumbers(const Walk& walk, int numbers, double unit, const Style& style);

    void drawStill(Drawing& drawing) const;
    void drawMoving(Drawing& drawing, double time) const;
    /// Arrows for some other way, which keep aside from the route's.
    void drawWay(Drawing& drawing, const std::vector<Position>& way, const Stroke& stroke) const;
    /// Where the marker is.
    QPointF pointAt(double time) const;
    /// The radius of a ring that clears whatever is drawn at the position.
    double clearance(Position position) const;

private:
    using Move = std::pair<Position, Position>;
    /// The step numbers of one position.
    struct Plaque {
        QStringList lines;
        QSizeF size;
    };
    using Plaques = std::map<Position, Plaque>;

    static Plaques plaquesOf(const Walk& walk, int numbers, double unit, const Style& style);
    Move moveAt(int step) const;
    void drawMove(Drawing& drawing, Move move, const Stroke& stroke, int lane = 0) const;
    void drawStops(Drawing& drawing) const;

    Walk walk_;
    GraphGrid grid_;
    Style style_;
    bool animated_;
    bool dropped_;
    std::set<Move> moves_;
    Plaques plaques_;
};

} // namespace patrol::figures

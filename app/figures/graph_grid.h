// Where the positions of the position graph lie in its picture.
#pragma once

#include "figures/overlay.h"

#include <QRectF>

#include <algorithm>

namespace patrol::figures {

// In units of the text size.
inline constexpr double graphLead =
    2.6; ///< Left of the triangle and above it, for the robots that name the axes.
inline constexpr double graphAxis = 2.0; ///< From an axis's line to the picture's edge.

struct GraphGrid {
    Station m = 1;         ///< The cells along a side. With real places they only measure the picture.
    QPointF origin;        ///< The position (0,0).
    double cell = 1;       ///< From one position to the next.
    double unit = 1;       ///< The text size, grown to suit the room.
    Interval places{0, 1}; ///< What a side spans.
    bool isGrid = true;    ///< Whole steps, rather than real places.
    bool isSquare =
        false; ///< On a ring neither robot is the right one, so the triangle's mirror image counts too.

    double cellOf(double place) const { return m * (place - places.from) / places.length(); }
    double placeOf(double cells) const { return places.from + cells / m * places.length(); }
    QPointF ofPlaces(double x, double y) const { return at(cellOf(x), cellOf(y)); }
    QPointF at(double x, double y) const { return origin + QPointF(x * cell, -y * cell); }
    /// (x,y) and (y,x) are one position, which lies on or below the hypotenuse.
    QPointF at(Position position) const {
        return at(std::max(position.x, position.y), std::min(position.x, position.y));
    }
    /// The radius of a position.
    double dot() const { return std::clamp(0.085 * cell, std::min(1.7, 0.2 * cell), 0.42 * unit); }
    /// The width of the route's line.
    double line() const { return std::clamp(0.05 * cell, 1.1, 0.19 * unit + 1.1); }
};

} // namespace patrol::figures

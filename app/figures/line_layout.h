// Where the stations, their labels and the roads lie in the picture: in a row, around a ring, or on a map.
#pragma once

#include "figures/picture.h"
#include "figures/ranges.h"

namespace patrol::figures {

/// One station. A label for which there is no room has an empty rectangle.
struct Spot {
    QPointF
        centre; ///< Of its ring. On an uneven line or a ring that stands off the road, clear of the others.
    QString badge; ///< Inside the ring.
    QRectF value;
    QRectF name;
    QString nameText;
};

class LineLayout {
public:
    // In units of the text size: the rows below a line, and the notice above any picture.
    static constexpr double rangeRow = 1.3;
    static constexpr double footRow = 1.3;
    static constexpr double distanceRow = 1.8;
    static constexpr double noticeRow = 2;

    LineLayout(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options);

    static QSizeF minimumSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF naturalSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static double leastWidth(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF sizeForWidth(const Scene& scene, const Style& style, double width,
                               const PictureOptions& options);

    /// On the road of a line or a ring, or so far outside it; above a line is outside.
    QPointF along(double place, double outwards = 0) const;
    QPolygonF stretch(Places places, double outwards = 0) const;
    QPointF toPicture(QPointF place) const;
    /// On a line or a ring, the nearest place on its road, which on a line goes on past the ends.
    QPointF toMap(QPointF point) const;

    /// Whether the rings have had to shrink so far that labels must be sparing.
    bool isDense() const { return radius < 0.55 * unit; }

    Form form;
    double unit = 0; ///< The text size, grown or shrunk to suit the room.
    double radius = 0;
    double robotSize = 0;
    double valueSize = 0;
    double nameSize = 0;
    double badgeSize = 0;
    std::vector<Spot> spots;
    std::vector<QPointF> sites; ///< On the roads, by SiteIndex.
    std::vector<Label> lengths; ///< Of those roads of a free map that have room.
    QRectF frame;               ///< The part of the map that is shown, in its own coordinates.
    QRectF road;                ///< The same in the picture. A line's has no height.
    double top = 0;
    double bottom = 0;

    // For a line only.
    double pitch = 0; ///< The width of a station's column.
    double ringsY = 0;
    double barsY = 0; ///< Where the rows of ranges begin.
    double footY = 0; ///< Below them, the row that names a band. Distances come last.

private:
    void placeSites(const Scene& scene);
    void layOutLine(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options);

    // In map_layout.cpp.
    void layOutRing(const Scene& scene, const QRectF& room);
    void layOutMap(const Scene& scene, const QRectF& room);

    double perimeter() const;
    QPointF around(double place, double outwards) const;
    double placeAround(QPointF point) const;
};

/// Finds room for the labels of a ring or a free map, clear of each other and of the rings.
void placeLabels(LineLayout& layout, const Scene& scene, const Style& style, const QRectF& room,
                 const PictureOptions& options);

/// The least rectangle around the sites, never quite flat.
QRectF frameOf(const Scene& scene);

} // namespace patrol::figures

// A list of shapes and labels. Pictures fill one; the screen and every file format read it.
#pragma once

#include <QColor>
#include <QFont>
#include <QPolygonF>
#include <QString>

#include <variant>
#include <vector>

class QPainter;

namespace patrol::figures {

/// A line with round ends and joins. The default draws nothing.
struct Stroke {
    QColor colour;
    double width = 0;
    bool dashed = false;

    bool isVisible() const { return colour.isValid() && width > 0; }
    /// The length of each dash, and of each space.
    double dash() const { return 1.5 + 2 * width; }
};

// In all shapes, an invalid fill is no fill.

struct Polyline {
    QPolygonF points;
    Stroke stroke;
};

struct Polygon {
    QPolygonF points;
    QColor fill;
    Stroke stroke;
};

struct Box {
    QRectF rect;
    double radius = 0;
    QColor fill;
    Stroke stroke;
};

struct Circle {
    QPointF centre;
    double radius = 0;
    QColor fill;
    Stroke stroke;
};

/// A share of a circle's outline, clockwise from the top.
struct Arc {
    QPointF centre;
    double radius = 0;
    double share = 0;
    Stroke stroke;
};

/// From one point towards another, stopping short of both, and set to the right of their line by `aside`.
struct Arrow {
    QPointF from;
    QPointF to;
    double tailGap = 0;
    double tipGap = 0;
    double aside = 0;
    double headLength = 0;
    Stroke stroke;

    /// From `from` and `to` to the arrow's own line.
    QPointF shift() const;
    Polyline shaft() const;
    Polygon head() const;
};

enum class Align { Left, Centre, Right };
enum class Face { Regular, Bold, Italic };

/// One line of plain text. `anchor` is level with the middle of its digits.
struct Label {
    QPointF anchor;
    QString text;
    double size = 0;
    QColor colour;
    Align align = Align::Centre;
    Face face = Face::Regular;

    int pixelSize() const { return std::max(1, qRound(size)); }
    double baseline() const { return anchor.y() + 0.36 * pixelSize(); }
    QFont font(const QString& family) const;
    double width(const QString& family) const;
};

using Shape = std::variant<Polyline, Polygon, Box, Circle, Arc, Arrow, Label>;

/// Lengths are pixels, with y downwards. Later shapes cover earlier ones.
struct Drawing {
    QString fontFamily;
    std::vector<Shape> shapes;

    void add(Shape shape) { shapes.push_back(std::move(shape)); }
    void append(const Drawing& other);
    /// The least rectangle around all that is drawn.
    QRectF bounds() const;
    /// Paints with antialiasing, and leaves the painter as it was.
    void paint(QPainter& painter) const;
};

QRectF boundsOf(const Shape& shape, const QString& fontFamily);

} // namespace patrol::figures

// Measures shapes, and paints them with QPainter.
#include "figures/drawing.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>
#include <unordered_map>

namespace patrol::figures {
namespace {

QPointF headingOf(const Arrow& arrow) {
    const QPointF along = arrow.to - arrow.from;
    return along / std::max(1e-9, std::hypot(along.x(), along.y()));
}

double leftOf(const Label& label, double width) {
    return label.anchor.x() - (label.align == Align::Left     ? 0
                               : label.align == Align::Centre ? width / 2
                                                              : width);
}

struct ShapeBounds {
    const QString& family;

    static QRectF stroked(const QRectF& rect, const Stroke& stroke) {
        const double half = stroke.isVisible() ? stroke.width / 2 : 0;
        return rect.adjusted(-half, -half, half, half);
    }
    static QRectF around(QPointF centre, double radius) {
        return {centre - QPointF(radius, radius), centre + QPointF(radius, radius)};
    }

    QRectF operator()(const Polyline& line) const { return stroked(line.points.boundingRect(), line.stroke); }
    QRectF operator()(const Polygon& shape) const {
        return stroked(shape.points.boundingRect(), shape.stroke);
    }
    QRectF operator()(const Box& box) const { return stroked(box.rect, box.stroke); }
    QRectF operator()(const Circle& disc) const {
        return stroked(around(disc.centre, disc.radius), disc.stroke);
    }
    QRectF operator()(const Arc& arc) const { return stroked(around(arc.centre, arc.radius), arc.stroke); }
    QRectF operator()(const Arrow& arrow) const { return (*this)(arrow.shaft()) | (*this)(arrow.head()); }
    QRectF operator()(const Label& label) const {
        const QFontMetricsF metrics(label.font(family));
        const QRectF ink = metrics.tightBoundingRect(label.text);
        const double width = metrics.horizontalAdvance(label.text);
        return {leftOf(label, width), label.baseline() + ink.top(), width, ink.height()};
    }
};

struct ShapePainter {
    QPainter& painter;
    const QString& family;

    void use(const Stroke& stroke, const QColor& fill = {}) const {
        painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
        if (!stroke.isVisible()) {
            painter.setPen(Qt::NoPen);
            return;
        }
        QPen pen(stroke.colour, stroke.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        if (stroke.dashed) {
            pen.setDashPattern({stroke.dash() / stroke.width, stroke.dash() / stroke.width});
        }
        painter.setPen(pen);
    }

    void operator()(const Polyline& line) const {
        // Qt's PDF outlines such a stroke itself, and writes a faulty path if it has no length.
        if ((line.stroke.colour.alpha() < 255 || line.stroke.dashed) && line.points.boundingRect().isNull()) {
            return;
        }
        use(line.stroke);
        painter.drawPolyline(line.points);
    }
    void operator()(const Polygon& shape) const {
        use(shape.stroke, shape.fill);
        painter.drawPolygon(shape.points);
    }
    void operator()(const Box& box) const {
        use(box.stroke, box.fill);
        painter.drawRoundedRect(box.rect, box.radius, box.radius);
    }
    void operator()(const Circle& disc) const {
        use(disc.stroke, disc.fill);
        painter.drawEllipse(disc.centre, disc.radius, disc.radius);
    }
    void operator()(const Arc& arc) const {
        constexpr int fullTurn = 360 * 16;
        use(arc.stroke);
        painter.drawArc(ShapeBounds::around(arc.centre, arc.radius), fullTurn / 4,
                        -qRound(arc.share * fullTurn));
    }
    void operator()(const Arrow& arrow) const {
        (*this)(arrow.shaft());
        (*this)(arrow.head());
    }
    void operator()(const Label& label) const {
        painter.setFont(label.font(family));
        painter.setPen(label.colour);
        painter.drawText(QPointF(leftOf(label, label.width(family)), label.baseline()), label.text);
    }
};

} // namespace

QPointF Arrow::shift() const {
    const QPointF heading = headingOf(*this);
    return QPointF(-heading.y(), heading.x()) * aside;
}

Polyline Arrow::shaft() const {
    const QPointF heading = headingOf(*this);
    return {{{from + shift() + heading * tailGap, to + shift() - heading * (tipGap + 0.8 * headLength)}},
            stroke};
}

Polygon Arrow::head() const {
    const QPointF heading = headingOf(*this);
    const QPointF tip = to + shift() - heading * tipGap;
    const QPointF base = tip - heading * headLength;
    const QPointF wing = QPointF(-heading.y(), heading.x()) * 0.42 * headLength;
    return {{{tip, base + wing, base - wing}}, stroke.colour};
}

QFont Label::font(const QString& family) const {
    QFont result(family);
    result.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    result.setPixelSize(pixelSize());
    result.setBold(face == Face::Bold);
    result.setItalic(face == Face::Italic);
    // Unhinted text is equally wide at every scale, so one layout serves the screen and all files.
    result.setHintingPreference(QFont::PreferNoHinting);
    return result;
}

double Label::width(const QString& family) const {
    // Shaping text is most of a layout's time, and a drag lays out the same labels again and again.
    constexpr std::size_t mostKept = 8000;
    thread_local std::unordered_map<QString, double> widths;
    if (widths.size() > mostKept) {
        widths.clear();
    }
    const QString key = family + QChar(static_cast<int>(face)) + QChar(pixelSize() % 0xffff) + text;
    const auto [entry, isNew] = widths.try_emplace(key);
    if (isNew) {
        entry->second = QFontMetricsF(font(family)).horizontalAdvance(text);
    }
    return entry->second;
}

void Drawing::append(const Drawing& other) {
    shapes.insert(shapes.end(), other.shapes.begin(), other.shapes.end());
}

QRectF Drawing::bounds() const {
    QRectF all;
    for (const Shape& shape : shapes) {
        all |= boundsOf(shape, fontFamily);
    }
    return all;
}

void Drawing::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setLayoutDirection(Qt::LeftToRight);
    for (const Shape& shape : shapes) {
        std::visit(ShapePainter{painter, fontFamily}, shape);
    }
    painter.restore();
}

QRectF boundsOf(const Shape& shape, const QString& fontFamily) {
    return std::visit(ShapeBounds{fontFamily}, shape);
}

} // namespace patrol::figures

// Writes SVG. QSvgGenerator would repeat the painter's state around every shape and fix each label by its
// left end, which shifts centred text wherever the reader has another font.
#include "figures/export/formats.h"
#include "figures/lettering.h"

#include <QXmlStreamWriter>

#include <cmath>
#include <numbers>

namespace patrol::figures {
namespace {

struct SvgShapes {
    QXmlStreamWriter& xml;

    static QString pair(QPointF point) { return decimal(point.x()) + ',' + decimal(point.y()); }
    void number(const char* name, double value) const { xml.writeAttribute(name, decimal(value)); }
    void colour(const QString& role, const QColor& value) const {
        xml.writeAttribute(role, value.name());
        if (value.alpha() < 255) {
            xml.writeAttribute(role + "-opacity", decimal(value.alphaF(), 3));
        }
    }
    void look(const Stroke& stroke, const QColor& fill = {}) const {
        if (fill.isValid()) {
            colour("fill", fill);
        }
        if (stroke.isVisible()) {
            colour("stroke", stroke.colour);
            number("stroke-width", stroke.width);
            if (stroke.dashed) {
                number("stroke-dasharray", stroke.dash());
            }
        }
    }
    void through(const char* element, const QPolygonF& points) const {
        QStringList pairs;
        for (const QPointF point : points) {
            pairs << pair(point);
        }
        xml.writeEmptyElement(element);
        xml.writeAttribute("points", pairs.join(' '));
    }

    void operator()(const Polyline& line) const {
        through("polyline", line.points);
        look(line.stroke);
    }
    void operator()(const Polygon& shape) const {
        through("polygon", shape.points);
        look(shape.stroke, shape.fill);
    }
    void operator()(const Box& box) const {
        xml.writeEmptyElement("rect");
        number("x", box.rect.x());
        number("y", box.rect.y());
        number("width", box.rect.width());
        number("height", box.rect.height());
        if (box.radius > 0) {
            number("rx", box.radius);
        }
        look(box.stroke, box.fill);
    }
    void operator()(const Circle& disc) const {
        xml.writeEmptyElement("circle");
        number("cx", disc.centre.x());
        number("cy", disc.centre.y());
        number("r", disc.radius);
        look(disc.stroke, disc.fill);
    }
    /// In two halves, since one SVG arc cannot close a circle.
    void operator()(const Arc& arc) const {
        const auto at = [&arc](double share) {
            const double angle = 2 * std::numbers::pi * share;
            return pair(arc.centre + QPointF(std::sin(angle), -std::cos(angle)) * arc.radius);
        };
        const QString bend = " A" + pair({arc.radius, arc.radius}) + " 0 0 1 ";
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", 'M' + at(0) + bend + at(arc.share / 2) + bend + at(arc.share));
        look(arc.stroke);
    }
    void operator()(const Arrow& arrow) const {
        (*this)(arrow.shaft());
        (*this)(arrow.head());
    }
    void operator()(const Label& label) const {
        xml.writeStartElement("text");
        number("x", label.anchor.x());
        number("y", label.baseline());
        number("font-size", label.pixelSize());
        if (label.align != Align::Left) {
            xml.writeAttribute("text-anchor", label.align == Align::Centre ? "middle" : "end");
        }
        if (label.face != Face::Regular) {
            const bool bold = label.face == Face::Bold;
            xml.writeAttribute(bold ? "font-weight" : "font-style", bold ? "bold" : "italic");
        }
        colour("fill", label.colour);
        xml.writeCharacters(label.text);
        xml.writeEndElement();
    }
};

} // namespace

QByteArray toSvg(const Figure& figure, double scale, bool transparent) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    const SvgShapes shapes{xml};
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    shapes.number("width", figure.size.width() * scale);
    shapes.number("height", figure.size.height() * scale);
    xml.writeAttribute("viewBox",
                       "0 0 " + decimal(figure.size.width()) + ' ' + decimal(figure.size.height()));
    xml.writeAttribute("font-family", '\'' + figure.style.font.family() + "', Verdana, sans-serif");
    xml.writeAttribute("fill", "none");
    xml.writeAttribute("stroke-linecap", "round");
    xml.writeAttribute("stroke-linejoin", "round");
    if (!figure.caption.isEmpty()) {
        xml.writeTextElement("title", figure.caption);
    }
    if (!transparent) {
        shapes(Box{{{}, figure.size}, 0, figure.style.ground});
    }
    for (const Panel& panel : figure.panels) {
        xml.writeStartElement("g");
        xml.writeAttribute("transform", "translate(" + SvgShapes::pair(panel.offset) + ')');
        for (const Shape& shape : panel.drawing.shapes) {
            std::visit(shapes, shape);
        }
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace patrol::figures

// Writes TikZ: one command a shape, in each picture's own coordinates, with the style's colours by name.
#include "figures/export/formats.h"

#include <QPainterPath>

#include <cmath>
#include <map>

namespace patrol::figures {
namespace {

constexpr double texPointsPerPixel = 72.27 / 96;

// Alone, the file starts a document and ships the picture out on a page of its own size.
constexpr auto tikzOpening =
    R"(% Made by Patrol Explorer. Compile this file with pdflatex, or \input it in a document that loads tikz.
\ifdefined\tikzpicture
  \def\patrolfinish{}%
\else
  \RequirePackage{fix-cm}\documentclass{article}\usepackage{tikz}
  \def\patrolfinish{\egroup\hoffset=-1in\voffset=-1in
    \ifdefined\pdfpagewidth\pdfpagewidth=\wd0\pdfpageheight=\ht0\else\pagewidth=\wd0\pageheight=\ht0\fi
    \shipout\box0\end{document}}
  \begin{document}\setbox0=\hbox\bgroup
\fi
\begin{tikzpicture}[line cap=round, line join=round, every node/.style={inner sep=0pt, outer sep=0pt}]
  \def\lettering#1{\fontsize{#1}{#1}\normalfont\sffamily}
)";

class TikzWriter {
public:
    TikzWriter(const Figure& figure, double scale) : figure_(figure), scale_(scale * texPointsPerPixel) {}

    QByteArray write() {
        for (const Panel& panel : figure_.panels) {
            writePanel(panel);
        }
        QString colours;
        for (const auto& [name, colour] : defined_) {
            colours += "  \\definecolor{" + name + "}{HTML}{" + colour.name().mid(1).toUpper() + "}\n";
        }
        return (tikzOpening + colours + "  \\useasboundingbox (0,0) rectangle (" +
                length(figure_.size.width()) + ',' + length(figure_.size.height()) + ");\n" + body_ +
                "\\end{tikzpicture}%\n\\patrolfinish\n")
            .toUtf8();
    }

    void operator()(const Polyline& line) { path(line.stroke, {}, joined(line.points)); }
    void operator()(const Polygon& shape) {
        path(shape.stroke, shape.fill, joined(shape.points) + " -- cycle");
    }
    void operator()(const Box& box) {
        path(box.stroke, box.fill, point(box.rect.bottomLeft()) + " rectangle " + point(box.rect.topRight()),
             box.radius > 0 ? QStringList{"rounded corners=" + length(box.radius)} : QStringList());
    }
    void operator()(const Circle& disc) {
        path(disc.stroke, disc.fill, point(disc.centre) + " circle (" + length(disc.radius) + ')');
    }
    void operator()(const Arc& arc) {
        const QString radius = length(arc.radius);
        path(arc.stroke, {},
             point(arc.centre) + " ++(90:" + radius + ") arc (90:" + decimal(90 - 360 * arc.share) + ':' +
                 radius + ')');
    }
    void operator()(const Arrow& arrow) {
        QStringList options{"-latex", "shorten <=" + length(arrow.tailGap),
                            "shorten >=" + length(arrow.tipGap)};
        if (arrow.aside > 0) {
            options << "shift={(" + length(arrow.shift().x()) + ',' + length(-arrow.shift().y()) + ")}";
        }
        // TikZ sizes the tip by the line, and its tips are the larger.
        path({arrow.stroke.colour, 0.8 * arrow.stroke.width}, {},
             point(arrow.from) + " -- " + point(arrow.to), options);
    }
    void operator()(const Label& label) {
        const std::optional<QString> text = toTex(label.text);
        if (!text) {
            writeOutlines(label);
            return;
        }
        const char* anchor = label.align == Align::Left    ? "base west"
                             : label.align == Align::Right ? "base east"
                                                           : "base";
        const char* face = label.face == Face::Bold     ? "\\bfseries"
                           : label.face == Face::Italic ? "\\slshape"
                                                        : "";
        // Computer Modern looks smaller than the screen's font of the same size.
        body_ += "    \\node[text=" + colourName(label.colour) + ", anchor=" + anchor +
                 ", font=\\lettering{" + decimal(1.05 * label.pixelSize() * scale_, 1) + '}' + face +
                 "] at " + point({label.anchor.x(), label.baseline()}) + " {" + *text + "};\n";
    }

private:
    void writePanel(const Panel& panel) {
        axes_ = panel.axes;
        int steps = 1;
        // TeX cannot count past 16,383, nor hold a tiny unit exactly.
        while (axes_.unit.width() < 0.5) {
            axes_.unit.rwidth() *= 10;
            steps *= 10;
        }
        const QPointF origin = axes_.origin + panel.offset;
        body_ += "\n  % " + panel.name +
                 (steps > 1 ? QStringLiteral(", across in units of %1").arg(steps) : QString()) + '\n';
        body_ += "  \\begin{scope}[shift={(" + length(origin.x()) + ',' +
                 length(figure_.size.height() - origin.y()) + ")}, x=" + length(axes_.unit.width(), 4) +
                 ", y=" + length(axes_.unit.height(), 4) + "]\n";
        for (const Shape& shape : panel.drawing.shapes) {
            std::visit(*this, shape);
        }
        body_ += "  \\end{scope}\n";
    }

    /// For scripts that TeX's standard fonts lack.
    void writeOutlines(const Label& label) {
        QPainterPath glyphs;
        const QString family = figure_.style.font.family();
        glyphs.addText(boundsOf(label, family).left(), label.baseline(), label.font(family), label.text);
        constexpr double fineness = 8;
        QStringList contours;
        for (const QPolygonF& contour : glyphs.toSubpathPolygons(QTransform::fromScale(fineness, fineness))) {
            contours << joined(QTransform::fromScale(1 / fineness, 1 / fineness).map(contour)) + " -- cycle";
        }
        body_ += "    % As outlines: " + label.text + '\n';
        path({}, label.colour, contours.join("\n      "));
    }

    QString length(double pixels, int places = 2) const { return decimal(pixels * scale_, places) + "pt"; }

    QString point(QPointF at) const {
        const QPointF from = at - axes_.origin;
        return '(' + decimal(from.x() / axes_.unit.width(), 3) + ',' +
               decimal(-from.y() / axes_.unit.height(), 3) + ')';
    }

    QString joined(const QPolygonF& points) const {
        constexpr int pointsInALine = 8;
        QString text;
        for (qsizetype index = 0; index < points.size(); ++index) {
            text += (index == 0                   ? ""
                     : index % pointsInALine == 0 ? "\n      -- "
                                                  : " -- ") +
                    point(points[index]);
        }
        return text;
    }

    /// One of the style's colours or a tint of it, such as `route!50`.
    QString colourName(const QColor& colour) {
        QString& known = names_[colour.rgb()];
        if (!known.isEmpty()) {
            return known;
        }
        const Style& style = figure_.style;
        const std::vector<std::pair<QString, QColor>> roles{
            {"ground", style.ground}, {"ink", style.ink},       {"muted", style.muted},
            {"faint", style.faint},   {"robotx", style.robotX}, {"roboty", style.robotY},
            {"route", style.route},   {"good", style.good},     {"danger", style.danger}};
        for (int percent = 100; percent > 0; --percent) {
            for (const auto& [name, base] : roles) {
                if (style.tint(base, percent / 100.0).rgb() == colour.rgb()) {
                    defined_[name] = base;
                    return known = percent == 100 ? name : name + '!' + QString::number(percent);
                }
            }
        }
        known = "shade" + colour.name().mid(1);
        defined_[known] = colour;
        return known;
    }

    void path(const Stroke& stroke, const QColor& fill, const QString& geometry,
              const QStringList& more = {}) {
        QStringList options;
        const auto paint = [&](const QString& role, const QColor& colour) {
            options << role + '=' + colourName(colour);
            if (colour.alpha() < 255) {
                options << role + " opacity=" + decimal(colour.alphaF(), 3);
            }
        };
        if (fill.isValid()) {
            paint("fill", fill);
        }
        if (stroke.isVisible()) {
            paint("draw", stroke.colour);
            options << "line width=" + length(stroke.width);
            if (stroke.dashed) {
                options << "dash pattern=on " + length(stroke.dash()) + " off " + length(stroke.dash());
            }
        }
        body_ += "    \\path[" + (options + more).join(", ") + "] " + geometry + ";\n";
    }

    const Figure& figure_;
    double scale_;
    Axes axes_;
    QString body_;
    std::map<QRgb, QString> names_;
    std::map<QString, QColor> defined_;
};

} // namespace

QByteArray toTikz(const Figure& figure, double scale) {
    return TikzWriter(figure, scale).write();
}

} // namespace patrol::figures

// Writes TikZ: one command a shape, in each picture's own coordinates, with the style's colours by name.
#include "figures/export/formats.h"
#include "figures/lettering.h"

#include <QLineF>
#include <QPainterPath>

#include <algorithm>
#include <cmath>
#include <map>

namespace patrol::figures {
namespace {

constexpr double texPointsPerPixel = 72.27 / 96;

/// Every class has its fonts in this size. Labels are scaled from it, since TeX rounds other sizes.
constexpr double texFontSize = 10;

// Alone, the file starts a document and ships the picture out on a page of its own size. A beamer frame reads
// its body as a macro's argument, so nothing may have a parameter, and a lone \begin must hide in braces.
constexpr auto tikzOpening =
    R"(% Made by Patrol Explorer. Compile this file with pdflatex, or \input it in a document that loads tikz.
\ifdefined\tikzpicture
  \def\patrolstart{\noindent}\def\patrolfinish{}%
\else
  \def\patrolstart{\documentclass{article}\usepackage{tikz}\begin{document}\setbox0=\hbox\bgroup}
  \def\patrolfinish{\egroup\hoffset=-1in\voffset=-1in
    \ifdefined\pdfpagewidth\pdfpagewidth=\wd0\pdfpageheight=\ht0\else\pagewidth=\wd0\pageheight=\ht0\fi
    \shipout\box0\end{document}}
\fi
\patrolstart
)";

constexpr auto latexOpening =
    R"(% Made by Patrol Explorer. Compile this file with pdflatex, or \input it in a document that loads tikz.
\ifdefined\tikzpicture
  \def\patrolstart{}\def\patrolfinish{}%
\else
  \def\patrolstart{\documentclass[a4paper]{article}\usepackage{tikz}\begin{document}}
  \def\patrolfinish{\end{document}}
\fi
\patrolstart
)";

constexpr auto tikzPictureOpening =
    R"(\begin{tikzpicture}[line cap=round, line join=round, every node/.style={inner sep=0pt, outer sep=0pt}]
  \fontsize{10}{10}\normalfont\sffamily
)";

/// Of each run of points that lie within one line's width across, keeps the highest and the lowest. That
/// paints the same area, and TeX's memory holds a page with only so many points.
QPolygonF withoutHiddenPoints(const QPolygonF& points, double lineWidth) {
    constexpr qsizetype fewPoints = 500;
    if (points.size() <= fewPoints) {
        return points;
    }
    QPolygonF kept{{points.front()}};
    for (auto first = points.begin(); first != points.end();) {
        const auto end = std::find_if(first + 1, points.end(), [&](QPointF point) {
            return std::abs(point.x() - first->x()) > lineWidth / 2;
        });
        const auto [top, bottom] =
            std::minmax_element(first, end, [](QPointF one, QPointF other) { return one.y() < other.y(); });
        for (const QPointF point : {*std::min(top, bottom), *std::max(top, bottom)}) {
            if (point != kept.back()) {
                kept << point;
            }
        }
        first = end;
    }
    return kept.back() == points.back() ? kept : kept << points.back();
}

class TikzWriter {
public:
    TikzWriter(const Figure& figure, double scale) : figure_(figure), scale_(scale * texPointsPerPixel) {}

    QString write() {
        for (const Panel& panel : figure_.panels) {
            writePanel(panel);
        }
        QString colours;
        for (const auto& [name, colour] : defined_) {
            colours += "  \\definecolor{" + name + "}{HTML}{" + colour.name().mid(1).toUpper() + "}\n";
        }
        return tikzPictureOpening + colours + "  \\useasboundingbox (0,0) rectangle (" +
               length(figure_.size.width()) + ',' + length(figure_.size.height()) + ");\n" + body_ +
               "\\end{tikzpicture}%\n";
    }

    /// In pieces, since TikZ's time grows with the square of a path's length.
    void operator()(const Polyline& line) {
        constexpr qsizetype piece = 200;
        const QPolygonF points = withoutHiddenPoints(line.points, line.stroke.width);
        for (qsizetype first = 0; first + 1 < points.size(); first += piece) {
            path(line.stroke, {}, joined(points.mid(first, piece + 1)));
        }
    }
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
    /// The head is a shape of its own: TikZ's tips have a least size, whatever the figure's.
    void operator()(const Arrow& arrow) {
        const QPolygonF shaft = arrow.shaft().points;
        QStringList options{"shorten <=" + length(arrow.tailGap),
                            "shorten >=" + length(QLineF(shaft.back(), arrow.to + arrow.shift()).length())};
        if (arrow.aside > 0) {
            options << "shift={(" + length(arrow.shift().x()) + ',' + length(-arrow.shift().y()) + ")}";
        }
        path(arrow.stroke, {}, point(arrow.from) + " -- " + point(arrow.to), options);
        (*this)(arrow.head());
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
        const char* face = label.face == Face::Bold     ? ", font=\\bfseries"
                           : label.face == Face::Italic ? ", font=\\slshape"
                                                        : "";
        // Computer Modern looks smaller than the screen's font of the same size.
        body_ += "    \\node[text=" + colourName(label.colour) + ", anchor=" + anchor +
                 ", scale=" + decimal(1.05 * label.pixelSize() * scale_ / texFontSize, 3) + face + "] at " +
                 point({label.anchor.x(), label.baseline()}) + " {" + *text + "};\n";
    }

private:
    void writePanel(const Panel& panel) {
        axes_ = panel.axes;
        QString remark = panel.name;
        // TeX cannot count past 16,383, nor hold a tiny unit exactly.
        constexpr double farthest = 4000;
        const double left = -panel.offset.x();
        if (left - axes_.origin.x() > farthest / scale_) {
            const double skipped = std::floor((left - axes_.origin.x()) / axes_.unit.width());
            axes_.origin.rx() += skipped * axes_.unit.width();
            remark += ", across from " + decimal(skipped);
        }
        const double reach = left + figure_.size.width() - axes_.origin.x();
        const auto coarsen = [&remark](double& unit, double least, const char* direction) {
            double factor = 1;
            while (unit * factor < least) {
                factor *= 10;
            }
            unit *= factor;
            remark += factor > 1 ? QStringLiteral(", %1 in units of %2").arg(direction, decimal(factor)) : "";
        };
        coarsen(axes_.unit.rwidth(), std::max(0.5, reach / (4 * farthest)), "across");
        coarsen(axes_.unit.rheight(), 0.5, "up");
        const QPointF origin = axes_.origin + panel.offset;
        body_ += "  % " + remark + '\n';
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
        const auto along = [](double pixels, double unit) {
            return decimal(pixels / unit, unit > 150 ? 4 : 3);
        };
        return '(' + along(from.x(), axes_.unit.width()) + ',' + along(-from.y(), axes_.unit.height()) + ')';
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
            {"robotz", style.robotZ}, {"robotw", style.robotW}, {"route", style.route},
            {"good", style.good},     {"danger", style.danger}};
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

QString toTikzPicture(const Figure& figure, double scale) {
    return TikzWriter(figure, scale).write();
}

QByteArray toLatexFile(const QString& paragraphs) {
    return (latexOpening + paragraphs + "\\patrolfinish\n").toUtf8();
}

QByteArray toTikz(const Figure& figure, double scale) {
    return (tikzOpening + toTikzPicture(figure, scale) + "\\patrolfinish\n").toUtf8();
}

} // namespace patrol::figures

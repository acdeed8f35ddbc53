// Crops a figure, scales it for print, and says where that falls short.
#include "figures/export/figure.h"

#include "figures/export/messages.h"
#include "figures/lettering.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace patrol::figures {
namespace {

constexpr double captionDrop = 1.7;
constexpr double captionLeading = 1.35;

/// The least scale at which a shape may be printed.
struct LeastScale {
    double operator()(const Label& label) const {
        return label.text.isEmpty() ? 0 : smallestPrintedText / pointsPerPixel / label.pixelSize();
    }
    double operator()(const auto& shape) const {
        return shape.stroke.isVisible() ? thinnestPrintedLine / pointsPerPixel / shape.stroke.width : 0;
    }
};

QString inCm(double centimetres) {
    return ExportMessages::tr("%1 cm").arg(QLocale().toString(centimetres, 'f', 1));
}

} // namespace

Frame frameOf(const ExportOptions& options, Format format) {
    constexpr double articleHeight = 18 * pixelsPerCm;
    constexpr double pageHeight = 23 * pixelsPerCm;
    if (!options.width) {
        return format == Format::Gif ? Frame{.largestScale = 1}
                                     : Frame{articleWidth * pixelsPerCm, articleHeight, 1, false};
    }
    const Width width = *options.width;
    const double perUnit = width.unit == Width::Unit::Pixels   ? 96 / dpiOf(options, format)
                           : width.unit == Width::Unit::Inches ? 96
                                                               : pixelsPerCm;
    return {.width = width.value * perUnit,
            .height = width.mostHeight ? *width.mostHeight * pixelsPerCm : pageHeight,
            .firmHeight = width.mostHeight.has_value()};
}

void Figure::fitInto(const Frame& room) {
    frame = room;
    leastScale = 0;
    for (const Panel& panel : panels) {
        for (const Shape& shape : panel.drawing.shapes) {
            leastScale = std::max(leastScale, std::visit(LeastScale(), shape));
        }
    }
    leastScale *= 1.002; // Files round their numbers.
    scale = std::min(frame.width / size.width(), std::max(frame.largestScale, leastScale));
    if (frame.firmHeight) {
        scale = std::min(scale, std::max(frame.height / size.height(), leastScale));
    }
    if (!frame.firmWidth) {
        scale = std::max(scale, leastScale);
    }
}

double Figure::leastWidth() const {
    return std::ceil(10 * size.width() * leastScale / pixelsPerCm) / 10;
}

void Figure::paint(QPainter& painter) const {
    for (const Panel& panel : panels) {
        painter.save();
        painter.translate(panel.offset);
        panel.drawing.paint(painter);
        painter.restore();
    }
}

QString warningFor(const Figure& figure, const ExportOptions& options, Format format) {
    if (!figure.isLegible()) {
        const bool inPixels = options.width && options.width->unit == Width::Unit::Pixels;
        const double pixels =
            std::ceil(figure.size.width() * figure.leastScale * dpiOf(options, format) / 96);
        return ExportMessages::tr("at this width some text is under 6 pt or some line under 0.25 pt; "
                                  "the least width is %1")
            .arg(inPixels ? ExportMessages::tr("%1 pixels").arg(pixels) : inCm(figure.leastWidth()));
    }
    if (figure.printedSize().width() > figure.frame.width + 0.5) {
        return ExportMessages::tr("the figure is wider than an article's text: to keep its text at 6 pt, "
                                  "the least width is %1")
            .arg(inCm(figure.leastWidth()));
    }
    if (figure.isTooTall()) {
        return ExportMessages::tr("to keep its text at 6 pt the figure is %1 tall, but there is room for %2")
            .arg(inCm(figure.printedSize().height() / pixelsPerCm), inCm(figure.frame.height / pixelsPerCm));
    }
    return {};
}

Style exportStyle(bool blackAndWhite) {
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(13);
    return Style::of(blackAndWhite ? Theme::BlackAndWhite : Theme::Light, font);
}

double captionHeight(const QString& caption, double width, const Style& style) {
    const auto lines = static_cast<double>(wrapped(caption, style.textSize, width, style).size());
    return lines == 0 ? 0 : (captionDrop + captionLeading * (lines - 0.5)) * style.textSize;
}

Figure finishFigure(std::vector<Panel> panels, QRectF content, const QString& caption, const Style& style,
                    double room) {
    Drawing lines{.fontFamily = style.font.family()};
    QPointF anchor(content.center().x(), content.bottom() + captionDrop * style.textSize);
    const double width = std::max(content.width(), std::min(room, 28 * style.textSize));
    for (const QString& line : wrapped(caption, style.textSize, width, style)) {
        lines.add(Label{anchor, line, style.textSize, style.ink});
        anchor.ry() += captionLeading * style.textSize;
    }
    if (!lines.shapes.empty()) {
        content |= lines.bounds();
        panels.push_back(
            {"The caption", lines, {{anchor.x(), content.bottom()}, {style.textSize, style.textSize}}});
    }
    const QSizeF size(std::ceil(content.width() + 2 * Figure::margin),
                      std::ceil(content.height() + 2 * Figure::margin));
    for (Panel& panel : panels) {
        panel.offset += QPointF(size.width(), size.height()) / 2 - content.center();
    }
    return {std::move(panels), size, oneLine(caption), style};
}

} // namespace patrol::figures

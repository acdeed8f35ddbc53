// A figure: drawings and a caption, cropped to their content with an even margin, and sized for print.
// Lengths are pixels of 1/96 inch.
#pragma once

#include "figures/export/options.h"

#include <limits>

namespace patrol::figures {

inline constexpr double pixelsPerCm = 96 / 2.54;
inline constexpr double pointsPerPixel = 72.0 / 96;
/// The least that a typesetter accepts, in points.
inline constexpr double smallestPrintedText = 6;
inline constexpr double thinnestPrintedLine = 0.25;
/// At this scale the pictures' smallest text is just above that.
inline constexpr double smallestPrintScale = 0.81;

/// The room that a figure has in print.
struct Frame {
    static constexpr double endless = std::numeric_limits<double>::infinity();

    double width = endless;
    double height = endless;
    double largestScale = endless;
    bool firmWidth = true;   ///< Otherwise the figure grows past it rather than become illegible.
    bool firmHeight = false; ///< Otherwise the height only guides the layout.
};

Frame frameOf(const ExportOptions& options, Format format);

struct Panel {
    QString name; ///< Says in TikZ what the panel and its coordinates are.
    Drawing drawing;
    Axes axes;
    QPointF offset; ///< From the drawing's coordinates to the figure's.
};

struct Figure {
    static constexpr double margin = 6;

    std::vector<Panel> panels;
    QSizeF size;
    QString caption;
    Style style;
    Frame frame;
    double scale = 1;      ///< By which it is printed.
    double leastScale = 0; ///< Below this, some text is too small or some line too thin.

    /// Chooses the scale.
    void fitInto(const Frame& room);
    QSizeF printedSize() const { return size * scale; }
    bool isLegible() const { return scale >= leastScale; }
    bool isTooTall() const { return frame.firmHeight && printedSize().height() > frame.height + 0.5; }
    /// In centimetres, rounded up to a millimetre.
    double leastWidth() const;

    /// Without its scale.
    void paint(QPainter& painter) const;
};

/// What a typesetter would object to, with the width that mends it; empty if all is well.
QString warningFor(const Figure& figure, const ExportOptions& options, Format format);

/// The same whatever the desktop's theme and font.
Style exportStyle(bool blackAndWhite);

/// The height that a caption adds to content of this width.
double captionHeight(const QString& caption, double width, const Style& style);

/// Adds the caption below the panels, and moves them so that `content`, which is around them, is cropped.
/// The caption may be wider than the content, but not than `room`.
Figure finishFigure(std::vector<Panel> panels, QRectF content, const QString& caption, const Style& style,
                    double room);

} // namespace patrol::figures

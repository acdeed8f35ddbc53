// A figure: one or three pictures and a caption, cropped to their content with an even margin.
#pragma once

#include "figures/export/options.h"

namespace patrol::figures {

struct Panel {
    QString name; ///< Says in TikZ what the panel and its coordinates are.
    Drawing drawing;
    Axes axes;
    QPointF offset; ///< From the drawing's coordinates to the figure's.
};

struct Figure {
    static constexpr double margin = 6;

    std::vector<Panel> panels;
    QSizeF size; ///< In pixels of 1/96 inch.
    QString caption;
    Style style;

    void paint(QPainter& painter) const;
};

/// The same whatever the desktop's theme and font.
Style exportStyle(bool blackAndWhite);

/// Adds the caption below the panels, and moves them so that `content`, which is around them, is cropped.
Figure finishFigure(std::vector<Panel> panels, QRectF content, const QString& caption, const Style& style);

/// Lays a subject out once, and gives it at any moment.
class Composition {
public:
    /// An animation is cropped so that it holds every step. Throws Error for a step or station out of range.
    Composition(const Subject& subject, const ExportOptions& options, bool animation = false);

    /// The steps of a lap; 0 if nothing moves.
    int steps() const { return steps_; }
    const Figure& still() const { return still_; }
    Figure moving(double time) const;
    /// As the options ask: the whole cycle, or one step.
    Figure figure() const;

private:
    std::vector<std::unique_ptr<Picture>> pictures_;
    std::optional<int> step_;
    int steps_ = 0;
    Figure still_;
};

} // namespace patrol::figures

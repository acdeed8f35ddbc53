// A chart's data, and its figure. Redrawing the data gives every format, and one look whatever the theme.
#pragma once

#include "figures/export/figure.h"

namespace patrol::figures {

struct ChartAxis {
    struct Tick {
        double value = 0;
        QString text;
    };

    QString title;
    double least = 0;
    double greatest = 1;
    bool logarithmic = false;
    std::vector<Tick> ticks;

    /// Ticks at round numbers, or at powers of ten.
    void chooseTicks();
};

struct ChartSeries {
    enum class Kind { UprightBars, LevelBars, Line, Points };

    Kind kind = Kind::Line;
    QString name;
    QPolygonF points; ///< For bars, the middles of their free ends.
    double barWidth = 0;
    QStringList labels;   ///< Above the first so many points.
    bool isFaint = false; ///< A tint of the next series' colour, for what lies behind it.
};

struct Chart {
    QString title;
    ChartAxis across;
    ChartAxis up;
    std::vector<ChartSeries> series;
};

/// For the screen: as large as fits in `room`, and in its middle. Its axes are the plot's corner and size.
Panel chartPanel(const Chart& chart, const Style& style, QSizeF room);

/// The title is not drawn: pass it as the caption if it is wanted.
Figure chartFigure(const Chart& chart, const QString& caption, const ExportOptions& options, Format format);

} // namespace patrol::figures

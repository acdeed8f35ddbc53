// Colours and axes for charts.
#include "chart_look.h"

#include "explorer/look/theme.h"

#include <QApplication>
#include <QChart>
#include <QFontInfo>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <cmath>

namespace patrol::catalogue {

void styleChart(QChart& chart) {
    const look::Colours& colours = look::colours();
    QFont lesser = QApplication::font();
    lesser.setPointSizeF(QFontInfo(lesser).pointSizeF() * 0.9);
    QFont strong = QApplication::font();
    strong.setWeight(QFont::DemiBold);

    chart.setBackgroundVisible(false);
    chart.setBackgroundRoundness(0);
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.legend()->hide();
    chart.setLocale(QLocale());
    chart.setLocalizeNumbers(true);
    chart.setTitleFont(strong);
    chart.setTitleBrush(colours.text);
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsFont(lesser);
        axis->setLabelsColor(colours.muted);
        axis->setTitleFont(lesser);
        axis->setTitleBrush(colours.muted);
        axis->setLinePen(QPen(colours.border, 1));
        axis->setGridLinePen(QPen(look::blend(colours.surface, colours.border, 0.6F), 1));
        axis->setGridLineVisible(axis->alignment() == Qt::AlignLeft);
        axis->setLineVisible(axis->alignment() == Qt::AlignBottom);
        axis->setTruncateLabels(false);
    }
}

double roundStep(double step) {
    const double decade = std::pow(10, std::floor(std::log10(std::max(1.0, step))));
    for (const int factor : {1, 2, 5}) {
        if (factor * decade >= step) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

void fitCountAxis(QValueAxis& axis, double greatest, int mostSteps) {
    const double step = roundStep(greatest / mostSteps);
    const int steps = std::max(1, static_cast<int>(std::ceil(greatest / step)));
    axis.setLabelFormat("%.0f");
    axis.setRange(0, steps * step);
    axis.setTickCount(steps + 1);
}

} // namespace patrol::catalogue

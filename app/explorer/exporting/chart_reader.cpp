// Copies series and axes out of Qt Charts.
#include "chart_reader.h"

#include <QAbstractBarSeries>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QCategoryAxis>
#include <QChart>
#include <QLogValueAxis>
#include <QTextDocumentFragment>
#include <QXYSeries>

namespace patrol::exporting {
namespace {

using figures::ChartAxis;
using figures::ChartSeries;

/// Qt Charts reads all its texts as markup.
QString withoutMarkup(const QString& text) {
    return QTextDocumentFragment::fromHtml(text).toPlainText();
}

ChartAxis readAxis(QAbstractAxis* source) {
    ChartAxis axis;
    if (source == nullptr) {
        return axis;
    }
    axis.title = withoutMarkup(source->titleText());
    if (auto* names = qobject_cast<QBarCategoryAxis*>(source)) {
        axis.least = -0.5;
        axis.greatest = names->count() - 0.5;
        for (int index = 0; index < names->count(); ++index) {
            axis.ticks.push_back({static_cast<double>(index), withoutMarkup(names->at(index))});
        }
        return axis;
    }
    axis.least = source->property("min").toDouble();
    axis.greatest = source->property("max").toDouble();
    axis.logarithmic = qobject_cast<QLogValueAxis*>(source) != nullptr;
    auto* marked = qobject_cast<QCategoryAxis*>(source);
    if (marked == nullptr) {
        axis.chooseTicks();
        return axis;
    }
    const bool onValue = marked->labelsPosition() == QCategoryAxis::AxisLabelsPositionOnValue;
    for (const QString& text : marked->categoriesLabels()) {
        const double value =
            onValue ? marked->endValue(text) : (marked->startValue(text) + marked->endValue(text)) / 2;
        if (axis.least <= value && value <= axis.greatest) {
            axis.ticks.push_back({value, withoutMarkup(text)});
        }
    }
    return axis;
}

/// A series' sets stand side by side around each whole number.
void readBars(const QAbstractBarSeries& bars, std::vector<ChartSeries>& into) {
    const bool level = bars.type() == QAbstractSeries::SeriesTypeHorizontalBar;
    const double width = bars.barWidth() / std::max(1, bars.count());
    double offset = (width - bars.barWidth()) / 2;
    for (const QBarSet* set : bars.barSets()) {
        ChartSeries series{level ? ChartSeries::Kind::LevelBars : ChartSeries::Kind::UprightBars,
                           withoutMarkup(set->label()),
                           {},
                           width};
        for (int index = 0; index < set->count(); ++index) {
            const QPointF end(index + offset, set->at(index));
            series.points << (level ? end.transposed() : end);
        }
        into.push_back(series);
        offset += width;
    }
}

} // namespace

figures::Chart readChart(const QChart& chart) {
    figures::Chart data{.title = withoutMarkup(chart.title())};
    std::optional<std::pair<QAbstractAxis*, QAbstractAxis*>> shared;
    for (QAbstractSeries* series : chart.series()) {
        const std::pair axes(chart.axes(Qt::Horizontal, series).value(0),
                             chart.axes(Qt::Vertical, series).value(0));
        if (!series->isVisible() || axes != shared.value_or(axes)) {
            continue;
        }
        shared = axes;
        if (const auto* bars = qobject_cast<QAbstractBarSeries*>(series)) {
            readBars(*bars, data.series);
        } else if (const auto* line = qobject_cast<QXYSeries*>(series)) {
            const bool scatter = line->type() == QAbstractSeries::SeriesTypeScatter;
            data.series.push_back({scatter ? ChartSeries::Kind::Points : ChartSeries::Kind::Line,
                                   withoutMarkup(line->name()), line->points()});
        }
    }
    if (shared) {
        data.across = readAxis(shared->first);
        data.up = readAxis(shared->second);
    }
    return data;
}

} // namespace patrol::exporting

// Bars stand at 0, 1, 2 and so on, and every few get their value as a label.
#include "bar_chart.h"

#include "chart_look.h"
#include "explorer/look/theme.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QHelpEvent>
#include <QToolTip>

#include <algorithm>

namespace patrol::catalogue {

BarChart::BarChart(QWidget* parent)
    : QChartView(parent), series_(new QBarSeries), values_(new QCategoryAxis), counts_(new QValueAxis) {
    setFrameShape(NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setCursor(Qt::PointingHandCursor);
    series_->setBarWidth(0.8);
    series_->append(new QBarSet({}));
    values_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    values_->setStartValue(-1);
    setAccessibleName(tr("Chart"));
    chart()->addSeries(series_);
    chart()->addAxis(values_, Qt::AlignBottom);
    chart()->addAxis(counts_, Qt::AlignLeft);
    chart()->setMargins({12, 10, 20, 8});
    series_->attachAxis(values_);
    series_->attachAxis(counts_);
    connect(&look::Theme::current(), &look::Theme::changed, this, &BarChart::restyle);
    restyle();
}

void BarChart::setBars(Measure measure, std::vector<Bar> bars, const QString& subject) {
    bars_ = std::move(bars);
    const bool roof = measure.kind == Measure::Kind::Roof;
    const bool cycles = measure.kind == Measure::Kind::CycleLength;
    const QString topic = roof     ? tr("Critical instances up to each roof, cumulative")
                          : cycles ? tr("Cycle lengths")
                                   : tr("Waiting times of station %1").arg(measure.station);
    chart()->setTitle(subject.isEmpty() ? topic : tr("%1 (%2)").arg(topic, subject));
    setAccessibleName(chart()->title());
    const QString title = roof     ? tr("Roof (the greatest waiting time allowed)")
                          : cycles ? tr("Steps in the cycle")
                                   : tr("Waiting time");
    const int width = bars_.size() > 1 ? bars_[1].band.greatest - bars_[0].band.greatest : 1;
    //: The title of an axis, and how many values each bar takes in.
    values_->setTitleText(
        width > 1 && !roof ? tr("%1 (in bars of %2, by their last value)").arg(title).arg(width) : title);

    counts_->setTitleText(roof ? tr("Critical instances at or under the roof") : tr("Critical instances"));

    QList<qreal> counts;
    for (const Bar& bar : bars_) {
        counts << bar.count;
    }
    // A set is replaced whole, since the chart lays itself out again for each single change.
    auto* set = new QBarSet(counts_->titleText());
    set->append(counts);
    series_->clear();
    series_->append(set);
    fitCountAxis(*counts_, counts.isEmpty() ? 1 : *std::max_element(counts.begin(), counts.end()), 6);
    labelBars();
    setChosen(chosen_);
}

void BarChart::labelBars() {
    const int count = static_cast<int>(bars_.size());
    const int width = count > 1 ? bars_[1].band.greatest - bars_[0].band.greatest : 1;
    const int every = static_cast<int>(roundStep(count / 14.0));
    for (const QString& label : values_->categoriesLabels()) {
        values_->remove(label);
    }
    for (int bar = 0; bar < count; ++bar) {
        if (const int value = bars_[bar].band.greatest; value / width % every == 0) {
            values_->append(QString::number(value), bar);
        }
    }
    values_->setRange(-0.6, std::max(1, count) - 0.4);
}

void BarChart::setChosen(const std::optional<Band>& band) {
    chosen_ = band;
    const std::optional<int> bar = chosenBar();
    const look::Colours& colours = look::colours();
    QBarSet* set = series_->barSets().constFirst();
    set->setPen(Qt::NoPen);
    set->setColor(look::blend(colours.surface, colours.accent, bar ? 0.35F : 0.85F));
    set->setSelectedColor(colours.accent);
    set->deselectAllBars();
    if (bar) {
        set->selectBar(*bar);
    }
    setAccessibleDescription(bar ? describeBar(*bar) : QString());
}

QPoint BarChart::pointOf(int bar) const {
    return mapFromScene(
        chart()->mapToScene(chart()->mapToPosition({1.0 * bar, counts_->max() / 2}, series_)));
}

bool BarChart::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const std::optional<int> bar = barAt(help->pos());
        QToolTip::showText(help->globalPos(), bar ? describeBar(*bar) : QString(), this);
        return true;
    }
    if (event->type() == QEvent::MouseButtonPress) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        if (const std::optional<int> bar = barAt(mouse->position().toPoint());
            bar && mouse->button() == Qt::LeftButton) {
            emit chosen(bar == chosenBar() ? std::nullopt : std::optional(bars_[*bar].band));
        }
        return true;
    }
    return QChartView::viewportEvent(event);
}

void BarChart::keyPressEvent(QKeyEvent* event) {
    const int last = static_cast<int>(bars_.size()) - 1;
    if (last >= 0 && event->key() == Qt::Key_Right) {
        emit chosen(bars_[std::min(last, chosenBar().value_or(-1) + 1)].band);
    } else if (last >= 0 && event->key() == Qt::Key_Left) {
        emit chosen(bars_[std::max(0, chosenBar().value_or(last + 1) - 1)].band);
    } else if (chosen_ && event->key() == Qt::Key_Escape) {
        emit chosen(std::nullopt);
    } else {
        event->ignore();
    }
}

std::optional<int> BarChart::barAt(QPoint point) const {
    const QPointF inChart = chart()->mapFromScene(mapToScene(point));
    const int bar = qRound(chart()->mapToValue(inChart, series_).x());
    const bool hits = chart()->plotArea().contains(inChart) && bar >= 0 && bar < std::ssize(bars_);
    return hits ? std::optional(bar) : std::nullopt;
}

std::optional<int> BarChart::chosenBar() const {
    const auto found =
        std::find_if(bars_.begin(), bars_.end(), [this](const Bar& bar) { return bar.band == chosen_; });
    return found == bars_.end() ? std::nullopt : std::optional(static_cast<int>(found - bars_.begin()));
}

QString BarChart::describeBar(int bar) const {
    return tr("%1: %Ln instance(s)", nullptr, bars_[bar].count).arg(bars_[bar].band.title());
}

void BarChart::restyle() {
    setBackgroundBrush(look::colours().surface);
    styleChart(*chart());
    setChosen(chosen_);
}

} // namespace patrol::catalogue

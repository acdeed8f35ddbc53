#include "comparison_chart.h"

#include "explorer/look/theme.h"

#include <QApplication>
#include <QBarSet>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>

#include <cmath>

namespace patrol::teaching {
namespace {

enum BarKind { PresetBar, ChosenBar, CutShortBar, BarKinds };

/// The axis holds logarithms: a logarithmic one would hide all bars at a count of 0.
double barLength(const ComparisonChart::Row& row) {
    return row.count ? std::log10(static_cast<double>(std::max<std::int64_t>(1, row.count->validatedPaths)))
                     : 0;
}

QString powerOfTen(int exponent) {
    if (exponent <= 2) {
        return QString::number(std::pow(10, exponent));
    }
    QString text = "10";
    for (const QChar digit : QString::number(exponent)) {
        text += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    }
    return text;
}

} // namespace

ComparisonChart::ComparisonChart(QWidget* parent)
    : QChartView(parent), bars_(new QHorizontalStackedBarSeries), paths_(new QCategoryAxis),
      places_(new QValueAxis) {
    for (const auto& preset : thesis::solvePresets()) {
        rows_.push_back({preset.title, preset.options});
    }
    rows_.push_back({tr("Your choice")});
    for (int kind = 0; kind < BarKinds; ++kind) {
        auto* set = new QBarSet({});
        set->append(QList<qreal>(std::ssize(rows_), 0));
        bars_->append(set);
    }
    bars_->setBarWidth(0.28);
    paths_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    paths_->setTruncateLabels(false);
    paths_->setGridLineVisible(false);
    chart()->addSeries(bars_);
    chart()->addAxis(paths_, Qt::AlignBottom);
    chart()->addAxis(places_, Qt::AlignLeft);
    bars_->attachAxis(paths_);
    bars_->attachAxis(places_);
    places_->hide();
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setViewportUpdateMode(FullViewportUpdate);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAccessibleName(tr("Validated paths"));
    connect(&look::Theme::current(), &look::Theme::changed, this, &ComparisonChart::applyTheme);
    applyTheme();
    showCounts();
}

void ComparisonChart::applyTheme() {
    const look::Colours& colours = look::colours();
    const std::array fills{look::blend(colours.surface, colours.muted, 0.8F), colours.accent,
                           look::blend(colours.surface, colours.muted, 0.35F)};
    for (int kind = 0; kind < BarKinds; ++kind) {
        bars_->barSets()[kind]->setBrush(fills[kind]);
        bars_->barSets()[kind]->setPen(QPen(Qt::NoPen));
    }
    setBackgroundBrush(colours.surface);
    paths_->setLabelsFont(QApplication::font());
    paths_->setLabelsColor(colours.muted);
    paths_->setLinePen(QPen(colours.border, 1));
    setMinimumHeight(static_cast<int>(rows_.size() + 1) * QFontMetrics(QApplication::font()).height() * 8 /
                     5);
}

void ComparisonChart::compare(const Instance& instance, const thesis::SolveOptions& chosen) {
    const bool isNew = std::exchange(instance_, instance) != instance;
    rows_.back() = {rows_.back().title, chosen};
    for (Row& row : rows_) {
        if (isNew) {
            row.count.reset();
        } else if (row.count && row.options == chosen) {
            rows_.back().count = row.count;
        }
    }
    countNext();
}

void ComparisonChart::countNext() {
    showCounts();
    counter_.cancel();
    const auto next = std::find_if(rows_.rbegin(), rows_.rend(), [](const Row& row) { return !row.count; });
    if (next != rows_.rend()) {
        counting_ = next->options;
        const auto count = [this, instance = instance_, options = counting_](const Budget& budget) {
            return [this, counted = thesis::solve(instance, options, budget)] { takeCount(counted); };
        };
        counter_.start(count, {.memoryBytes = std::size_t{128} << 20U,
                               .deadline = Budget::Clock::now() + std::chrono::seconds(10)});
    }
}

void ComparisonChart::takeCount(const thesis::CountedSolution& count) {
    for (Row& row : rows_) {
        if (row.options == counting_) {
            row.count = count;
        }
    }
    countNext();
}

void ComparisonChart::showCounts() {
    int decades = 3;
    QStringList spoken;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const Row& row = rows_[index];
        const int place = static_cast<int>(rows_.size() - 1 - index);
        const BarKind finished = place == 0 ? ChosenBar : PresetBar;
        const BarKind shown = row.count && row.count->solution.interruption ? CutShortBar : finished;
        for (int kind = 0; kind < BarKinds; ++kind) {
            bars_->barSets()[kind]->replace(place, kind == shown ? barLength(row) : 0);
        }
        decades = std::max(decades, static_cast<int>(std::ceil(barLength(row))));
        spoken << row.title + ": " + countText(row);
    }
    for (const QString& label : paths_->categoriesLabels()) {
        paths_->remove(label);
    }
    for (int exponent = decades > 6 ? 2 : 1; exponent <= decades; exponent += decades > 6 ? 2 : 1) {
        paths_->append(powerOfTen(exponent), exponent);
    }
    paths_->setRange(0, 1.06 * decades); // With room for the last label.
    places_->setRange(-0.35, static_cast<double>(rows_.size()) - 0.2);
    setAccessibleDescription(spoken.join(u'\n'));
    viewport()->update();
    emit counted();
}

QString ComparisonChart::whyBestIsBeaten() const {
    const auto rowOf = [this](const char* preset) -> const Row& {
        return *std::find_if(
            rows_.begin(), rows_.end(),
            [options = thesis::solvePreset(preset)](const Row& row) { return row.options == options; });
    };
    const Row& best = rowOf("best");
    for (const Row* rival : {&rowOf("fewer-starts"), &rowOf("redundant-paths")}) {
        if (best.count && rival->count && !rival->count->solution.interruption &&
            best.count->validatedPaths > rival->count->validatedPaths) {
            return tr("Here “%1” checks more paths than “%2”. Its Babysitting begins with two trips, each "
                      "from many positions. That can end a search early, but here it costs more than it "
                      "saves.")
                .arg(best.title, rival->title);
        }
    }
    return {};
}

QString ComparisonChart::countText(const Row& row) const {
    if (!row.count) {
        return tr("counting…");
    }
    const QString number = QLocale().toString(static_cast<qlonglong>(row.count->validatedPaths));
    return row.count->solution.interruption ? tr("stopped at %1").arg(number) : number;
}

// Each bar has its name and its number above it, which leaves the whole width to the bars.
void ComparisonChart::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    const QRectF plot = chart()->plotArea();
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const auto place = static_cast<double>(rows_.size() - 1 - index);
        QFont font = QApplication::font();
        font.setWeight(place == 0 ? QFont::DemiBold : QFont::Normal);
        const QFontMetricsF metrics(font);
        const double baseline =
            chart()->mapToPosition({0, place + bars_->barWidth() / 2}).y() - metrics.descent() - 1;
        const QString count = countText(rows_[index]);
        const double countLeft = plot.right() - metrics.horizontalAdvance(count);
        painter->setFont(font);
        painter->setPen(look::colours().text);
        painter->drawText(QPointF(countLeft, baseline), count);
        painter->drawText(
            QPointF(plot.left(), baseline),
            metrics.elidedText(rows_[index].title, Qt::ElideRight, countLeft - plot.left() - 8));
    }
}

} // namespace patrol::teaching

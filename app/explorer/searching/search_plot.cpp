// Keeps a few hundred samples however long the search, and draws them.
#include "search_plot.h"

#include "explorer/catalogue/chart_look.h"
#include "explorer/look/theme.h"

#include <QLineSeries>
#include <QValueAxis>

namespace patrol::searching {
namespace {

constexpr int scaleGap = 4;

} // namespace

QPen penOf(Curve curve) {
    const look::Colours& colours = look::colours();
    if (curve == Curve::Found) {
        return {colours.good, 2};
    }
    return curve == Curve::Decided ? QPen(colours.muted, 1.3) : QPen(colours.warning, 1.3, Qt::DashLine);
}

SearchPlot::SearchPlot(QWidget* parent) : QChartView(parent), time_(new QValueAxis), counts_(new QValueAxis) {
    setAccessibleName(tr("Found, decided and pending against time"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setRenderHint(QPainter::Antialiasing);
    chart()->addAxis(time_, Qt::AlignBottom);
    chart()->addAxis(counts_, Qt::AlignLeft);
    counts_->setTitleText(tr("Instances"));
    for (const Curve curve : {Curve::Pending, Curve::Decided, Curve::Found}) {
        auto* series = new QLineSeries;
        chart()->addSeries(series);
        series->attachAxis(time_);
        series->attachAxis(counts_);
        curves_[static_cast<int>(curve)] = series;
    }
    connect(&look::Theme::current(), &look::Theme::changed, this, &SearchPlot::restyle);
    setAxesShown(false);
}

void SearchPlot::clear() {
    samples_.clear();
    spacing_ = std::chrono::milliseconds(1);
    redraw();
}

void SearchPlot::add(const SearchProgress& progress) {
    constexpr std::size_t mostSamples = 240;
    constexpr std::chrono::milliseconds drawingPace{190};
    if (samples_.empty() && progress.elapsed < 2 * drawingPace) {
        samples_.emplace_back(); // Not resumed, so it began at nothing.
    } else if (samples_.size() > 1 &&
               samples_.back().elapsed - samples_[samples_.size() - 2].elapsed < spacing_) {
        samples_.pop_back();
    }
    samples_.push_back(progress);
    if (samples_.size() > mostSamples) {
        for (std::size_t kept = 0; kept <= mostSamples / 2; ++kept) {
            samples_[kept] = samples_[2 * kept];
        }
        samples_.resize(mostSamples / 2 + 1);
        spacing_ = (progress.elapsed - samples_.front().elapsed) / static_cast<int>(samples_.size());
    }
    if (progress.elapsed - drawnAt_ >= drawingPace) {
        redraw();
    }
}

void SearchPlot::redraw() {
    using std::chrono::milliseconds;
    drawnAt_ = samples_.empty() ? milliseconds(0) : samples_.back().elapsed;
    const bool inMinutes = drawnAt_ > std::chrono::minutes(5);
    const double unit = inMinutes ? 60'000 : 1000;
    std::array<QList<QPointF>, 3> points;
    double most = 1;
    for (const SearchProgress& sample : samples_) {
        const double time = static_cast<double>(sample.elapsed.count()) / unit;
        points[0] << QPointF(time, static_cast<double>(sample.found));
        points[1] << QPointF(time, static_cast<double>(sample.decided));
        points[2] << QPointF(time, static_cast<double>(sample.pending));
        most = std::max({most, points[0].last().y(), points[1].last().y(), points[2].last().y()});
    }
    const double now = std::max(0.001, static_cast<double>(drawnAt_.count()) / unit);
    catalogue::fitCountAxis(*counts_, most, 4);
    if (axesShown_) {
        catalogue::fitCountAxis(*time_, now, 10);
        //: A time on an axis; %.0f is the number.
        time_->setLabelFormat(inMinutes ? tr("%.0f min") : tr("%.0f s"));
        chart()->setMargins({4, 6, 4, 0});
    } else {
        time_->setRange(0, now);
        greatestCount_ = QLocale().toString(counts_->max(), 'f', 0);
        latestTime_ = (inMinutes ? tr("%L1 min") : tr("%L1 s")).arg(now, 0, 'f', now < 10 ? 1 : 0);
        const QFontMetrics metrics(scaleFont());
        chart()->setMargins({metrics.horizontalAdvance(greatestCount_) + scaleGap + 1, 3,
                             metrics.horizontalAdvance(latestTime_) + scaleGap, 3});
        viewport()->update();
    }
    for (std::size_t curve = 0; curve < curves_.size(); ++curve) {
        curves_[curve]->replace(points[curve]);
    }
}

void SearchPlot::setAxesShown(bool shown) {
    axesShown_ = shown;
    for (QValueAxis* axis : {time_, counts_}) {
        axis->setVisible(shown);
    }
    setSizePolicy(QSizePolicy::Expanding, shown ? QSizePolicy::Fixed : QSizePolicy::Ignored);
    restyle();
    redraw();
}

QSize SearchPlot::sizeHint() const {
    return {120, (axesShown_ ? 10 : 2) * fontMetrics().height()};
}

QSize SearchPlot::minimumSizeHint() const {
    return {1, 1};
}

QFont SearchPlot::scaleFont() const {
    QFont small = font();
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.75);
    return small;
}

void SearchPlot::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    if (axesShown_) {
        return;
    }
    const QRectF plot = chart()->plotArea();
    painter->setPen(look::colours().border);
    painter->drawPolyline(QPolygonF{plot.topLeft(), plot.bottomLeft(), plot.bottomRight()});
    painter->setFont(scaleFont());
    painter->setPen(look::colours().muted);
    const QRectF whole = chart()->rect();
    const QRectF left(whole.topLeft(), QPointF(plot.left() - scaleGap, whole.bottom()));
    painter->drawText(left, Qt::AlignRight | Qt::AlignTop, greatestCount_);
    painter->drawText(left, Qt::AlignRight | Qt::AlignBottom, QLocale().toString(0));
    painter->drawText(whole, Qt::AlignRight | Qt::AlignBottom, latestTime_);
}

void SearchPlot::restyle() {
    setBackgroundBrush(look::colours().surface);
    catalogue::styleChart(*chart());
    for (const Curve curve : {Curve::Found, Curve::Decided, Curve::Pending}) {
        curves_[static_cast<int>(curve)]->setPen(penOf(curve));
    }
    updateGeometry();
}

} // namespace patrol::searching

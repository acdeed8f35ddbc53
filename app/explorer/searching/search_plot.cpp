// Keeps a few hundred samples however long the search, and draws them.
#include "search_plot.h"

#include "explorer/catalogue/chart_look.h"
#include "explorer/look/theme.h"

#include <QLineSeries>
#include <QValueAxis>

namespace patrol::searching {

QPen penOf(Curve curve) {
    const look::Colours& colours = look::colours();
    if (curve == Curve::Found) {
        return {colours.good, 2};
    }
    return curve == Curve::Decided ? QPen(colours.muted, 1.3) : QPen(colours.warning, 1.3, Qt::DashLine);
}

SearchPlot::SearchPlot(QWidget* parent)
    : QChartView(parent), time_(new QValueAxis), left_(new QValueAxis), right_(new QValueAxis) {
    setAccessibleName(tr("Found, decided and pending against time"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setRenderHint(QPainter::Antialiasing);
    chart()->addAxis(time_, Qt::AlignBottom);
    chart()->addAxis(left_, Qt::AlignLeft);
    chart()->addAxis(right_, Qt::AlignRight);
    left_->setTitleText(tr("Found, pending"));
    right_->setTitleText(tr("Decided"));
    for (const Curve curve : {Curve::Pending, Curve::Decided, Curve::Found}) {
        auto* series = new QLineSeries;
        chart()->addSeries(series);
        series->attachAxis(time_);
        series->attachAxis(curve == Curve::Decided ? right_ : left_);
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
    double mostLeft = 1;
    double mostRight = 1;
    for (const SearchProgress& sample : samples_) {
        const double time = static_cast<double>(sample.elapsed.count()) / unit;
        points[0] << QPointF(time, static_cast<double>(sample.found));
        points[1] << QPointF(time, static_cast<double>(sample.decided));
        points[2] << QPointF(time, static_cast<double>(sample.pending));
        mostLeft = std::max({mostLeft, points[0].last().y(), points[2].last().y()});
        mostRight = std::max(mostRight, points[1].last().y());
    }
    const double now = std::max(0.001, static_cast<double>(drawnAt_.count()) / unit);
    if (axesShown_) {
        // Both sides get four steps, so that they share the grid.
        for (const auto& [axis, most] : {std::pair(left_, mostLeft), std::pair(right_, mostRight)}) {
            const double step = catalogue::roundStep(most / 4);
            catalogue::fitCountAxis(*axis, 4 * step, 4);
        }
        catalogue::fitCountAxis(*time_, now, 10);
        //: A time on an axis; %.0f is the number.
        time_->setLabelFormat(inMinutes ? tr("%.0f min") : tr("%.0f s"));
    } else {
        time_->setRange(samples_.empty() ? 0 : std::min(points[0].first().x(), now * 0.999), now);
        left_->setRange(-0.05 * mostLeft, 1.05 * mostLeft);
        right_->setRange(-0.05 * mostRight, 1.3 * mostRight);
    }
    for (std::size_t curve = 0; curve < curves_.size(); ++curve) {
        curves_[curve]->replace(points[curve]);
    }
}

void SearchPlot::setAxesShown(bool shown) {
    axesShown_ = shown;
    for (QValueAxis* axis : {time_, left_, right_}) {
        axis->setVisible(shown);
    }
    chart()->setMargins(shown ? QMargins(4, 6, 4, 0) : QMargins(1, 1, 1, 1));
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

void SearchPlot::restyle() {
    setBackgroundBrush(look::colours().surface);
    catalogue::styleChart(*chart());
    for (const Curve curve : {Curve::Found, Curve::Decided, Curve::Pending}) {
        curves_[static_cast<int>(curve)]->setPen(penOf(curve));
    }
    updateGeometry();
}

} // namespace patrol::searching

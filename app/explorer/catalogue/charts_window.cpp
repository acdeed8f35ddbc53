// Counts the rows for the chart in sight, in the background.
#include "charts_window.h"

#include "bar_chart.h"
#include "explorer/look/widgets.h"
#include "panel_parts.h"

#include <QBoxLayout>
#include <QSpinBox>
#include <QTabBar>

namespace patrol::catalogue {

ChartsWindow::ChartsWindow(QWidget* parent)
    : QDialog(parent), tabs_(new QTabBar), station_(new QSpinBox), chart_(new BarChart),
      standing_(look::paragraph({}, look::TextRole::Muted)) {
    setWindowTitle(tr("Charts"));
    tabs_->setAccessibleName(tr("Chart"));
    tabs_->setExpanding(false);
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->addTab(tr("Up to each roof"));
    tabs_->addTab(tr("Waiting times"));
    tabs_->addTab(tr("Cycle lengths"));
    station_->setAccessibleName(tr("Station"));
    station_->setPrefix(tr("Station "));
    auto* exportButton = new QPushButton(look::icon(look::Icon::Export), tr("&Export…"));
    exportButton->setObjectName("exportChart");
    exportButton->setAutoDefault(false);
    chart_->setMinimumSize(440, 260);

    auto* top = new QHBoxLayout;
    top->addWidget(tabs_);
    top->addStretch();
    top->addWidget(station_);

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(standing_, 1);
    bottom->addWidget(exportButton);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(onCard(chart_, {4, 4, 4, 4}), 1);
    layout->addLayout(bottom);
    resize(640, 460);

    connect(tabs_, &QTabBar::currentChanged, this, &ChartsWindow::recount);
    connect(station_, &QSpinBox::valueChanged, this, &ChartsWindow::recount);
    connect(chart_, &BarChart::chosen, this, &ChartsWindow::chosen);
    connect(exportButton, &QPushButton::clicked, this, [this] { emit exportRequested(chart_->chart()); });
}

void ChartsWindow::setRows(const SharedShelf& shelf, const Standing& standing) {
    standing_->setText(standing.summary() + u'\n' + tr("Click a bar to filter the catalogue."));
    const QString subject =
        standing.space ? tr("m = %1 · %2").arg(standing.space->m).arg(standing.extent()) : QString();
    const bool changed = shelf_ != shelf || subject_ != subject;
    shelf_ = shelf;
    subject_ = subject;
    if (changed && !counting_.isRunning()) {
        recount();
    }
}

void ChartsWindow::setChosen(const std::optional<Band>& band) {
    chart_->setChosen(band);
}

void ChartsWindow::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    recount();
}

void ChartsWindow::recount() {
    if (!isVisible()) {
        return;
    }
    const auto kind = static_cast<Measure::Kind>(tabs_->currentIndex());
    const bool byStation = kind == Measure::Kind::WaitingTime;
    station_->setVisible(byStation);
    const Measure measure{kind, byStation ? station_->value() : 0};
    counting_.start([this, measure, shelf = shelf_](const Budget&) -> jobs::Job::Finish {
        Station last = 1;
        for (const Entry* entry : shelf->entries()) {
            last = std::max(last, entry->row.instance.m());
        }
        return [this, measure, shelf, last, bars = histogramOf(*shelf, measure)] {
            chart_->setBars(measure, bars, subject_);
            station_->setMaximum(last);
            if (shelf != shelf_) {
                recount();
            }
        };
    });
}

} // namespace patrol::catalogue

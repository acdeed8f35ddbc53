// Its widgets are reused, so that an answer that follows a drag does not flicker.
#include "map_panel.h"

#include "bracket_bar.h"
#include "explorer/look/numbers.h"
#include "map_wording.h"
#include "scrolling_sheet.h"
#include "speed_chart.h"

#include <QVBoxLayout>

namespace patrol::verdict {

MapPanel::MapPanel(QWidget* parent)
    : look::Card(parent), heading_(look::paragraph({}, look::TextRole::Heading)), reason_(look::paragraph()),
      useSpeed_(new QPushButton), useRobots_(new QPushButton),
      timetable_(look::primaryButton(tr("Timetable…"))), bracket_(look::paragraph({}, look::TextRole::Muted)),
      bar_(new BracketBar),
      chartHeading_(look::paragraph(tr("With more or fewer robots"), look::TextRole::Heading)),
      chart_(new SpeedChart), note_(look::paragraph({}, look::TextRole::Muted)),
      keepTrying_(new QPushButton(tr("Keep trying"))), stop_(new QPushButton(tr("Stop"))) {
    setObjectName("mapWhy");
    reason_->setObjectName("mapReason");
    bracket_->setObjectName("bracket");
    useSpeed_->setObjectName("useSpeed");
    useRobots_->setObjectName("useRobots");
    timetable_->setObjectName("timetable");
    keepTrying_->setObjectName("keepPlanning");
    stop_->setObjectName("stopPlanning");
    timetable_->setIcon(look::icon(look::Icon::Table));
    timetable_->setToolTip(tr("See the timetable, and save it for printing or for a spreadsheet"));
    keepTrying_->setToolTip(tr("Plan again, with no time limit"));

    auto* contents = new QWidget;
    auto* column = new QVBoxLayout(contents);
    column->setContentsMargins(8, 6, 8, 6);
    column->setSpacing(8);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{heading_, reason_, timetable_, useSpeed_, useRobots_, bar_, bracket_,
                                         keepTrying_, stop_, chartHeading_, chart_}) {
        column->addWidget(widget);
    }
    column->addStretch();
    column->addWidget(note_);

    fillScrolling(this, contents, tr("Why"));
    setMinimumWidth(190);

    connect(useSpeed_, &QPushButton::clicked, this, [this] {
        emit fleetChosen(analysis_.map.robots, analysis_.otherSpeed().value_or(analysis_.map.speed));
    });
    connect(useRobots_, &QPushButton::clicked, this, [this] {
        emit fleetChosen(analysis_.otherFleet.value_or(analysis_.map.robots), analysis_.map.speed);
    });
    connect(chart_, &SpeedChart::chosen, this, &MapPanel::fleetChosen);
    connect(timetable_, &QPushButton::clicked, this, &MapPanel::timetableWanted);
    connect(keepTrying_, &QPushButton::clicked, this, &MapPanel::keepTryingWanted);
    connect(stop_, &QPushButton::clicked, this, &MapPanel::stopWanted);
    slow_.setSingleShot(true);
    slow_.setInterval(std::chrono::milliseconds(600));
    connect(&slow_, &QTimer::timeout, stop_, &QWidget::show);
    setAnalysis({.fault = MapFault(), .finished = true});
}

QSize MapPanel::sizeHint() const {
    return {16 * fontMetrics().height(), 200};
}

void MapPanel::expect(const Map& map) {
    chart_->setMap(map);
}

void MapPanel::setAnalysis(const MapAnalysis& analysis) {
    const bool isNew = analysis.map != analysis_.map;
    analysis_ = analysis;
    heading_->setText(MapWording::heading(analysis));
    reason_->setText(MapWording::reason(analysis));
    showOffers();
    bar_->setVisible(analysis.bracket && !isBrief_);
    bracket_->setVisible(analysis.bracket && !isBrief_);
    if (analysis.bracket) {
        bar_->setBracket(*analysis.bracket, analysis.map.speed);
        bracket_->setText(MapWording::bracket(*analysis.bracket) + u'.' +
                          (analysis.noFleetIsEnough ? u' ' + tr("Four robots are too few.") : QString()));
    }
    chart_->setMap(analysis.fault ? std::nullopt : std::optional(analysis.map));
    chart_->setHidden(analysis.fault.has_value());
    chartHeading_->setHidden(analysis.fault.has_value());
    note_->setText(tr("“Critical” and Show me why are for the ordinary line with two robots."));
    keepTrying_->setVisible(analysis.interruption && analysis.interruption != Interruption::OutOfMemory);
    if (analysis.finished || isNew) {
        slow_.stop();
        stop_->hide();
    }
    if (!analysis.finished && !slow_.isActive()) {
        slow_.start();
    }
}

void MapPanel::setBrief() {
    isBrief_ = true;
    note_->hide();
    setAnalysis(MapAnalysis(analysis_));
}

void MapPanel::showOffers() {
    const std::optional<Decimal> speed = analysis_.otherSpeed();
    const std::optional<int> robots = analysis_.otherFleet;
    timetable_->setVisible(analysis_.hasSchedule() && !isBrief_);
    useSpeed_->setVisible(speed.has_value());
    useRobots_->setVisible(robots.has_value());
    if (speed) {
        useSpeed_->setText((analysis_.hasSchedule() ? tr("Slow down to %1") : tr("Speed up to %1"))
                               .arg(look::localText(*speed)));
    }
    if (robots) {
        useRobots_->setText(tr("Use %n robot(s)", nullptr, *robots));
    }
}

} // namespace patrol::verdict

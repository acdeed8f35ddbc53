// The Why panel of a map: the reason, the ways out, and the slowest speed.
#pragma once

#include "explorer/look/widgets.h"
#include "map_analysis.h"

#include <QTimer>

namespace patrol::verdict {

class BracketBar;
class SpeedChart;

class MapPanel : public look::Card {
    Q_OBJECT

public:
    explicit MapPanel(QWidget* parent = nullptr);

    void setAnalysis(const MapAnalysis& analysis);
    /// As soon as the map is edited, so that no work goes on for the one before.
    void expect(const Map& map);
    /// For a slide: without the timetable's button and the fine print, so that the chart is in sight.
    void setBrief();

    QSize sizeHint() const override;

signals:
    void fleetChosen(int robots, patrol::Decimal speed);
    void timetableWanted();
    void keepTryingWanted();
    void stopWanted();

private:
    void showOffers();

    MapAnalysis analysis_;
    QLabel* heading_;
    QLabel* reason_;
    QPushButton* useSpeed_;
    QPushButton* useRobots_;
    QPushButton* timetable_;
    QLabel* bracket_;
    BracketBar* bar_;
    QLabel* chartHeading_;
    SpeedChart* chart_;
    QLabel* note_;
    QPushButton* keepTrying_;
    QPushButton* stop_;
    QTimer slow_;
    bool isBrief_ = false;
};

} // namespace patrol::verdict

// The chart of a map's slowest speed against the number of robots. It works in the background, while it is
// in sight.
#pragma once

#include "explorer/jobs/job.h"
#include "figures/export/fleet_speeds.h"

#include <QTimer>
#include <QWidget>

namespace patrol::verdict {

class SpeedChart : public QWidget {
    Q_OBJECT

public:
    explicit SpeedChart(QWidget* parent = nullptr);

    /// Cheap, and starts over only if more than the robots and their speed has changed.
    void setMap(const std::optional<Map>& map);
    /// What is known of that map so far.
    figures::FleetSpeeds speeds() const { return isStale_ ? figures::FleetSpeeds() : speeds_; }
    bool isWorking() const { return pause_.isActive() || job_.isRunning(); }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// A bar was clicked, or chosen with Enter or Space: so many robots have a schedule at this speed.
    void chosen(int robots, patrol::Decimal speed);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void startWork();
    void showSpeeds(const figures::FleetSpeeds& speeds);
    QString describe(int robots) const;
    void choose(int robots);
    double zoom() const;
    QRectF columnOf(int robots) const;
    std::optional<int> robotsAt(QPointF point) const;

    std::optional<Map> map_;
    figures::FleetSpeeds speeds_;
    bool isStale_ =
        false; ///< The bars are an earlier map's, and stay faintly so that a drag does not flicker.
    bool isDone_ = false;
    QString problem_;
    QRectF plot_; ///< As last painted.
    std::optional<int> hovered_;
    int focused_ = 1;
    QTimer pause_;
    jobs::Job job_;
};

} // namespace patrol::verdict

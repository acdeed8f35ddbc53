// The time that the pictures share. On a map it is continuous, and a step is just a round stretch of it.
#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <cmath>
#include <optional>

namespace patrol::views {

/// Its timer runs only while something moves.
class Clock : public QObject {
    Q_OBJECT

public:
    static constexpr double usualSpeed = 1.5;

    explicit Clock(QObject* parent = nullptr);

    /// From 0 to `duration()`.
    double time() const { return time_; }
    double duration() const { return duration_; }
    bool isContinuous() const { return stride_.has_value(); }
    double stepLength() const { return stride_.value_or(1); }
    /// The last whole step passed.
    int step() const { return static_cast<int>(time_ / stepLength() + 1e-9); }
    int steps() const { return static_cast<int>(std::ceil(duration_ / stepLength() - 1e-9)); }
    /// A cycle loops; an open path stops at its end. The time is kept if it still fits. With a stride for its
    /// steps, time is continuous.
    void setRoute(double duration, bool loops, std::optional<double> stride = {});

    /// Stays true while there is no route, so that the next one plays.
    bool isPlaying() const { return playing_; }
    void setPlaying(bool playing);
    /// In steps a second.
    double speed() const { return speed_; }
    void setSpeed(double speed);
    /// Holds the clock still while nobody can see it, or while the user scrubs.
    void setHeld(bool held);
    bool isTicking() const { return timer_.isActive(); }

    void seek(double time);
    /// Pauses, and moves there in a fraction of a second.
    void glideTo(double time);
    /// After scrubbing: glides to the nearest whole step, unless time is continuous.
    void settle();
    /// Glides to the whole step that many ahead, or behind.
    void stepBy(int steps);

signals:
    void timeChanged();
    void routeChanged();
    void playingChanged(bool playing);
    void speedChanged(double speed);

private:
    void tick();
    void moveTo(double time);
    void updateTimer();

    QTimer timer_;
    QElapsedTimer sinceTick_;
    double time_ = 0;
    double speed_ = usualSpeed;
    std::optional<double> glide_; ///< The signed distance still to go.
    double duration_ = 0;
    std::optional<double> stride_;
    bool loops_ = true;
    bool playing_ = false;
    bool held_ = false;
};

} // namespace patrol::views

// The time that the pictures share, in steps.
#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <optional>

namespace patrol::views {

/// Its timer runs only while something moves.
class Clock : public QObject {
    Q_OBJECT

public:
    static constexpr double usualSpeed = 1.5;

    explicit Clock(QObject* parent = nullptr);

    /// From 0 to `steps()`.
    double time() const { return time_; }
    /// The last whole step passed.
    int step() const { return static_cast<int>(time_); }
    int steps() const { return steps_; }
    /// A cycle loops; an open path stops at its end. The time is kept if it still fits.
    void setRoute(int steps, bool loops);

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
    int steps_ = 0;
    bool loops_ = true;
    bool playing_ = false;
    bool held_ = false;
};

} // namespace patrol::views

// Advances by measured time, so that a late frame does not slow the robots.
#include "clock.h"

#include <algorithm>
#include <cmath>

namespace patrol::views {

Clock::Clock(QObject* parent) : QObject(parent) {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(std::chrono::milliseconds(16));
    connect(&timer_, &QTimer::timeout, this, &Clock::tick);
}

void Clock::setRoute(int steps, bool loops) {
    if (steps == steps_ && loops == loops_) {
        return;
    }
    steps_ = steps;
    loops_ = loops;
    emit routeChanged();
    seek(time_ + glide_.value_or(0));
}

void Clock::setPlaying(bool playing) {
    if (playing == playing_) {
        return;
    }
    playing_ = playing;
    if (playing) {
        seek(!loops_ && time_ >= steps_ ? 0 : time_);
    }
    updateTimer();
    emit playingChanged(playing);
}

void Clock::setSpeed(double speed) {
    if (speed != speed_) {
        speed_ = speed;
        emit speedChanged(speed);
    }
}

void Clock::setHeld(bool held) {
    held_ = held;
    updateTimer();
}

void Clock::seek(double time) {
    glide_.reset();
    moveTo(time);
    updateTimer();
}

void Clock::glideTo(double time) {
    setPlaying(false);
    if (held_ || steps_ == 0) {
        return seek(time);
    }
    glide_ = time - time_;
    updateTimer();
}

void Clock::stepBy(int steps) {
    const double from = glide_ ? std::round(time_ + *glide_) : time_;
    const double target = (steps > 0 ? std::floor(from) : std::ceil(from)) + steps;
    glideTo(loops_ ? target : std::clamp<double>(target, 0, steps_));
}

void Clock::tick() {
    const double seconds = static_cast<double>(sinceTick_.restart()) / 1000;
    if (!glide_) {
        moveTo(time_ + seconds * speed_);
        setPlaying(playing_ && (loops_ || time_ < steps_));
        return;
    }
    constexpr double glideSpeed = 6;
    const double stride = seconds * glideSpeed * std::max(1.0, 2 * std::abs(*glide_));
    if (stride >= std::abs(*glide_)) {
        // Rounding errors must not leave the time just short of a whole step.
        return seek(std::round((time_ + *glide_) * 1024) / 1024);
    }
    const double move = std::copysign(stride, *glide_);
    *glide_ -= move;
    moveTo(time_ + move);
}

void Clock::moveTo(double time) {
    time = loops_ && steps_ > 0 ? time - steps_ * std::floor(time / steps_)
                                : std::clamp<double>(time, 0, steps_);
    if (time != time_) {
        time_ = time;
        emit timeChanged();
    }
}

void Clock::updateTimer() {
    if (held_ || steps_ == 0 || (!playing_ && !glide_)) {
        timer_.stop();
    } else if (!timer_.isActive()) {
        sinceTick_.start();
        timer_.start();
    }
}

} // namespace patrol::views

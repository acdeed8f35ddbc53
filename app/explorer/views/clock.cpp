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

void Clock::setRoute(double duration, bool loops, std::optional<double> stride) {
    if (duration == duration_ && loops == loops_ && stride == stride_) {
        return;
    }
    duration_ = duration;
    stride_ = stride;
    loops_ = loops;
    // First, since the old time may be billions of the new steps.
    seek(time_ + glide_.value_or(0));
    emit routeChanged();
}

void Clock::setPlaying(bool playing) {
    if (playing == playing_) {
        return;
    }
    playing_ = playing;
    if (playing) {
        seek(!loops_ && time_ >= duration_ ? 0 : time_);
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
    if (held_ || duration_ == 0) {
        return seek(time);
    }
    glide_ = time - time_;
    updateTimer();
}

void Clock::settle() {
    if (!isContinuous()) {
        glideTo(std::round(time_));
    }
}

void Clock::stepBy(int steps) {
    const double now = (time_ + glide_.value_or(0)) / stepLength();
    const double from = glide_ || std::abs(now - std::round(now)) < 1e-9 ? std::round(now) : now;
    const double target = ((steps > 0 ? std::floor(from) : std::ceil(from)) + steps) * stepLength();
    // A lap that is no whole number of steps ends in a short one.
    const double end =
        loops_ && time_ == 0 && steps < 0 ? (this->steps() + steps) * stepLength() - duration_ : target;
    glideTo(loops_ && !isContinuous() ? target
            : end < 0 && loops_       ? end
                                      : std::clamp(target, 0.0, duration_));
}

void Clock::tick() {
    const double seconds = static_cast<double>(sinceTick_.restart()) / 1000;
    if (!glide_) {
        moveTo(time_ + seconds * speed_ * stepLength());
        setPlaying(playing_ && (loops_ || time_ < duration_));
        return;
    }
    constexpr double glideSpeed = 6;
    const double stride = seconds * glideSpeed * std::max(stepLength(), 2 * std::abs(*glide_));
    if (stride >= std::abs(*glide_)) {
        // Rounding errors must not leave the time just short of a whole step.
        const double end = time_ + *glide_;
        const double whole = std::round(end / stepLength()) * stepLength();
        const double near = 1e-6 * stepLength();
        return seek(std::abs(end - duration_) < near ? duration_
                    : std::abs(end - whole) < near   ? whole
                                                     : end);
    }
    const double move = std::copysign(stride, *glide_);
    *glide_ -= move;
    moveTo(time_ + move);
}

void Clock::moveTo(double time) {
    time = loops_ && duration_ > 0 ? time - duration_ * std::floor(time / duration_)
                                   : std::clamp(time, 0.0, duration_);
    if (time != time_) {
        time_ = time;
        emit timeChanged();
    }
}

void Clock::updateTimer() {
    if (held_ || duration_ == 0 || (!playing_ && !glide_)) {
        timer_.stop();
    } else if (!timer_.isActive()) {
        sinceTick_.start();
        timer_.start();
    }
}

} // namespace patrol::views

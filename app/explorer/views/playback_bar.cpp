// The controls under the pictures.
#include "playback_bar.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "figures/lettering.h"

#include <QApplication>
#include <QComboBox>
#include <QHBoxLayout>
#include <QSlider>

#include <cmath>

namespace patrol::views {
namespace {

constexpr int ticksInAStep = 100;

} // namespace

PlaybackBar::PlaybackBar(Clock& clock, QWidget* parent)
    : QWidget(parent), clock_(clock), play_(look::toolButton(look::Icon::Play, {})),
      slider_(new QSlider(Qt::Horizontal)), step_(look::label({}, look::TextRole::Muted)),
      speed_(new QComboBox) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    const auto add = [&](QToolButton* button, const char* name, auto act) {
        button->setObjectName(name);
        layout->addWidget(button);
        connect(button, &QToolButton::clicked, this, act);
    };
    add(look::toolButton(look::Icon::Restart, tr("Back to the start")), "restart",
        [this] { clock_.seek(0); });
    add(look::toolButton(look::Icon::StepBack, tr("One step back")), "stepBack",
        [this] { clock_.stepBy(-1); });
    add(play_, "play", [this] { clock_.setPlaying(!clock_.isPlaying()); });
    add(look::toolButton(look::Icon::Step, tr("One step forward")), "stepForward",
        [this] { clock_.stepBy(1); });
    play_->setAutoRaise(false);
    play_->setMinimumWidth(48);
    play_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    slider_->setObjectName("scrubber");
    slider_->setAccessibleName(tr("Time"));
    slider_->setSingleStep(ticksInAStep);
    slider_->setPageStep(5 * ticksInAStep);
    connectSlider();
    step_->setObjectName("stepLabel");
    step_->setAlignment(Qt::AlignCenter);

    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("Speed"));
    for (const double factor : {0.25, 0.5, 1.0, 2.0, 4.0, 8.0}) {
        speed_->addItem(tr("%L1×").arg(factor), factor * Clock::usualSpeed);
    }
    showSpeed();
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { clock_.setSpeed(speed_->currentData().toDouble()); });

    for (QWidget* widget : std::initializer_list<QWidget*>{slider_, step_, speed_}) {
        layout->addSpacing(8);
        layout->addWidget(widget, widget == slider_ ? 1 : 0);
    }
    connect(&clock, &Clock::routeChanged, this, &PlaybackBar::showRoute);
    connect(&look::Theme::current(), &look::Theme::changed, this, &PlaybackBar::showRoute);
    connect(&clock, &Clock::timeChanged, this, &PlaybackBar::showTime);
    connect(&clock, &Clock::playingChanged, this, &PlaybackBar::showPlaying);
    connect(&clock, &Clock::speedChanged, this, &PlaybackBar::showSpeed);
    showRoute();
    showPlaying();
}

void PlaybackBar::connectSlider() {
    connect(slider_, &QSlider::sliderPressed, this, [this] { clock_.setHeld(true); });
    connect(slider_, &QSlider::sliderReleased, this, [this] {
        clock_.setHeld(false);
        if (!clock_.isPlaying()) {
            clock_.settle();
        }
    });
    connect(slider_, &QSlider::actionTriggered, this, [this](int action) {
        const int distance = slider_->sliderPosition() - slider_->value();
        if (action == QSlider::SliderSingleStepAdd || action == QSlider::SliderSingleStepSub) {
            slider_->setSliderPosition(slider_->value());
            clock_.stepBy(action == QSlider::SliderSingleStepAdd ? 1 : -1);
        } else if (distance != 0) {
            // The very end of a lap is its start, where the handle would jump to.
            clock_.seek(std::min(slider_->sliderPosition(), slider_->maximum() - 1) * clock_.stepLength() /
                        ticksInAStep);
        }
    });
}

void PlaybackBar::changeSpeed(int direction) {
    speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + direction, 0, speed_->count() - 1));
}

QString PlaybackBar::textAt(double time) const {
    if (!clock_.isContinuous()) {
        return tr("Step %1 of %2").arg(static_cast<int>(time)).arg(clock_.steps());
    }
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(clock_.stepLength()))), 0, 6);
    const QLocale locale = figures::ungroupedLocale();
    return tr("Time %1 of %2")
        .arg(locale.toString(time, 'f', decimals), locale.toString(clock_.duration(), 'f', decimals));
}

void PlaybackBar::showRoute() {
    setEnabled(clock_.steps() > 0);
    slider_->setRange(0, qRound(clock_.duration() / clock_.stepLength() * ticksInAStep));
    // A fixed width keeps the slider from twitching, and the window from being laid out at every step.
    const QString widest = textAt(clock_.duration());
    const QFontMetrics metrics(QApplication::font());
    step_->setFixedSize(metrics.horizontalAdvance(widest) + 6, metrics.height() + 4);
    showTime();
}

void PlaybackBar::showTime() {
    if (!slider_->isSliderDown()) {
        slider_->setValue(qRound(clock_.time() / clock_.stepLength() * ticksInAStep));
    }
    step_->setText(clock_.steps() == 0 ? QString() : textAt(clock_.time()));
}

void PlaybackBar::showPlaying() {
    const QString name = clock_.isPlaying() ? tr("Pause") : tr("Play");
    play_->setIcon(look::icon(clock_.isPlaying() ? look::Icon::Pause : look::Icon::Play));
    play_->setToolTip(name);
    play_->setAccessibleName(name);
}

void PlaybackBar::showSpeed() {
    if (const int index = speed_->findData(clock_.speed()); index >= 0) {
        speed_->setCurrentIndex(index);
    }
}

} // namespace patrol::views

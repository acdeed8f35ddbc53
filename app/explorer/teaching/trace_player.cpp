#include "trace_player.h"

#include "explorer/look/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QSlider>

#include <limits>

namespace patrol::teaching {
namespace {

constexpr int mostFramesPerSecond = 20;

} // namespace

TracePlayer::TracePlayer(QWidget* parent)
    : QWidget(parent), play_(look::toolButton(look::Icon::Play, {})), frame_(new QSlider(Qt::Horizontal)),
      counter_(look::label({}, look::TextRole::Muted)), shown_(new QComboBox), speed_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    constexpr int allTheWay = std::numeric_limits<int>::max();
    const auto addJump = [&](look::Icon icon, const QString& title, const char* name, int paths) {
        QToolButton* button = look::toolButton(icon, title);
        button->setObjectName(name);
        connect(button, &QToolButton::clicked, this, [this, paths] { stepBy(paths); });
        row->addWidget(button);
    };
    addJump(look::Icon::Restart, tr("Back to the start (Home)"), "firstPath", -allTheWay);
    addJump(look::Icon::StepBack, tr("Previous path (Left)"), "previousPath", -1);
    row->addWidget(play_);
    addJump(look::Icon::Step, tr("Next path (Right)"), "nextPath", 1);
    addJump(look::Icon::Check, tr("Skip to the answer (End)"), "answer", allTheWay);
    play_->setObjectName("playPaths");
    play_->setAutoRaise(false);
    play_->setFixedWidth(48);
    play_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    connect(play_, &QToolButton::clicked, this, [this] { setPlaying(!isPlaying()); });

    frame_->setAccessibleName(tr("Path"));
    connect(frame_, &QSlider::valueChanged, this, &TracePlayer::showFrame);
    connect(frame_, &QSlider::sliderPressed, this, [this] { setPlaying(false); });
    counter_->setObjectName("pathCounter");
    counter_->setAlignment(Qt::AlignCenter);
    shown_->setObjectName("shownPaths");
    shown_->setAccessibleName(tr("Paths to stop at"));
    shown_->setToolTip(shown_->accessibleName());
    shown_->addItems({tr("All paths"), tr("Kept paths"), tr("Redundant paths")});
    speed_->setObjectName("pathSpeed");
    speed_->setAccessibleName(tr("Speed"));
    for (const int speed : {1, 4, 20, 200, 2000}) {
        speed_->addItem(tr("%L1 a second").arg(speed), speed);
    }
    connect(speed_, &QComboBox::currentIndexChanged, this, [this] { setPlaying(isPlaying()); });
    for (QWidget* widget : std::initializer_list<QWidget*>{frame_, counter_, shown_, speed_}) {
        widget->setFocusPolicy(widget == counter_ ? Qt::NoFocus
                                                  : Qt::TabFocus); // A click leaves the keys to the page.
        row->addSpacing(8);
        row->addWidget(widget, widget == frame_ ? 1 : 0);
    }
    connect(&timer_, &QTimer::timeout, this, [this] {
        advance(std::max(1, pathsPerSecond() / mostFramesPerSecond));
        if (isAtEnd()) {
            setPlaying(false);
        }
    });
    setPlaying(false);
}

void TracePlayer::setTrace(thesis::Trace trace) {
    setPlaying(false);
    trace_ = std::move(trace);
    const QSignalBlocker blocker(frame_);
    const int steps = static_cast<int>(trace_.steps.size());
    frame_->setRange(0, steps == 0 ? 0 : steps + 1);
    frame_->setPageStep(std::max(1, steps / 20));
    frame_->setValue(0);
    setEnabled(steps > 0);
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance(
                                  tr("%L1 of %L2 validated").arg(steps).arg(trace_.result.validatedPaths)) +
                              6);
    showFrame();
}

const thesis::Trace::Step* TracePlayer::step() const {
    return frame_->value() == 0 || isAtEnd() ? nullptr : &trace_.steps[frame_->value() - 1];
}

bool TracePlayer::isAtEnd() const {
    return frame_->value() == frame_->maximum();
}

int TracePlayer::stepsDone() const {
    return std::min(frame_->value(), static_cast<int>(trace_.steps.size()));
}

void TracePlayer::goTo(int step) {
    setPlaying(false);
    frame_->setValue(step + 1);
}

int TracePlayer::pathsPerSecond() const {
    return speed_->currentData().toInt();
}

void TracePlayer::setPlaying(bool playing) {
    if (playing && isEnabled()) {
        const bool starts = !isPlaying();
        timer_.start(1000 / std::min(pathsPerSecond(), mostFramesPerSecond));
        if (isAtEnd()) {
            frame_->setValue(0);
        }
        advance(starts ? 1 : 0);
    } else {
        timer_.stop();
    }
    play_->setIcon(look::icon(isPlaying() ? look::Icon::Pause : look::Icon::Play));
    play_->setAccessibleName(isPlaying() ? tr("Pause (Space)") : tr("Play (Space)"));
    play_->setToolTip(play_->accessibleName());
}

void TracePlayer::stepBy(int paths) {
    setPlaying(false);
    advance(paths);
}

void TracePlayer::advance(int paths) {
    const auto isShown =
        [shown = static_cast<Shown>(shown_->currentIndex())](const thesis::Trace::Step& candidate) {
            const bool isRedundant = candidate.better.has_value();
            return shown == Shown::All ||
                   (shown == Shown::Redundant ? isRedundant
                                              : !isRedundant && candidate.fate != thesis::Fate::Invalid);
        };
    const int direction = paths < 0 ? -1 : 1;
    int frame = frame_->value();
    while (paths != 0) {
        frame += direction;
        if (frame <= 0 || frame >= frame_->maximum()) {
            break;
        }
        paths -= isShown(trace_.steps[frame - 1]) ? direction : 0;
    }
    frame_->setValue(frame);
}

void TracePlayer::showFrame() {
    const std::int64_t total = trace_.result.validatedPaths;
    const std::int64_t done = step() != nullptr ? step()->validatedPaths : isAtEnd() ? total : 0;
    const bool isWhole = trace_.result.solution.feasibility != Feasibility::Undecided;
    counter_->setText(isWhole ? tr("%L1 of %L2 validated").arg(done).arg(total)
                              : tr("%L1 validated").arg(done));
    emit frameChanged();
}

} // namespace patrol::teaching

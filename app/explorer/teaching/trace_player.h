// Plays, steps and scrubs through a recording of Algorithm 1.
#pragma once

#include "thesis/trace.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace patrol::teaching {

/// Its frames are an opening, one for each step, and an ending.
class TracePlayer : public QWidget {
    Q_OBJECT

public:
    explicit TracePlayer(QWidget* parent = nullptr);

    const thesis::Trace& trace() const { return trace_; }
    /// Pauses at the opening; with no steps, the ending is the only frame.
    void setTrace(thesis::Trace trace);

    /// Nothing in the opening and the ending.
    const thesis::Trace::Step* step() const;
    bool isAtEnd() const;

    /// How many of the trace's steps have been shown.
    int stepsDone() const;
    /// Pauses at that step of the trace.
    void goTo(int step);

    bool isPlaying() const { return timer_.isActive(); }
    void setPlaying(bool playing);
    /// Pauses, and goes that many of the shown paths ahead, or back.
    void stepBy(int paths);

signals:
    void frameChanged();

private:
    enum class Shown { All, Kept, Redundant };

    void advance(int paths);
    void showFrame();
    int pathsPerSecond() const;

    thesis::Trace trace_;
    QTimer timer_;
    QToolButton* play_;
    QSlider* frame_;
    QLabel* counter_;
    QComboBox* shown_;
    QComboBox* speed_;
};

} // namespace patrol::teaching

// Play, pause, step, scrub and speed for a clock.
#pragma once

#include "clock.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace patrol::views {

class PlaybackBar : public QWidget {
    Q_OBJECT

public:
    explicit PlaybackBar(Clock& clock, QWidget* parent = nullptr);

    /// To the next speed on offer: 1 is faster, -1 slower.
    void changeSpeed(int direction);

private:
    void connectSlider();
    QString textAt(double time) const;
    void showRoute();
    void showTime();
    void showPlaying();
    void showSpeed();

    Clock& clock_;
    QToolButton* play_;
    QSlider* slider_;
    QLabel* step_;
    QComboBox* speed_;
};

} // namespace patrol::views

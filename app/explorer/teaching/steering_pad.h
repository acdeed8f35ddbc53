// Nine buttons, laid out like a position and its neighbours in the position graph, and the keys for them.
#pragma once

#include <QWidget>

#include <functional>
#include <optional>

class QKeyEvent;
class QToolButton;

namespace patrol::teaching {

/// By how many stations each robot moves.
struct Steering {
    int x = 0;
    int y = 0;

    friend bool operator==(Steering, Steering) = default;
};

/// The letters around S, the arrow keys, and the number pad with or without Num Lock.
std::optional<Steering> steeringFor(const QKeyEvent& event);

class SteeringPad : public QWidget {
    Q_OBJECT

public:
    explicit SteeringPad(QWidget* parent = nullptr);

    void markLegal(const std::function<bool(Steering)>& isLegal);

signals:
    void steered(patrol::teaching::Steering steering);

private:
    std::vector<QToolButton*> buttons_;
};

} // namespace patrol::teaching

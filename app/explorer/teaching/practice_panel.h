// Steering the robots until their path closes into a solution cycle: the panel, and what it draws on a board.
#pragma once

#include "board.h"
#include "explorer/jobs/job.h"
#include "explorer/look/widgets.h"
#include "hint.h"
#include "steering_pad.h"

class QVBoxLayout;

namespace patrol::teaching {

class MessagePanel;
struct Message;

/// It takes clicks in the board's position graph while it is not hidden.
class PracticePanel : public look::Card {
    Q_OBJECT

public:
    enum class Hints { Offered, Withheld };

    /// Adds itself to the board's panels.
    explicit PracticePanel(Board& board);

    /// Shows the panel, with an empty path.
    void start(const Instance& instance, Hints hints = Hints::Offered);
    /// Drops any hint that is still being looked for, so that another may have the board.
    void leave() { hints_.cancel(); }
    /// Says whether the key meant something here. Enter on a finished cycle is left to the page.
    bool handleKey(const QKeyEvent& event);
    /// Replays the cycle as far as it goes.
    void check(const Cycle& cycle);
    void say(const Message& message) { present(message); }

    const std::optional<Cycle>& solution() const { return solution_; }

    /// Each takes over the widget. The first is shown with a solution, under the message.
    void addReward(QWidget* widget);
    void addBelow(QWidget* widget);

signals:
    /// By steering.
    void solved();

private:
    void startOver();
    void steer(Steering steering);
    void moveTo(Position position);
    void undo();
    /// What Enter does: starts, or takes the hint.
    void confirm();
    void askForHint();
    void showHint(Hint hint);
    void present(const Message& message, bool showsHint = false);
    void draw();

    Board& board_;
    QVBoxLayout* column_;
    MessagePanel* message_;
    SteeringPad* pad_;
    QPushButton* undo_;
    QPushButton* hint_;
    QPushButton* startOver_;
    QWidget* reward_ = nullptr;

    Attempt attempt_;
    Position aim_; ///< Where the robots would start.
    std::optional<Cycle> solution_;
    std::vector<Position> plan_; ///< What is left of the last hint, while the student follows it.
    bool showsHint_ = false;
    jobs::Job hints_;
};

} // namespace patrol::teaching

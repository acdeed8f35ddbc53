// Try it yourself: the student steers the robots until their path closes into a solution cycle.
#pragma once

#include "explorer/jobs/job.h"
#include "hint.h"
#include "lesson_page.h"
#include "steering_pad.h"

class QPushButton;

namespace patrol::teaching {

class MessagePanel;
struct Message;

class PracticePage : public LessonPage {
    Q_OBJECT

public:
    explicit PracticePage(QWidget* parent = nullptr);

protected:
    void startAfresh() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeSidePanel();
    void steer(Steering steering);
    void moveTo(Position position);
    void undo();
    /// What Enter does: starts, takes the hint, or hands over the solution.
    void confirm();
    void askForHint();
    void showHint(Hint hint);
    void check(const QString& text);
    void present(const Message& message, bool showsHint = false);

    MessagePanel* message_;
    SteeringPad* pad_;
    QPushButton* undo_;
    QPushButton* hint_;
    QPushButton* startOver_;
    QPushButton* open_;
    QWidget* playback_;
    QLineEdit* pasted_;

    Attempt attempt_;
    Position aim_; ///< Where the robots would start.
    std::optional<Cycle> solution_;
    std::optional<Position> hinted_;
    std::vector<Position> plan_; ///< What is left of the last hint, while the student follows it.
    jobs::Job hints_;
};

} // namespace patrol::teaching

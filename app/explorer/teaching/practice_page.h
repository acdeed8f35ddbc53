// Try it yourself: the student steers the robots on any instance, or pastes a cycle to have it checked.
#pragma once

#include "lesson_page.h"

namespace patrol::teaching {

class PracticePanel;

class PracticePage : public LessonPage {
    Q_OBJECT

public:
    explicit PracticePage(QWidget* parent = nullptr);

protected:
    void startAfresh() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void handOver();
    void check(const QString& text);

    PracticePanel* panel_ = nullptr;
    QLineEdit* pasted_;
};

} // namespace patrol::teaching

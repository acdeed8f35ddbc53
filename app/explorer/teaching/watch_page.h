// Watch it solve: Algorithm 1 on the position graph, a path at a time.
#pragma once

#include "explorer/jobs/job.h"
#include "lesson_page.h"
#include "thesis/trace.h"

class QPushButton;

namespace patrol::teaching {

class ComparisonChart;
class MessagePanel;
class SwitchPanel;
class TraceGraph;
class TracePlayer;

class WatchPage : public LessonPage {
    Q_OBJECT

public:
    explicit WatchPage(QWidget* parent = nullptr);

protected:
    void startAfresh() override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeStoryCard();
    QWidget* makeChartCard();
    void showFrame();

    TraceGraph* graph_;
    QLabel* stageName_;
    MessagePanel* message_;
    QPushButton* open_;
    QPushButton* example_;
    ComparisonChart* chart_;
    SwitchPanel* switches_;
    TracePlayer* player_;
    bool isRecorded_ = false;
    jobs::Job recorder_;
};

} // namespace patrol::teaching

// Watch it solve: Algorithm 1 on the line and the position graph, a path at a time.
#pragma once

#include "explorer/jobs/job.h"
#include "lesson_page.h"

class QComboBox;
class QPushButton;

namespace patrol::teaching {

class ComparisonChart;
class MessagePanel;
class SwitchPanel;
class TracePlayer;
class TreeView;

class WatchPage : public LessonPage {
    Q_OBJECT

public:
    explicit WatchPage(QWidget* parent = nullptr);

protected:
    void startAfresh() override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makePictures();
    QWidget* makeStoryCard();
    QWidget* makeChartCard();
    void showPreset();
    void showFrame();
    /// On a narrow page the switches, once unfolded, take the tree's room.
    void shareRoom();

    TreeView* tree_;
    QWidget* treeCard_ = nullptr;
    QLabel* stageName_;
    MessagePanel* message_;
    QPushButton* open_;
    QPushButton* example_;
    QComboBox* presets_;
    ComparisonChart* chart_;
    SwitchPanel* switches_;
    TracePlayer* player_;
    bool isRecorded_ = false;
    jobs::Job recorder_;
};

} // namespace patrol::teaching

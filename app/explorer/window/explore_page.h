// The middle of the window: entry field and verdict, caption, pictures, the Why panel and playback.
#pragma once

#include "workbench.h"

#include <QWidget>

class QLabel;
class QSplitter;

namespace patrol::views {
class EditableLine;
class Pictures;
class PlaybackBar;
} // namespace patrol::views

namespace patrol::verdict {
class VerdictLabel;
class WhyPanel;
} // namespace patrol::verdict

namespace patrol::window {

class InstanceField;

class ExplorePage : public QWidget {
    Q_OBJECT

public:
    explicit ExplorePage(Workbench& workbench, QWidget* parent = nullptr);

    views::Pictures& pictures() const { return *pictures_; }
    views::PlaybackBar& playback() const { return *playback_; }
    QWidget& whyPanel() const;
    QSplitter& whySplitter() const { return *splitter_; }

    void focusField();
    /// Beside the entry field, in place of the verdict, until the next edit or Escape.
    void showMistake(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectLine();
    void connectWhyPanel();
    void refresh();

    Workbench& workbench_;
    InstanceField* field_;
    verdict::VerdictLabel* verdict_;
    QLabel* mistake_;
    views::EditableLine* line_;
    views::Pictures* pictures_;
    views::PlaybackBar* playback_;
    verdict::WhyPanel* why_;
    QSplitter* splitter_;
};

} // namespace patrol::window

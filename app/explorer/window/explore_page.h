// The middle of the window: entry field and verdict, caption, pictures, the Why panel and playback.
#pragma once

#include "workbench.h"

#include <QWidget>

class QAction;
class QLabel;
class QSplitter;

namespace patrol::views {
class Pictures;
class PlaybackBar;
} // namespace patrol::views

namespace patrol::mapping {
class MapBar;
class MapEditor;
} // namespace patrol::mapping

namespace patrol::verdict {
class VerdictLabel;
} // namespace patrol::verdict

namespace patrol::window {

class InstanceField;
class NoteBar;
class ReasonsPane;

class ExplorePage : public QWidget {
    Q_OBJECT

public:
    explicit ExplorePage(Workbench& workbench, QWidget* parent = nullptr);

    views::Pictures& pictures() const { return *pictures_; }
    views::PlaybackBar& playback() const { return *playback_; }
    mapping::MapEditor& editor() const { return *line_; }
    mapping::MapBar& mapBar() const { return *mapBar_; }
    /// Checkable: whether that bar is unfolded. It unfolds by itself for a map.
    QAction& mapBarAction() const { return *mapBarAction_; }
    QWidget& whyPanel() const;
    QSplitter& whySplitter() const { return *splitter_; }

    void focusField();
    /// Beside the entry field, in place of the verdict, until the next edit or Escape.
    void showMistake(const QString& message);
    /// Below the entry field, until it is closed or another entry is shown.
    void showNote(const QString& note);

signals:
    void timetableWanted();
    void argumentExportWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectGraph();
    void connectMapParts();
    void foldMapBar();
    void refresh();

    Workbench& workbench_;
    InstanceField* field_;
    verdict::VerdictLabel* verdict_;
    QLabel* mistake_;
    NoteBar* note_;
    mapping::MapBar* mapBar_;
    QAction* mapBarAction_;
    mapping::MapEditor* line_;
    views::Pictures* pictures_;
    views::PlaybackBar* playback_;
    ReasonsPane* reasons_;
    QSplitter* splitter_;
    bool showsMap_ = false;
    bool mapBarStays_ = false; ///< Once the user has asked for it or used it, it does not fold by itself.
};

} // namespace patrol::window

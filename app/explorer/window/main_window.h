// The window: it holds the parts, and shows one page at a time.
#pragma once

#include "edit_commands.h"
#include "file_commands.h"
#include "workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace patrol::teaching {
class TeachingPage;
}

namespace patrol::window {

class Presentation;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Lesson { Tour, Puzzles, Watch, Practice };

    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    Workbench& workbench() { return workbench_; }
    Workspace& workspace() const { return *workspace_; }
    FileCommands& files() { return files_; }
    EditCommands& edits() { return edits_; }

    /// What the command line gave: a file, or else an instance.
    void openArgument(const QString& argument);
    void showLesson(Lesson lesson);
    /// In the lesson that is open, which then tells no answer, or else as a preview.
    void showExample(const DocumentEntry& example);
    /// If a map is shown, says that `what` is for the thesis's line only, and returns true.
    bool needsEvenLine(const QString& what);
    void present();
    void showWorkspace();
    /// Closes the window and, if the user lets it, emits `restartRequested`.
    void restart();

signals:
    /// False while a lesson or the presentation has the window.
    void exploringChanged(bool exploring);
    void restartRequested();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showPage(QWidget* page);
    bool isPresenting() const;
    void holdUnseenClock();
    void showTitle();

    Workbench workbench_;
    QStackedWidget* pages_;
    Workspace* workspace_;
    FileCommands files_;
    EditCommands edits_;
    Presentation* presentation_ = nullptr;
    std::array<teaching::TeachingPage*, 4> lessons_{};
    Qt::WindowStates stateBeforePresenting_;
};

} // namespace patrol::window

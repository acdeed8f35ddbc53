// The row along the top of the window: the menus, and buttons for the commands most used.
#pragma once

#include "explorer/look/icons.h"

#include <QWidget>

class QActionGroup;
class QMenu;

namespace patrol::window {

class MainWindow;
struct Example;

class Menus : public QWidget {
    Q_OBJECT

public:
    explicit Menus(MainWindow& window);

private:
    using Act = std::function<void()>;

    /// A command that is always there.
    QAction* add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, const Act& act);
    /// One that acts on the explore page, and leaves its keys to the other pages.
    QAction* addToPage(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, const Act& act);
    /// One of several that exclude each other.
    QAction* addChoice(QMenu* menu, const QString& text, bool chosen, const Act& act);

    void fillFile(QMenu* menu);
    void fillRecent(QMenu* menu);
    void fillEdit(QMenu* menu);
    void fillSearch(QMenu* menu);
    void fillLearn(QMenu* menu);
    void addExamples(QMenu* menu, const std::vector<Example>& examples);
    void fillHelp(QMenu* menu);
    QWidget* makeButtons();

    // In map_menu.cpp.
    void fillMap(QMenu* menu);

    // In view_menu.cpp.
    void fillView(QMenu* menu);
    void fillPictures(QMenu* menu);
    void fillPlayback(QMenu* menu);
    void fillAppearance(QMenu* menu);
    void fillLanguage(QMenu* menu);

    MainWindow& window_;
    QActionGroup* onPage_;
    QMenu* examples_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    QAction* export_ = nullptr;
    QAction* present_ = nullptr;
    QAction* tour_ = nullptr;
    QAction* puzzles_ = nullptr;
    QWidget* glossary_ = nullptr;
};

} // namespace patrol::window

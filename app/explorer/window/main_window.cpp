// Composes the window, and handles what only a window is told: closing, drops, being hidden.
#include "main_window.h"

#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/mapping/map_table.h"
#include "explorer/searching/search_panel.h"
#include "explorer/teaching/practice_page.h"
#include "explorer/teaching/puzzle_page.h"
#include "explorer/teaching/tour_page.h"
#include "explorer/teaching/watch_page.h"
#include "instance_field.h"
#include "menus.h"
#include "placement.h"
#include "presentation.h"

#include <patrol/error.h>

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QRegularExpression>
#include <QStackedWidget>

namespace patrol::window {
namespace {

using teaching::TeachingPage;

/// The theme must be in place before the first widget is made.
QStackedWidget* makeThemedStack() {
    const Preferences preferences = Preferences::load();
    look::Theme::current().setChoice(preferences.theme);
    look::Theme::current().setTextSize(preferences.textSize);
    return new QStackedWidget;
}

TeachingPage* makePage(MainWindow::Lesson lesson) {
    switch (lesson) {
    case MainWindow::Lesson::Tour:
        return new teaching::TourPage;
    case MainWindow::Lesson::Puzzles:
        return new teaching::PuzzlePage;
    case MainWindow::Lesson::Watch:
        return new teaching::WatchPage;
    case MainWindow::Lesson::Practice:
        break;
    }
    return new teaching::PracticePage;
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), pages_(makeThemedStack()), workspace_(new Workspace(workbench_)),
      files_(workbench_.document(), workspace_->catalogue(), workspace_->search(), *this),
      edits_(workbench_, workspace_->page()) {
    pages_->addWidget(workspace_);
    setCentralWidget(pages_);
    setMenuWidget(new Menus(*this));
    setWindowIcon(look::applicationIcon());
    setAcceptDrops(true);

    const Preferences preferences = Preferences::load();
    placeWindow(*this, preferences.layout.geometry);
    workspace_->restoreLayout(preferences.layout);
    workbench_.stage().clock().setSpeed(preferences.speed);
    workbench_.stage().clock().setPlaying(true);

    connect(&workbench_.document(), &document::OpenDocument::fileStateChanged, this, &MainWindow::showTitle);
    connect(&workbench_.document(), &document::OpenDocument::modelReset, this, &MainWindow::showWorkspace);
    connect(&workspace_->catalogue(), &catalogue::CataloguePanel::listOpened, this,
            &MainWindow::showWorkspace);
    connect(&files_, &FileCommands::imported, this, [this](const QStringList& notes) {
        edits_.showNotes(notes);
        // A free map needs the room itself.
        if (const auto& map = workbench_.document().shown().map; map && map->shape != Map::Shape::Free) {
            workspace_->showTable();
            workspace_->setFocus();
        }
    });
    connect(&workspace_->page(), &ExplorePage::timetableWanted, this, [this] { edits_.exportTimetable(); });
    connect(&workspace_->page(), &ExplorePage::argumentExportWanted, this,
            [this] { edits_.exportArgument(); });
    workspace_->table().offerPastesTo([this](const QString& text) { return edits_.pasteTable(text); });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*before*/, QWidget* now) {
        if (now != nullptr && isAncestorOf(now)) {
            now->installEventFilter(this);
        }
    });
    showTitle();
    workspace_->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets use the members, which go before Qt would delete them.
    delete menuWidget();
    delete takeCentralWidget();
}

void MainWindow::showTitle() {
    setWindowTitle(workbench_.document().title().replace("[*]", "[*][*]") + "[*]");
    setWindowFilePath(workbench_.document().path());
    setWindowModified(workbench_.document().isModified());
}

void MainWindow::openArgument(const QString& argument) {
    static const QRegularExpression endsLikeAFile(R"(\.\p{L}\w*$)");
    if (QFileInfo::exists(argument) || endsLikeAFile.match(argument).hasMatch()) {
        return files_.open(argument);
    }
    try {
        files_.replaceWith({{parseEntry(argument)}});
    } catch (const Error& error) {
        workspace_->page().showMistake(
            tr("“%1” is no file and no instance: %2").arg(argument.left(60), error.message()));
    }
}

bool MainWindow::needsEvenLine(const QString& what) {
    const bool isMap = workbench_.document().shown().map.has_value();
    if (isMap) {
        showWorkspace();
        workspace_->page().showNote(
            tr("%1 is for the ordinary line with two robots, not for maps.").arg(what));
    }
    return isMap;
}

void MainWindow::showLesson(Lesson lesson) {
    const bool isOnInstance = lesson == Lesson::Watch || lesson == Lesson::Practice;
    if (isOnInstance &&
        needsEvenLine(lesson == Lesson::Watch ? tr("Watch It Solve") : tr("Try It Yourself"))) {
        return;
    }
    TeachingPage*& page = lessons_[static_cast<int>(lesson)];
    if (page == nullptr) {
        page = makePage(lesson);
        pages_->addWidget(page);
        connect(page, &TeachingPage::closeRequested, this, &MainWindow::showWorkspace);
        if (auto* onInstance = qobject_cast<teaching::LessonPage*>(page)) {
            connect(onInstance, &teaching::LessonPage::cycleChosen, this,
                    [this](const Instance& instance, const Cycle& cycle) {
                        edits_.adopt(instance, cycle);
                        showWorkspace();
                        workbench_.stage().clock().setPlaying(true);
                    });
        }
    }
    if (auto* onInstance = qobject_cast<teaching::LessonPage*>(page)) {
        onInstance->setInstance(workbench_.document().shown().instance);
    }
    showPage(page);
}

void MainWindow::showExample(const DocumentEntry& example) {
    if (auto* lesson = qobject_cast<teaching::LessonPage*>(pages_->currentWidget());
        lesson != nullptr && !example.map) {
        return lesson->setInstance(example.instance);
    }
    showWorkspace();
    workbench_.document().preview(example);
}

void MainWindow::present() {
    if (presentation_ == nullptr) {
        presentation_ = new Presentation(workbench_);
        pages_->addWidget(presentation_);
        connect(presentation_, &Presentation::closeRequested, this, &MainWindow::showWorkspace);
    }
    showPage(presentation_);
}

void MainWindow::showWorkspace() {
    showPage(workspace_);
}

bool MainWindow::isPresenting() const {
    return pages_->currentWidget() == presentation_;
}

void MainWindow::showPage(QWidget* page) {
    if (page == pages_->currentWidget()) {
        return;
    }
    if (isPresenting()) {
        setWindowState(stateBeforePresenting_);
    } else if (page == presentation_) {
        stateBeforePresenting_ = windowState();
        setWindowState(windowState() | Qt::WindowFullScreen);
    }
    pages_->setCurrentWidget(page);
    menuWidget()->setHidden(isPresenting());
    page->setFocus();
    holdUnseenClock();
    emit exploringChanged(page == workspace_);
}

void MainWindow::holdUnseenClock() {
    const bool seen =
        isVisible() && !isMinimized() && (pages_->currentWidget() == workspace_ || isPresenting());
    workbench_.stage().clock().setHeld(!seen);
}

void MainWindow::restart() {
    if (close()) {
        emit restartRequested();
    }
}

bool MainWindow::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Show || type == QEvent::Hide || type == QEvent::WindowStateChange) {
        holdUnseenClock();
    }
    // Space plays and pauses, except where it already presses something.
    if (type == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space &&
        (qobject_cast<QAbstractButton*>(focusWidget()) != nullptr ||
         qobject_cast<QComboBox*>(focusWidget()) != nullptr)) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

// On X11 any text field would take Ctrl+D, Ctrl+E and Ctrl+K from the menus, for editing as in Emacs.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->modifiers() == Qt::ControlModifier &&
            (key->key() == Qt::Key_D || key->key() == Qt::Key_E || key->key() == Qt::Key_K)) {
            return true;
        }
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (isPresenting()) {
        showWorkspace();
    }
    if (!files_.confirmDiscard()) {
        return event->ignore();
    }
    workspace_->search().stopForClosing();
    if (!workspace_->catalogue().confirmDiscard()) {
        return event->ignore();
    }
    files_.close();
    Preferences::update([this](Preferences& preferences) {
        preferences.layout = workspace_->savedLayout();
        preferences.layout.geometry = saveGeometry();
        preferences.speed = workbench_.stage().clock().speed();
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile() || event->mimeData()->hasText()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, since a question asked now would keep the other program waiting.
    QTimer::singleShot(0, this,
                       [this, url = event->mimeData()->urls().value(0), text = event->mimeData()->text()] {
                           showWorkspace();
                           if (url.isLocalFile()) {
                               files_.open(url.toLocalFile());
                           } else {
                               edits_.paste(text);
                           }
                       });
}

} // namespace patrol::window

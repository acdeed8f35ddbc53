// Every menu but View. Each entry only names a command and calls it.
#include "menus.h"

#include "about.h"
#include "examples.h"
#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/document/station_names_dialog.h"
#include "explorer/look/editors.h"
#include "explorer/searching/search_panel.h"
#include "explorer/teaching/glossary_dialog.h"
#include "main_window.h"

#include <patrol/text.h>

#include <QActionGroup>
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace patrol::window {
namespace {

/// The platform's keys, and `usual` where it has none or others.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, const QKeySequence& usual = {}) {
    QList<QKeySequence> keys = QKeySequence::keyBindings(standard);
    if (!usual.isEmpty() && !keys.contains(usual)) {
        keys.append(usual);
    }
    return keys;
}

} // namespace

Menus::Menus(MainWindow& window) : QWidget(&window), window_(window), onPage_(new QActionGroup(this)) {
    onPage_->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
    connect(&window, &MainWindow::exploringChanged, onPage_, &QActionGroup::setEnabled);
    auto* bar = new QMenuBar(this);
    fillFile(bar->addMenu(tr("&File")));
    fillEdit(bar->addMenu(tr("&Edit")));
    fillView(bar->addMenu(tr("&View")));
    fillMap(bar->addMenu(tr("&Map")));
    fillSearch(bar->addMenu(tr("&Search")));
    fillLearn(bar->addMenu(tr("&Learn")));
    fillHelp(bar->addMenu(tr("&Help")));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 2, 6, 2);
    layout->addWidget(bar, 0, Qt::AlignVCenter);
    layout->addStretch();
    layout->addWidget(makeButtons());
}

QAction* Menus::add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, const Act& act) {
    QAction* action = menu->addAction(text, this, [this, act] {
        look::commitOpenEditor(window_);
        act();
    });
    action->setShortcuts(keys);
    return action;
}

QAction* Menus::addToPage(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, const Act& act) {
    return onPage_->addAction(add(menu, text, keys, act));
}

QAction* Menus::addChoice(QMenu* menu, const QString& text, bool chosen, const Act& act) {
    auto* group = menu->findChild<QActionGroup*>({}, Qt::FindDirectChildrenOnly);
    QAction* action =
        (group != nullptr ? group : new QActionGroup(menu))->addAction(add(menu, text, {}, act));
    action->setCheckable(true);
    action->setChecked(chosen);
    return action;
}

void Menus::fillFile(QMenu* menu) {
    FileCommands* files = &window_.files();
    EditCommands* edits = &window_.edits();
    add(menu, tr("&New"), keysFor(QKeySequence::New), [files] {
        files->replaceWith(document::OpenDocument::fresh());
    })->setIcon(look::icon(look::Icon::New));
    add(menu, tr("&Open…"), keysFor(QKeySequence::Open), [files] {
        files->askAndOpen();
    })->setIcon(look::icon(look::Icon::Open));
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    menu->addSeparator();
    add(menu, tr("&Save"), keysFor(QKeySequence::Save), [files] {
        files->save();
    })->setIcon(look::icon(look::Icon::Save));
    add(menu, tr("Save &As…"), keysFor(QKeySequence::SaveAs, Qt::CTRL | Qt::SHIFT | Qt::Key_S),
        [files] { files->saveAs(); });
    menu->addSeparator();
    export_ =
        addToPage(menu, tr("&Export Picture…"), {Qt::CTRL | Qt::Key_E}, [edits] { edits->exportPicture(); });
    export_->setIcon(look::icon(look::Icon::Export));
    export_->setIconText(tr("Export"));
    addToPage(menu, tr("Export Document as &Pictures…"), {},
              [edits] { edits->exportDocument(exporting::Output::FileEach); });
    addToPage(menu, tr("Export Document as A&tlas…"), {},
              [edits] { edits->exportDocument(exporting::Output::Atlas); });
    addToPage(menu, tr("Export Document as &Worksheet…"), {},
              [edits] { edits->exportDocument(exporting::Output::Worksheet); });
    menu->addSeparator();
    add(menu, tr("&Quit"), keysFor(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q), [this] {
        window_.close();
    })->setMenuRole(QAction::QuitRole);
}

void Menus::fillRecent(QMenu* menu) {
    menu->clear();
    const QStringList paths = Preferences::load().recentFiles;
    for (const QString& path : paths) {
        QString text = fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle,
                                                36 * fontMetrics().height());
        add(menu, text.replace('&', "&&").replace('\t', ' '), {},
            [this, path] { window_.files().open(path); });
    }
    menu->addSeparator();
    add(menu, tr("&Clear the List"), {},
        [] { Preferences::update([](Preferences& stored) { stored.recentFiles.clear(); }); });
    menu->setEnabled(!paths.isEmpty());
}

void Menus::fillEdit(QMenu* menu) {
    Workbench* workbench = &window_.workbench();
    document::OpenDocument* document = &workbench->document();
    EditCommands* edits = &window_.edits();
    undo_ = onPage_->addAction(document->undoStack().createUndoAction(this, tr("&Undo")));
    undo_->setShortcuts(QKeySequence::Undo);
    undo_->setIcon(look::icon(look::Icon::Undo));
    redo_ = onPage_->addAction(document->undoStack().createRedoAction(this, tr("&Redo")));
    redo_->setShortcuts(keysFor(QKeySequence::Redo, Qt::CTRL | Qt::SHIFT | Qt::Key_Z));
    redo_->setIcon(look::icon(look::Icon::Redo));
    menu->addActions({undo_, redo_});

    menu->addSeparator();
    addToPage(menu, tr("&Copy Instance"), keysFor(QKeySequence::Copy), [edits] {
        edits->copyInstance();
    })->setIcon(look::icon(look::Icon::Copy));
    QAction* copyCycle = addToPage(menu, tr("Copy with C&ycle"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
                                   [edits] { edits->copyCycle(); });
    QMenu* copyAs = menu->addMenu(tr("Copy P&icture"));
    addToPage(copyAs, tr("As &Image"), {Qt::CTRL | Qt::SHIFT | Qt::Key_I},
              [edits] { edits->copyPicture(exporting::CopyAs::Image); });
    addToPage(copyAs, tr("As &SVG"), {}, [edits] { edits->copyPicture(exporting::CopyAs::Svg); });
    addToPage(copyAs, tr("As &TikZ"), {}, [edits] { edits->copyPicture(exporting::CopyAs::Tikz); });
    addToPage(menu, tr("&Paste"), keysFor(QKeySequence::Paste), [edits] {
        edits->paste(QGuiApplication::clipboard()->text());
    })->setIcon(look::icon(look::Icon::Paste));

    menu->addSeparator();
    addToPage(menu, tr("Type &Waiting Times"), {Qt::CTRL | Qt::Key_L},
              [this] { window_.workspace().page().focusField(); });
    QAction* mirror = addToPage(menu, tr("&Mirror"), {Qt::CTRL | Qt::Key_R}, [edits] { edits->mirror(); });
    mirror->setIcon(look::icon(look::Icon::Mirror));
    addToPage(menu, tr("Write Cap&tion"), {Qt::CTRL | Qt::Key_T},
              [this] { window_.workspace().editCaption(); });
    addToPage(menu, tr("&Name Stations…"), {},
              [this, document] { document::askForStationNames(*document, 0, &window_); });
    QAction* keep = addToPage(menu, tr("&Keep This Cycle"), {Qt::CTRL | Qt::Key_K}, [workbench] {
        workbench->chooseCycle(workbench->document().shown().solution() ? Cycle() : workbench->cycle());
    });
    keep->setCheckable(true);

    menu->addSeparator();
    addToPage(menu, tr("&Add to Document"), {Qt::CTRL | Qt::Key_D}, [this, document] {
        if (!document->isPreviewing()) {
            window_.workspace().showDocument();
        }
        document->add({document->shown()});
    })->setIcon(look::icon(look::Icon::Add));
    QAction* remove =
        addToPage(menu, tr("Remove from &Document"), {}, [document] { document->removeCurrent(); });

    connect(workbench, &Workbench::refreshed, this, [=] {
        copyCycle->setEnabled(!workbench->cycle().isEmpty());
        keep->setEnabled(!workbench->cycle().isEmpty());
        keep->setChecked(document->shown().solution().has_value());
        remove->setEnabled(!document->isPreviewing() && document->count() > 1);
    });
}

void Menus::fillSearch(QMenu* menu) {
    menu->addActions(window_.workspace().search().menuActions());
    menu->addSeparator();
    menu->addActions(window_.workspace().catalogue().menuActions());
    menu->addSeparator();
    QMenu* engines = menu->addMenu(tr("E&ngine for Solving"));
    window_.workbench().setEngine(Preferences::load().engine);
    for (const auto& [engine, text] : {std::pair(verdict::Engine::Fast, tr("&Fast (Antichains)")),
                                       std::pair(verdict::Engine::Thesis, tr("&Thesis (Algorithm 1)"))}) {
        addChoice(engines, text, engine == window_.workbench().engine(), [this, chosen = engine] {
            window_.workbench().setEngine(chosen);
            window_.needsEvenLine(tr("The choice of engine"));
            Preferences::update([&](Preferences& stored) { stored.engine = chosen; });
        });
    }
}

void Menus::fillLearn(QMenu* menu) {
    tour_ = add(menu, tr("Take the &Tour"), {}, [this] { window_.showLesson(MainWindow::Lesson::Tour); });
    tour_->setIcon(look::icon(look::Icon::Learn));
    tour_->setIconText(tr("Tour"));
    puzzles_ = add(menu, tr("P&uzzles"), {}, [this] { window_.showLesson(MainWindow::Lesson::Puzzles); });
    puzzles_->setIcon(look::icon(look::Icon::Hint));
    examples_ = menu->addMenu(look::icon(look::Icon::Examples), tr("&Examples"));
    examples_->setObjectName("examples");
    addExamples(examples_, firstExamples());
    examples_->addSeparator();
    addExamples(examples_->addMenu(tr("&Maps")), mapExamples());
    addExamples(examples_->addMenu(tr("For &Researchers")), researchExamples());
    menu->addSeparator();
    add(menu, tr("Try It &Yourself"), {Qt::Key_F3},
        [this] { window_.showLesson(MainWindow::Lesson::Practice); });
    add(menu, tr("&Watch It Solve"), {Qt::Key_F4}, [this] { window_.showLesson(MainWindow::Lesson::Watch); });
    menu->addSeparator();
    // Clickers send either.
    present_ =
        addToPage(menu, tr("&Present"), {Qt::Key_F5, Qt::SHIFT | Qt::Key_F5}, [this] { window_.present(); });
    present_->setIcon(look::icon(look::Icon::Present));
}

void Menus::addExamples(QMenu* menu, const std::vector<Example>& examples) {
    for (const auto& [title, entry] : examples) {
        add(menu, entry.map ? title : title + '\t' + toText(entry.instance), {},
            [this, example = entry] { window_.showExample(example); });
    }
}

void Menus::fillHelp(QMenu* menu) {
    add(menu, tr("&Glossary"), keysFor(QKeySequence::HelpContents), [this] {
        glossary_ = glossary_ != nullptr ? glossary_ : new teaching::GlossaryDialog(&window_);
        glossary_->show();
        glossary_->activateWindow();
    });
    add(menu, tr("&About Patrol Explorer"), {}, [this] {
        showAbout(&window_);
    })->setMenuRole(QAction::AboutRole);
}

QWidget* Menus::makeButtons() {
    const Workspace& workspace = window_.workspace();
    auto* bar = new QToolBar;
    bar->addActions({tour_, puzzles_, examples_->menuAction()});
    bar->addSeparator();
    bar->addActions({undo_, redo_});
    bar->addSeparator();
    bar->addActions({export_, present_});
    bar->addSeparator();
    bar->addActions({&workspace.sideAction(), &workspace.searchAction(), &workspace.whyAction()});
    for (QAction* action : {tour_, puzzles_, examples_->menuAction(), export_, present_}) {
        auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
    }
    return bar;
}

} // namespace patrol::window

// The View menu: panels, pictures, playback and appearance.
#include "menus.h"

#include "explorer/views/pictures.h"
#include "explorer/views/playback_bar.h"
#include "main_window.h"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace patrol::window {

void Menus::fillView(QMenu* menu) {
    Workspace* workspace = &window_.workspace();
    document::OpenDocument* document = &window_.workbench().document();
    workspace->sideAction().setShortcut(Qt::CTRL | Qt::Key_1);
    workspace->searchAction().setShortcut(Qt::CTRL | Qt::Key_2);
    workspace->whyAction().setShortcut(Qt::CTRL | Qt::Key_3);
    for (QAction* action : {&workspace->sideAction(), &workspace->searchAction(), &workspace->whyAction()}) {
        menu->addAction(onPage_->addAction(action));
    }
    menu->addSeparator();
    addToPage(menu, tr("Pre&vious Instance"), {Qt::Key_PageUp},
              [document] { document->setCurrentRow(document->currentRow() - 1); });
    addToPage(menu, tr("&Next Instance"), {Qt::Key_PageDown}, [this] { window_.workbench().advance(); });
    fillPlayback(menu->addMenu(tr("&Playback")));
    menu->addSeparator();
    fillPictures(menu);
    onPage_->addAction(menu->addMenu(&workspace->slideMenu()));
    menu->addSeparator();
    fillAppearance(menu);
    fillLanguage(menu->addMenu(tr("&Language")));
}

void Menus::fillPlayback(QMenu* menu) {
    views::Clock* clock = &window_.workbench().stage().clock();
    views::PlaybackBar* bar = &window_.workspace().page().playback();
    addToPage(menu, tr("&Play or Pause"), {Qt::Key_Space},
              [clock] { clock->setPlaying(!clock->isPlaying()); });
    addToPage(menu, tr("Step &Forward"), {Qt::CTRL | Qt::Key_Right}, [clock] { clock->stepBy(1); });
    addToPage(menu, tr("Step &Back"), {Qt::CTRL | Qt::Key_Left}, [clock] { clock->stepBy(-1); });
    addToPage(menu, tr("Back to the &Start"), {Qt::CTRL | Qt::Key_Home}, [clock] { clock->seek(0); });
    addToPage(menu, tr("F&aster"), {Qt::CTRL | Qt::Key_Up}, [bar] { bar->changeSpeed(1); });
    addToPage(menu, tr("S&lower"), {Qt::CTRL | Qt::Key_Down}, [bar] { bar->changeSpeed(-1); });
}

void Menus::fillPictures(QMenu* menu) {
    const Preferences preferences = Preferences::load();
    QAction* numbers = menu->addAction(tr("Step Nu&mbers"));
    QAction* stripes = menu->addAction(tr("Shared &Zone"));
    numbers->setShortcut(Qt::CTRL | Qt::Key_4);
    stripes->setShortcut(Qt::CTRL | Qt::Key_5);
    const auto apply = [this, numbers, stripes] {
        for (auto* view : window_.workspace().page().pictures().findChildren<views::PictureView*>()) {
            figures::PictureOptions options = view->options();
            options.stepNumbers = numbers->isChecked();
            options.stripes = stripes->isChecked();
            view->setOptions(options);
        }
    };
    for (QAction* action : {numbers, stripes}) {
        onPage_->addAction(action);
        action->setCheckable(true);
        action->setChecked(action == numbers ? preferences.stepNumbers : preferences.stripes);
        connect(action, &QAction::triggered, this, [=] {
            apply();
            Preferences::update([=](Preferences& stored) {
                stored.stepNumbers = numbers->isChecked();
                stored.stripes = stripes->isChecked();
            });
        });
    }
    document::OpenDocument* document = &window_.workbench().document();
    connect(document, &document::OpenDocument::shownChanged, this, [=] {
        numbers->setDisabled(document->shown().staging.overlays.has_value());
        stripes->setDisabled(document->shown().staging.overlays.has_value());
    });
    apply();
}

void Menus::fillAppearance(QMenu* menu) {
    using look::Theme;
    QMenu* themes = menu->addMenu(tr("&Theme"));
    for (const auto& [choice, text] :
         {std::pair(Theme::Choice::Desktop, tr("&Follow the Desktop")),
          std::pair(Theme::Choice::Light, tr("&Light")), std::pair(Theme::Choice::Dark, tr("&Dark"))}) {
        addChoice(themes, text, choice == Theme::current().choice(), [chosen = choice] {
            Theme::current().setChoice(chosen);
            Preferences::update([&](Preferences& stored) { stored.theme = chosen; });
        });
    }
    const auto setSize = [](int percent) {
        Theme::current().setTextSize(percent);
        Preferences::update([](Preferences& stored) { stored.textSize = Theme::current().textSize(); });
    };
    QMenu* sizes = menu->addMenu(tr("Te&xt Size"));
    add(sizes, tr("&Larger"), {QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal},
        [=] { setSize(Theme::current().textSize() + 10); });
    add(sizes, tr("&Smaller"), {QKeySequence::ZoomOut}, [=] { setSize(Theme::current().textSize() - 10); });
    add(sizes, tr("&Usual"), {Qt::CTRL | Qt::Key_0}, [=] { setSize(100); });
}

void Menus::fillLanguage(QMenu* menu) {
    const QString current = Preferences::load().language;
    // Each language goes by its own name.
    const QList<std::pair<QString, QString>> languages{
        {{}, tr("&System")}, {"en", "&English"}, {"sv", "S&venska"}, {"de", "&Deutsch"}};
    for (const auto& [code, name] : languages) {
        addChoice(menu, name, code == current, [this, current, chosen = code] {
            Preferences::update([&](Preferences& stored) { stored.language = chosen; });
            if (chosen == current) {
                return;
            }
            QMessageBox question(QMessageBox::Question, {},
                                 tr("The language changes when Patrol Explorer next starts."), {}, &window_);
            QPushButton* now = question.addButton(tr("Restart Now"), QMessageBox::AcceptRole);
            question.addButton(tr("Later"), QMessageBox::RejectRole);
            question.setDefaultButton(now);
            question.exec();
            if (question.clickedButton() == now) {
                window_.restart();
            }
        });
    }
}

} // namespace patrol::window

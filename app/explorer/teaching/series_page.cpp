#include "series_page.h"

#include "argue/argue.h"
#include "explorer/look/band.h"
#include "explorer/verdict/argument_panel.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QShortcut>

namespace patrol::teaching {

SeriesPage::SeriesPage(const QString& title, QWidget* parent)
    : TeachingPage(title, parent), pager_(new Pager), board_(new Board(stage())),
      practice_(new PracticePanel(*board_)), argument_(new verdict::ArgumentPanel(stage())),
      title_(look::paragraph()), text_(look::paragraph()), buttons_(new QHBoxLayout) {
    setFocusPolicy(Qt::StrongFocus);
    title_->setObjectName("pageTitle");
    text_->setObjectName("pageText");
    look::scaleFont(title_, 1.2, QFont::DemiBold);
    look::scaleFont(text_, 1.1);
    auto* band = new look::Band;
    auto* top = new QHBoxLayout;
    top->addWidget(title_, 1);
    top->addLayout(buttons_);
    auto* words = new QVBoxLayout(band);
    words->setContentsMargins(14, 8, 10, 10);
    words->setSpacing(4);
    words->addLayout(top);
    words->addWidget(text_);
    board_->addAbove(band);
    board_->addPanel(argument_);
    heading().addWidget(pager_, 1);
    body().addWidget(board_, 1);

    connect(pager_, &Pager::pageWanted, this, &SeriesPage::turnTo);
    connect(&board_->line(), &views::EditableLine::waitingTimeEdited, &arguing_, &jobs::Job::cancel);
    // As shortcuts, since a picture that has the focus would scroll.
    for (const Qt::Key key : {Qt::Key_PageUp, Qt::Key_PageDown}) {
        new QShortcut(
            key, this, [this, key] { turnTo(pager_->current() + (key == Qt::Key_PageUp ? -1 : 1)); },
            Qt::WidgetWithChildrenShortcut);
    }
}

void SeriesPage::turnTo(int page) {
    if (page >= pager_->count()) {
        finish();
    } else if (page >= 0) {
        giveKeysTo(nullptr); // An open editor hands its value to the page that is left.
        practice_->leave();
        arguing_.cancel();
        board_->showPanel(nullptr);
        board_->setEditable(false);
        stage().setHighlight({});
        pager_->setCurrent(page);
        begin(page);
    }
}

void SeriesPage::setWords(const QString& title, const QString& text) {
    title_->setText(title);
    text_->setText(text);
    setAccessibleDescription(title + '\n' + text);
    QAccessibleEvent alert(text_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QPushButton* SeriesPage::addButton(QPushButton* button, const char* name) {
    button->setObjectName(name);
    buttons_->addWidget(button);
    return button;
}

void SeriesPage::giveKeysTo(QWidget* widget) {
    setFocusProxy(widget);
    setFocus();
}

void SeriesPage::argue(const Instance& instance) {
    arguing_.start([this, instance](const Budget& budget) -> jobs::Job::Finish {
        std::optional<argue::Argument> found = argue::findArgument(instance, budget);
        return [this, found = found ? jobs::share(std::move(*found)) : nullptr] {
            if (found != nullptr) {
                giveKeysTo(nullptr);
                board_->setEditable(false);
                board_->showPanel(argument_);
                argument_->setArgument(found, {});
            }
        };
    });
}

void SeriesPage::step(bool forwards) {
    const bool argued = !argument_->isHidden() && (forwards ? argument_->next() : argument_->previous());
    if (!argued && isPageDone()) {
        turnTo(pager_->current() + (forwards ? 1 : -1));
    }
}

bool SeriesPage::event(QEvent* event) {
    // Without Num Lock, the number pad's corners send the page keys. They must steer all the same.
    if (event->type() == QEvent::ShortcutOverride && !practice_->isHidden() &&
        static_cast<QKeyEvent*>(event)->modifiers() == Qt::KeypadModifier) {
        event->accept();
        return true;
    }
    return TeachingPage::event(event);
}

void SeriesPage::keyPressEvent(QKeyEvent* event) {
    if (!practice_->isHidden() && practice_->handleKey(*event)) {
        return;
    }
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return step(true);
    case Qt::Key_Left:
        return step(false);
    case Qt::Key_Space:
        return stage().clock().setPlaying(!stage().clock().isPlaying());
    default:
        TeachingPage::keyPressEvent(event);
    }
}

} // namespace patrol::teaching

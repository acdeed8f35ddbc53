#include "practice_page.h"

#include "explorer/look/keys.h"
#include "lesson_field.h"
#include "message_panel.h"
#include "practice_panel.h"

#include <patrol/error.h>
#include <patrol/parse.h>

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>

namespace patrol::teaching {
namespace {

/// A cycle alone, or with its instance in front, as lists and the command line write it.
ListRow readPasted(const QString& text, const Instance& instance) {
    try {
        return {instance, parseCycle(text)};
    } catch (const Error& notACycle) {
        try {
            if (ListRow row = parseRow(text); !row.cycle.isEmpty()) {
                return row;
            }
        } catch (const Error&) {
            throw notACycle;
        }
        throw;
    }
}

} // namespace

PracticePage::PracticePage(QWidget* parent)
    : LessonPage(tr("Try it yourself"), parent), pasted_(new LessonField(*this)) {
    auto* board = new Board(stage());
    board->pictures().graph().setAccessibleDescription(
        tr("The arrow keys, and the letters around S, steer the robots."));
    setFocusProxy(&board->pictures().graph());
    body().addWidget(board, 1);
    panel_ = new PracticePanel(*board);

    QPushButton* open = look::primaryButton(tr("Open to save or export"));
    open->setObjectName("openCycle");
    open->setToolTip(tr("Show this cycle in the explorer (Enter)"));
    connect(open, &QPushButton::clicked, this, &PracticePage::handOver);
    panel_->addReward(open);

    pasted_->setObjectName("pastedCycle");
    pasted_->setPlaceholderText(tr("Paste a cycle to check it"));
    pasted_->setAccessibleName(pasted_->placeholderText());
    pasted_->setToolTip(tr("Such as (2,0)(3,1)(2,0). Press Enter to check it."));
    pasted_->setMaxLength(1 << 20);
    connect(pasted_, &QLineEdit::returnPressed, this, [this] { check(pasted_->text()); });
    panel_->addBelow(pasted_);
    setInstance(instance());
}

void PracticePage::startAfresh() {
    panel_->start(instance());
}

void PracticePage::handOver() {
    if (const std::optional<Cycle> cycle = panel_->solution()) {
        emit cycleChosen(instance(), *cycle);
    }
}

void PracticePage::check(const QString& text) {
    ListRow row;
    try {
        row = readPasted(text, instance());
    } catch (const Error& error) {
        return panel_->say({Message::Tone::Warning, tr("That cannot be read as a cycle"), error.message()});
    }
    setInstance(row.instance);
    setFocus();
    panel_->check(row.cycle);
}

void PracticePage::keyPressEvent(QKeyEvent* event) {
    if (panel_->handleKey(*event)) {
        return;
    }
    if (event->matches(QKeySequence::Paste)) {
        pasted_->setText(QGuiApplication::clipboard()->text());
        check(QGuiApplication::clipboard()->text());
    } else if (look::isEnter(event->key())) {
        handOver();
    } else {
        LessonPage::keyPressEvent(event);
    }
}

} // namespace patrol::teaching

#include "presentation.h"

#include "explorer/look/keys.h"
#include "explorer/teaching/practice_panel.h"
#include "key_hint.h"
#include "slide.h"

#include <QKeyEvent>
#include <QPainter>

namespace patrol::window {

// The slide is in no layout, so that its large type never forces the window to grow.
Presentation::Presentation(Workbench& workbench, QWidget* parent)
    : QWidget(parent), workbench_(workbench), slide_(new Slide(workbench, *this)), hint_(new KeyHint(this)) {
    setAccessibleName(tr("Presentation"));
    setFocusPolicy(Qt::StrongFocus);
}

void Presentation::goTo(int row) {
    const int before = workbench_.document().currentRow();
    workbench_.document().setCurrentRow(row);
    if (workbench_.document().currentRow() != before) {
        workbench_.stage().clock().seek(0);
        slide_->reset();
    }
}

void Presentation::setBlank(bool blank) {
    slide_->setHidden(blank);
    update();
}

bool Presentation::handleTurningKey(const QKeyEvent& event) {
    const int key = event.key();
    const int row = workbench_.document().currentRow();
    if (key == Qt::Key_PageDown || key == Qt::Key_Right || key == Qt::Key_Down || look::isEnter(key)) {
        if (workbench_.isAnswerHeldBack()) {
            workbench_.revealAnswer();
            slide_->reset();
        } else if (!slide_->stepArgument(true)) {
            goTo(row + 1);
        }
    } else if (key == Qt::Key_PageUp || key == Qt::Key_Left || key == Qt::Key_Up ||
               key == Qt::Key_Backspace) {
        if (!slide_->stepArgument(false)) {
            goTo(row - 1);
        }
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        goTo(key == Qt::Key_Home ? 0 : workbench_.document().count() - 1);
    } else {
        return false;
    }
    return true;
}

bool Presentation::handleSlideKey(const QKeyEvent& event) {
    const int key = event.key();
    views::Clock& clock = workbench_.stage().clock();
    if (event.modifiers().testFlag(Qt::ControlModifier) && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        clock.stepBy(key == Qt::Key_Right ? 1 : -1);
    } else if (event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo)) {
        QUndoStack& edits = workbench_.document().undoStack();
        edits.setIndex(edits.index() + (event.matches(QKeySequence::Undo) ? -1 : 1));
    } else if (key == Qt::Key_Space) {
        clock.setPlaying(!clock.isPlaying());
    } else if (key == Qt::Key_W) {
        slide_->toggleAside(Slide::Aside::Reasons);
    } else if (key == Qt::Key_T || key == Qt::Key_F3) {
        slide_->toggleAside(Slide::Aside::Practice);
    } else if (key == Qt::Key_E || key == Qt::Key_F2) {
        slide_->editWaitingTimes();
    } else if (key == Qt::Key_Question || key == Qt::Key_F1) {
        hint_->showBriefly();
    } else {
        return false;
    }
    return true;
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool practises = slide_->aside() == Slide::Aside::Practice;
    // A clicker's page keys turn the page. The number pad's steer.
    const bool isPageKey = (key == Qt::Key_PageUp || key == Qt::Key_PageDown) &&
                           !event->modifiers().testFlag(Qt::KeypadModifier);
    hint_->hide();
    if (key == Qt::Key_Escape && slide_->isVisible() && slide_->aside() != Slide::Aside::Nothing &&
        !workbench_.document().shown().map) {
        slide_->setAside(Slide::Aside::Nothing);
    } else if (key == Qt::Key_Escape || key == Qt::Key_F5) {
        emit closeRequested();
    } else if (slide_->isHidden() || key == Qt::Key_B || key == Qt::Key_Period) {
        setBlank(!slide_->isHidden());
    } else if (!(practises && !isPageKey && slide_->practice().handleKey(*event)) &&
               !handleSlideKey(*event) && !handleTurningKey(*event)) {
        QWidget::keyPressEvent(event);
    }
}

// A station that was edited would otherwise stay lit, with its range, on the slides that follow.
void Presentation::focusInEvent(QFocusEvent* /*event*/) {
    workbench_.stage().setHighlight({});
}

void Presentation::paintEvent(QPaintEvent* /*event*/) {
    if (slide_->isHidden()) {
        QPainter(this).fillRect(rect(), Qt::black);
    }
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    slide_->setGeometry(rect());
    enlargeText(*hint_, slide_->textScale());
    QRect card({}, hint_->sizeHint().boundedTo(size()));
    card.moveCenter(rect().center());
    card.moveBottom(height() * 85 / 100);
    hint_->setGeometry(card);
}

void Presentation::showEvent(QShowEvent* event) {
    if (event->spontaneous()) {
        return;
    }
    setBlank(false);
    workbench_.holdBackAnswer();
    slide_->reset();
    if (!std::exchange(hasHinted_, true)) {
        hint_->showBriefly();
    }
}

void Presentation::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        hint_->hide();
    }
}

} // namespace patrol::window

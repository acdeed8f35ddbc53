// The task is put aside while it is committed, since the edit may close this editor or open it anew.
#include "inline_editor.h"

#include "explorer/look/keys.h"
#include "explorer/look/widgets.h"

#include <patrol/error.h>

#include <QKeyEvent>

namespace patrol::views {

InlineEditor::InlineEditor(QWidget& view, QWidget& host)
    : QLineEdit(&host), view_(view), mistake_(look::paragraph({}, look::TextRole::Error)) {
    setObjectName("waitingTimeEditor");
    setAccessibleName(tr("Waiting time"));
    setAlignment(Qt::AlignCenter);
    hide();
    mistake_->setObjectName("waitingTimeMistake");
    mistake_->setParent(&host);
    mistake_->setAutoFillBackground(true);
    mistake_->setFrameShape(QFrame::StyledPanel);
    mistake_->setMargin(5);
    mistake_->hide();
    connect(this, &QLineEdit::textEdited, mistake_, &QWidget::hide);
}

void InlineEditor::open(Task task, const QString& typed) {
    setAccessibleName(task.name);
    setText(typed.isEmpty() ? task.text : typed);
    if (typed.isEmpty()) {
        selectAll();
    }
    task_ = std::move(task);
    place();
    show();
    setFocus();
}

void InlineEditor::place() {
    if (!task_) {
        return;
    }
    const QRect room = parentWidget()->rect();
    const QFontMetrics metrics = fontMetrics();
    const int wanted =
        std::max(task_->characters * metrics.horizontalAdvance('0'), metrics.horizontalAdvance(task_->text));
    QRect field(0, 0, std::min(wanted + 16, room.width()), metrics.height() + 6);
    field.moveCenter(task_->centre());
    field.moveTo(std::clamp(field.x(), 0, room.width() - field.width()),
                 std::max(0, std::min(field.y(), room.height() - field.height())));
    setGeometry(field);

    const int width =
        std::min(room.width(), mistake_->fontMetrics().horizontalAdvance(mistake_->text()) + 24);
    const int height = mistake_->heightForWidth(width);
    const bool fitsBelow = field.bottom() + 4 + height <= room.height();
    mistake_->setGeometry(std::clamp(field.center().x() - width / 2, 0, room.width() - width),
                          fitsBelow ? field.bottom() + 4 : field.top() - 4 - height, width, height);
}

bool InlineEditor::commit() {
    std::optional<Task> task = std::exchange(task_, std::nullopt);
    try {
        if (task && text() != task->text) {
            task->take(text());
        }
        dismiss();
        return true;
    } catch (const Error& error) {
        task_ = std::move(task);
        mistake_->setText(look::capitalised(error.message()));
        place();
        mistake_->show();
        mistake_->raise();
        return false;
    }
}

void InlineEditor::dismiss() {
    task_.reset();
    if (hasFocus()) {
        view_.setFocus();
    }
    hide();
    mistake_->hide();
}

bool InlineEditor::handleKey(Qt::Key key) {
    const auto goOn = task_ ? task_->goOn : nullptr;
    switch (key) {
    case Qt::Key_Escape:
        dismiss();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Tab:
    case Qt::Key_Backtab:
    case Qt::Key_Up:
    case Qt::Key_Down:
        if (commit() && goOn && !look::isEnter(key)) {
            goOn(key);
        }
        return true;
    default:
        return false;
    }
}

bool InlineEditor::event(QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        if (!handleKey(static_cast<Qt::Key>(static_cast<QKeyEvent*>(event)->key()))) {
            QLineEdit::event(event);
        }
        event->accept(); // No key may go on to the picture.
        return true;
    }
    if (task_ && event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        commit();
        dismiss();
    }
    return QLineEdit::event(event);
}

} // namespace patrol::views

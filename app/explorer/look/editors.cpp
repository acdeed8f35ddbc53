// Leaves the editor, and comes back.
#include "editors.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>

namespace patrol::look {

void commitOpenEditor(QWidget& window) {
    const QPointer<QWidget> editor = window.window()->focusWidget();
    if (qobject_cast<QLineEdit*>(editor) == nullptr && qobject_cast<QAbstractSpinBox*>(editor) == nullptr &&
        qobject_cast<QPlainTextEdit*>(editor) == nullptr && qobject_cast<QComboBox*>(editor) == nullptr) {
        return;
    }
    const QPointer<QWidget> host = editor->parentWidget();
    editor->clearFocus();
    if (QWidget* next = editor && editor->isVisible() ? editor : host; next != nullptr) {
        next->setFocus();
    }
}

} // namespace patrol::look

// Gives a text field's Undo and Redo keys to the document, and leaves the menus their shortcuts.
#pragma once

#include <QKeyEvent>
#include <QObject>

namespace patrol::explorer {

/// For a field whose typing is already on the document's undo stack.
class UndoKeysGoToDocument : public QObject {
public:
    explicit UndoKeysGoToDocument(QObject* field) : QObject(field) { field->installEventFilter(this); }

    bool eventFilter(QObject* /*field*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
            return false;
        }
        const auto* key = static_cast<QKeyEvent*>(event);
        // On X11 a field would take Ctrl+D, Ctrl+E and Ctrl+K for editing, as Emacs does.
        if (event->type() == QEvent::ShortcutOverride && key->modifiers() == Qt::ControlModifier &&
            (key->key() == Qt::Key_D || key->key() == Qt::Key_E || key->key() == Qt::Key_K)) {
            return true;
        }
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
};

} // namespace patrol::explorer

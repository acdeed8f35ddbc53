// Gives a text field's Undo and Redo keys to the document.
#pragma once

#include <QKeyEvent>
#include <QObject>

namespace patrol::document {

/// For a field whose typing is already on the document's undo stack.
class UndoKeysGoToDocument : public QObject {
public:
    explicit UndoKeysGoToDocument(QObject* field) : QObject(field) { field->installEventFilter(this); }

    bool eventFilter(QObject* /*field*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
            return false;
        }
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
};

} // namespace patrol::document

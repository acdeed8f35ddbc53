// It stays through edits, since going would move the pictures during a drag.
#include "note_bar.h"

#include <QHBoxLayout>

namespace patrol::window {

NoteBar::NoteBar(document::OpenDocument& document, QWidget* parent)
    : look::Card(parent), document_(document), text_(look::paragraph()) {
    text_->setObjectName("note");
    QToolButton* close = look::toolButton(look::Icon::Close, tr("Close the note"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 3, 4, 3);
    layout->addWidget(text_, 1);
    layout->addWidget(close, 0, Qt::AlignTop);
    hide();
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(&document, &document::OpenDocument::modelReset, this, &QWidget::hide);
    connect(&document, &document::OpenDocument::shownChanged, this, [this] {
        if (document_.currentRow() != row_ || document_.isPreviewing() || !document_.shown().map) {
            hide();
        }
    });
}

void NoteBar::setNote(const QString& note) {
    row_ = document_.currentRow();
    text_->setText(note);
    setHidden(note.isEmpty());
}

} // namespace patrol::window

// A remark above the pictures, such as what was assumed when a file was read.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/look/widgets.h"

namespace patrol::window {

/// Hidden while there is none. It goes when it is closed, or when another entry is shown.
class NoteBar : public look::Card {
    Q_OBJECT

public:
    NoteBar(document::OpenDocument& document, QWidget* parent);

    void setNote(const QString& note);

private:
    document::OpenDocument& document_;
    QLabel* text_;
    int row_ = 0;
};

} // namespace patrol::window

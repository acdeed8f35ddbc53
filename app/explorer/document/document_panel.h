// The side panel with the document's instances, and the caption of the one shown.
#pragma once

#include "open_document.h"

#include <QWidget>

class QListView;
class QMenu;
class QPlainTextEdit;
class QToolButton;

namespace patrol::document {

class DocumentPanel : public QWidget {
    Q_OBJECT

public:
    explicit DocumentPanel(OpenDocument& document, QWidget* parent = nullptr);

    void focusCaption();
    /// What its button for the entry's pictures, overlays and answer opens.
    void setSlideMenu(QMenu* menu);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeButtons();
    void setUpList();
    void showEntry();

    OpenDocument& document_;
    QListView* list_;
    QPlainTextEdit* caption_;
    QToolButton* remove_ = nullptr;
    QToolButton* slide_ = nullptr;
    QToolButton* up_ = nullptr;
    QToolButton* down_ = nullptr;
    bool rowsChanging_ = false;
    bool captionBeingTyped_ = false;
};

} // namespace patrol::document

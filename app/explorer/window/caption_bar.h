// Above the pictures: the caption, and the way to the instances before and after.
#pragma once

#include "explorer/look/band.h"
#include "explorer/look/widgets.h"
#include "workbench.h"

namespace patrol::window {

/// Hidden when there is no caption. For a preview it offers to add it to the document.
class CaptionBar : public look::Band {
    Q_OBJECT

public:
    explicit CaptionBar(Workbench& workbench, QWidget* parent = nullptr);

private:
    void showEntry();
    /// Never during a drag, which would pull the line from under the hand.
    void makeRoom();

    document::OpenDocument& document_;
    QLabel* caption_;
    QLabel* place_;
    QToolButton* previous_;
    QPushButton* next_;
    QPushButton* keep_;
    QToolButton* back_;
    bool isNeeded_ = false;
};

/// As much of a caption as can stand beside the pictures.
QString shortCaption(const QString& caption);

} // namespace patrol::window

// Above the pictures: the caption, and the way to the instances before and after.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/look/widgets.h"

namespace patrol::window {

/// Hidden when there is no caption. For a preview it offers to add it to the document.
class CaptionBar : public QWidget {
    Q_OBJECT

public:
    explicit CaptionBar(document::OpenDocument& document, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showEntry();

    document::OpenDocument& document_;
    QLabel* caption_;
    QLabel* place_;
    QToolButton* previous_;
    QPushButton* next_;
    QPushButton* keep_;
    QToolButton* back_;
};

/// As much of a caption as can stand beside the pictures.
QString shortCaption(const QString& caption);

} // namespace patrol::window

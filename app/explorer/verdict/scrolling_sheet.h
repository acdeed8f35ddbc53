// The frame that the Why panels share.
#pragma once

#include <QScrollArea>
#include <QVBoxLayout>

namespace patrol::verdict {

/// Fills `sheet` with `contents`, which scroll up and down when they do not fit.
inline void fillScrolling(QWidget* sheet, QWidget* contents, const QString& accessibleName) {
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(accessibleName);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setBackgroundRole(QPalette::Base);
    scroll->setWidget(contents);
    contents->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(sheet);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(scroll);
}

} // namespace patrol::verdict

#pragma once

#include "theme.h"

#include <QPainter>
#include <QWidget>

namespace patrol::look {

/// A tinted sheet, for words that go with the pictures below it. Give it a layout.
class Band : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(blend(colours().window, colours().accent, 0.11F));
        painter.drawRoundedRect(rect(), 8, 8);
    }
};

} // namespace patrol::look

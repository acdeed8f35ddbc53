// The type grows with the screen.
#include "presentation.h"

#include "caption_bar.h"
#include "explorer/look/theme.h"
#include "explorer/verdict/wording.h"
#include "explorer/views/pictures.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>

namespace patrol::window {

Presentation::Presentation(Workbench& workbench, QWidget* parent)
    : QWidget(parent), workbench_(workbench), slide_(new QWidget), caption_(look::paragraph()),
      verdict_(look::label({}, look::TextRole::Muted)), place_(look::label({}, look::TextRole::Muted)),
      pictures_(new views::Pictures(workbench.stage())) {
    setAccessibleName(tr("Presentation"));
    setFocusPolicy(Qt::StrongFocus);
    caption_->setObjectName("presentedCaption");
    verdict_->setMinimumWidth(1);
    caption_->setMinimumWidth(1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(verdict_, 1);
    footer->addWidget(place_);
    auto* column = new QVBoxLayout(slide_);
    column->setContentsMargins(28, 20, 28, 14);
    column->setSpacing(12);
    column->addWidget(caption_);
    column->addWidget(pictures_, 1);
    column->addLayout(footer);
    slide_->setParent(this); // In no layout, so that its large type never forces the window to grow.
    connect(&workbench, &Workbench::refreshed, this, &Presentation::refresh);
}

void Presentation::refresh() {
    const document::OpenDocument& document = workbench_.document();
    const QString caption = shortCaption(document.shown().caption);
    // Text that is already enlarged grows less, or it would crowd out the pictures.
    const double forScreen = std::max(1.15, std::min(width() / 1150.0, height() / 650.0));
    const double scale = std::max(1.0, forScreen * 100 / look::Theme::current().textSize());
    QFont type = QApplication::font();
    type.setPointSizeF(type.pointSizeF() * scale);
    verdict_->setFont(type);
    place_->setFont(type);
    constexpr int longestTitle = 120;
    type.setPointSizeF(type.pointSizeF() * (caption.size() <= longestTitle ? 1.7 : 1.3));
    caption_->setFont(type);
    pictures_->setPresenting(scale);

    caption_->setText(caption);
    caption_->setHidden(caption.isEmpty());
    verdict_->setText(verdict::Wording::headline(workbench_.analyst().analysis()));
    place_->setText(document.isPreviewing() || document.count() == 1
                        ? tr("Esc ends the presentation")
                        : tr("%1 of %2").arg(document.currentRow() + 1).arg(document.count()));
}

void Presentation::goTo(int row) {
    const int before = workbench_.document().currentRow();
    workbench_.document().setCurrentRow(row);
    if (workbench_.document().currentRow() != before) {
        workbench_.stage().clock().seek(0);
    }
}

void Presentation::setBlank(bool blank) {
    slide_->setHidden(blank);
    update();
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    views::Clock& clock = workbench_.stage().clock();
    const int row = workbench_.document().currentRow();
    const int key = event->key();
    if (key == Qt::Key_Escape || key == Qt::Key_F5) {
        emit closeRequested();
    } else if (slide_->isHidden() || key == Qt::Key_B || key == Qt::Key_Period) {
        setBlank(!slide_->isHidden());
    } else if (event->modifiers().testFlag(Qt::ControlModifier) &&
               (key == Qt::Key_Left || key == Qt::Key_Right)) {
        clock.stepBy(key == Qt::Key_Right ? 1 : -1);
    } else if (key == Qt::Key_PageDown || key == Qt::Key_Right || key == Qt::Key_Down ||
               key == Qt::Key_Return) {
        goTo(row + 1);
    } else if (key == Qt::Key_PageUp || key == Qt::Key_Left || key == Qt::Key_Up ||
               key == Qt::Key_Backspace) {
        goTo(row - 1);
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        goTo(key == Qt::Key_Home ? 0 : workbench_.document().count() - 1);
    } else if (key == Qt::Key_Space) {
        clock.setPlaying(!clock.isPlaying());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Presentation::paintEvent(QPaintEvent* /*event*/) {
    if (slide_->isHidden()) {
        QPainter(this).fillRect(rect(), Qt::black);
    }
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
    slide_->setGeometry(rect());
}

void Presentation::showEvent(QShowEvent* /*event*/) {
    setBlank(false);
    refresh();
}

} // namespace patrol::window

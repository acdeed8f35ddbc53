#include "teaching_page.h"

#include "explorer/look/widgets.h"

#include <QBoxLayout>
#include <QKeyEvent>

namespace patrol::teaching {

TeachingPage::TeachingPage(const QString& title, QWidget* parent)
    : QWidget(parent), stage_(*new views::Stage(this)), body_(new QVBoxLayout(this)),
      heading_(new QHBoxLayout) {
    setAccessibleName(title);
    auto* back = new QPushButton(look::icon(look::Icon::Left), tr("Back"));
    back->setObjectName("back");
    back->setToolTip(tr("Back to the explorer (Esc)"));
    connect(back, &QPushButton::clicked, this, &TeachingPage::closeRequested);
    heading_->setSpacing(12);
    heading_->addWidget(back);
    heading_->addWidget(look::label(title, look::TextRole::Title));
    body_->setContentsMargins(10, 8, 10, 8);
    body_->setSpacing(8);
    body_->addLayout(heading_);
}

void TeachingPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        emit closeRequested();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void TeachingPage::showEvent(QShowEvent* /*event*/) {
    stage_.clock().setHeld(false);
}

void TeachingPage::hideEvent(QHideEvent* /*event*/) {
    stage_.clock().setHeld(true);
}

} // namespace patrol::teaching

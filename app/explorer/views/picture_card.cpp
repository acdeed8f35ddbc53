// The frame around a picture.
#include "picture_card.h"

#include <QBoxLayout>

namespace patrol::views {

PictureCard::PictureCard(PictureView* view, QWidget* parent)
    : look::Card(parent), view_(view), header_(new QWidget),
      zoomOut_(look::toolButton(look::Icon::ZoomOut, tr("Zoom out"))),
      fit_(look::toolButton(look::Icon::Fit, tr("Fit the whole picture"))) {
    QToolButton* zoomIn = look::toolButton(look::Icon::ZoomIn, tr("Zoom in"));
    zoomIn->setObjectName("zoomIn");
    fit_->setObjectName("fit");
    const bool isLine = view->view() == figures::View::Line;
    auto* header = new QBoxLayout(isLine ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight, header_);
    header->setContentsMargins(isLine ? 0 : 8, 0, 0, 0);
    header->setSpacing(0);
    if (isLine) {
        header->addStretch();
    } else {
        name_ = look::label({}, look::TextRole::Heading);
        name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        header->addWidget(name_, 1);
    }
    for (QToolButton* button : {zoomOut_, zoomIn, fit_}) {
        button->setFocusPolicy(Qt::NoFocus); // The picture itself takes +, - and F.
        header->addWidget(button);
    }

    auto* layout = new QBoxLayout(isLine ? QBoxLayout::RightToLeft : QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(0);
    layout->addWidget(header_);
    layout->addWidget(view, 1);

    connect(zoomIn, &QToolButton::clicked, view, &PictureView::zoomIn);
    connect(zoomOut_, &QToolButton::clicked, view, &PictureView::zoomOut);
    connect(fit_, &QToolButton::clicked, view, &PictureView::fit);
    connect(view, &PictureView::laidOut, this, &PictureCard::updateHeader, Qt::QueuedConnection);
    updateHeader();
}

void PictureCard::setBare(bool bare) {
    bare_ = bare;
    updateHeader();
}

void PictureCard::updateHeader() {
    const bool zoomed = view_->zoom() > 1;
    zoomOut_->setEnabled(zoomed);
    fit_->setEnabled(zoomed);
    const bool crowded = zoomed || view_->isCrowded() || view_->stage().scene().form == figures::Form::Free;
    header_->setHidden(bare_ || (view_->view() == figures::View::Line && !crowded));
    if (name_ != nullptr) {
        name_->setText(
            name_->fontMetrics().elidedText(view_->accessibleName(), Qt::ElideRight, name_->width()));
    }
}

} // namespace patrol::views

// Lays out and paints a notice.
#include "notice.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QBoxLayout>
#include <QPainter>

namespace patrol::catalogue {

QColor colourOf(Tone tone) {
    const look::Colours& colours = look::colours();
    return tone == Tone::Good      ? colours.good
           : tone == Tone::Warning ? colours.warning
           : tone == Tone::Bad     ? colours.bad
                                   : colours.accent;
}

Notice::Notice(QWidget* parent)
    : QWidget(parent), label_(look::paragraph()), body_(new QVBoxLayout), buttons_(new QHBoxLayout) {
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not widen the panel.
    label_->setMinimumWidth(1);
    QToolButton* close = look::toolButton(look::Icon::Close, tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);

    buttons_->setAlignment(Qt::AlignLeft);
    body_->setSpacing(6);
    body_->addWidget(label_, 1);
    body_->addLayout(buttons_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 5, 4, 5);
    layout->setSpacing(4);
    layout->addLayout(body_, 1);
    layout->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void Notice::say(Tone tone, const QString& text) {
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setParent(nullptr);
        button->deleteLater();
    }
    tone_ = tone;
    label_->setText(text);
    setAccessibleName(text);
    show();
    update();
}

void Notice::offer(const QString& title, const std::function<void()>& action) {
    auto* button = new QPushButton(title);
    buttons_->addWidget(button);
    connect(button, &QPushButton::clicked, this, action);
    arrange();
}

QString Notice::text() const {
    return label_->text();
}

void Notice::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void Notice::arrange() {
    const bool wide = width() > 34 * fontMetrics().height();
    body_->setDirection(wide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    // More than two side by side would widen a narrow panel.
    buttons_->setDirection(wide || buttons_->count() <= 2 ? QBoxLayout::LeftToRight
                                                          : QBoxLayout::TopToBottom);
}

void Notice::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ground = look::colours().surface;
    painter.setPen(look::blend(ground, colourOf(tone_), 0.45F));
    painter.setBrush(look::blend(ground, colourOf(tone_), 0.1F));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace patrol::catalogue

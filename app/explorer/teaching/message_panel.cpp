#include "message_panel.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QAccessible>
#include <QApplication>
#include <QGridLayout>

namespace patrol::teaching {

void showOnCard(QScrollArea& area, QWidget* content) {
    area.setWidget(content);
    area.setWidgetResizable(true);
    area.setFrameShape(QFrame::NoFrame);
    area.setFocusPolicy(Qt::NoFocus);
    area.viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
}

MessagePanel::MessagePanel(QWidget* parent)
    : QScrollArea(parent), sign_(look::label()), headline_(look::paragraph({}, look::TextRole::Heading)),
      text_(look::paragraph()) {
    auto* content = new QWidget;
    auto* layout = new QGridLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(sign_, 0, 0, Qt::AlignTop);
    layout->addWidget(headline_, 0, 1);
    layout->addWidget(text_, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
    look::scaleFont(headline_, 1.12, QFont::DemiBold);
    look::scaleFont(text_, 1.06);
    text_->setAlignment(Qt::AlignTop);
    showOnCard(*this, content);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&look::Theme::current(), &look::Theme::changed, this, &MessagePanel::refresh);
    refresh();
}

void MessagePanel::setMessage(Message message) {
    message_ = std::move(message);
    refresh();
    setAccessibleName(message_.headline);
    setAccessibleDescription(message_.text);
    QAccessibleEvent event(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&event);
}

void MessagePanel::refresh() {
    const look::Colours& colours = look::colours();
    const std::array signs{
        std::pair{look::Icon::Info, colours.accent}, std::pair{look::Icon::Feasible, colours.good},
        std::pair{look::Icon::Warning, colours.warning}, std::pair{look::Icon::Infeasible, colours.bad}};
    const auto [sign, colour] = signs[static_cast<std::size_t>(message_.tone)];
    const int line = QFontMetrics(QApplication::font()).height();
    sign_->setPixmap(look::icon(sign, colour).pixmap({line + 3, line + 3}, devicePixelRatio()));
    headline_->setText(message_.headline);
    text_->setText(message_.text);
    setMinimumHeight(std::min(4 * line, 80));
}

} // namespace patrol::teaching

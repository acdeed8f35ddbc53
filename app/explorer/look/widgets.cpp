// Small widgets in the house style.
#include "widgets.h"

#include "flat_style.h"
#include "theme.h"

#include <QApplication>
#include <QPainter>

namespace patrol::look {

QLabel* label(const QString& text, TextRole role) {
    auto* result = new QLabel;
    result->setTextFormat(Qt::PlainText);
    result->setText(text);
    if (role == TextRole::Muted) {
        result->setForegroundRole(QPalette::PlaceholderText);
    } else if (role == TextRole::Error) {
        result->setForegroundRole(QPalette::BrightText);
    } else if (role != TextRole::Body) {
        scaleFont(result, role == TextRole::Title ? 1.3 : 1, QFont::DemiBold);
    }
    return result;
}

QLabel* paragraph(const QString& text, TextRole role) {
    QLabel* result = label(text, role);
    result->setWordWrap(true);
    return result;
}

void showText(QLabel* label, const QString& text) {
    label->setText(text);
    label->setHidden(text.isEmpty());
}

void scaleFont(QWidget* widget, double factor, QFont::Weight weight) {
    Theme& theme = Theme::current();
    widget->setProperty(fontFactorProperty, factor);
    const auto apply = [=] {
        QFont font = QApplication::font();
        font.setPointSizeF(font.pointSizeF() * factor);
        font.setWeight(weight);
        widget->setFont(font);
    };
    apply();
    QObject::connect(&theme, &Theme::changed, widget, apply);
}

QToolButton* toolButton(Icon which, const QString& name) {
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(icon(which));
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

QPushButton* primaryButton(const QString& text) {
    auto* button = new QPushButton(text);
    button->setProperty(primaryProperty, true);
    return button;
}

QString capitalised(const QString& phrase) {
    return phrase.left(1).toUpper() + phrase.mid(1);
}

QString plainToolTip(const QString& text) {
    constexpr int longestUnwrapped = 70;
    const QString wrapping = text.size() > longestUnwrapped ? "pre-wrap" : "pre";
    return text.isEmpty() ? text : "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours().border);
    painter.setBrush(colours().surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

} // namespace patrol::look

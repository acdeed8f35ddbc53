// Rounded boxes and hairlines in the theme's colours.
#include "flat_parts.h"

#include "flat_style.h"
#include "icons.h"
#include "theme.h"

#include <QPainter>
#include <QPushButton>
#include <QWidget>

namespace patrol::look::flat {
namespace {

constexpr double cornerRadius = 5;

bool has(const QStyleOption& option, QStyle::State state) {
    return option.state.testAnyFlags(state);
}

bool hasKeyboardFocus(const QStyleOption& option) {
    return has(option, QStyle::State_HasFocus) && has(option, QStyle::State_KeyboardFocusChange);
}

void paintBox(QPainter& painter, const QRectF& rect, QColor fill, QColor edge, double radius = cornerRadius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

QColor controlEdge() {
    return blend(colours().border, colours().text, 0.1F);
}

/// The ground, darkened while pointed at or pressed.
QColor responding(QColor ground, const QStyleOption& option) {
    if (has(option, QStyle::State_Sunken)) {
        return blend(ground, colours().text, 0.16F);
    }
    const bool hovered = has(option, QStyle::State_Enabled) && has(option, QStyle::State_MouseOver);
    return hovered ? blend(ground, colours().text, 0.08F) : ground;
}

QColor checkedGround() {
    return blend(colours().window, colours().accent, 0.16F);
}

} // namespace

bool isPrimary(const QStyleOption& option, const QWidget* widget) {
    const auto* button = qobject_cast<const QPushButton*>(widget);
    // In a question, the colour shows which answer Enter gives.
    const bool answers =
        button != nullptr && button->isDefault() && button->window()->inherits("QMessageBox");
    return widget != nullptr && (answers || widget->property(primaryProperty).toBool()) &&
           has(option, QStyle::State_Enabled);
}

QStyleOptionButton buttonLabel(QStyleOptionButton button, const QWidget* widget) {
    if (!button.icon.isNull() && !button.text.isEmpty()) {
        button.text.prepend(' '); // Fusion sets the two too close.
    }
    if (!isPrimary(button, widget)) {
        return button;
    }
    button.palette.setColor(QPalette::ButtonText, colours().onAccent);
    QPixmap glyph = button.icon.pixmap(button.iconSize, widget->devicePixelRatio());
    if (!glyph.isNull()) {
        QPainter tint(&glyph);
        tint.setCompositionMode(QPainter::CompositionMode_SourceIn);
        tint.fillRect(glyph.rect(), colours().onAccent);
        tint.end();
        button.icon = glyph;
    }
    return button;
}

void paintMenuTitle(QPainter& painter, const QStyleOptionMenuItem& option) {
    if (has(option, QStyle::State_Selected)) {
        const QColor fill = blend(colours().window, colours().text, 0.08F);
        paintBox(painter, option.rect, fill, fill);
    }
    painter.setPen(colours().text);
    painter.drawText(option.rect, int{Qt::AlignCenter} | Qt::TextShowMnemonic, option.text);
}

void paintButton(QPainter& painter, const QStyleOption& option, bool primary) {
    const QColor ground = primary                              ? colours().accent
                          : has(option, QStyle::State_On)      ? checkedGround()
                          : has(option, QStyle::State_Enabled) ? colours().surface
                                                               : colours().window;
    const QColor fill = responding(ground, option);
    const QColor focusEdge = primary ? colours().text : colours().accent;
    paintBox(painter, option.rect, fill,
             hasKeyboardFocus(option) ? focusEdge
             : primary                ? fill
                                      : controlEdge());
}

void paintToolButton(QPainter& painter, const QStyleOption& option) {
    if (!has(option, QStyle::State_AutoRaise)) {
        paintButton(painter, option, false);
    } else if (has(option, QStyle::State_On | QStyle::State_Sunken | QStyle::State_Raised)) {
        const QColor fill =
            responding(has(option, QStyle::State_On) ? checkedGround() : colours().window, option);
        paintBox(painter, option.rect, fill, fill);
    }
}

void paintField(QPainter& painter, const QStyleOption& option) {
    paintBox(painter, option.rect, has(option, QStyle::State_Enabled) ? colours().surface : colours().window,
             has(option, QStyle::State_HasFocus) ? colours().accent : controlEdge());
}

void paintIndicator(QPainter& painter, const QStyleOption& option, bool round) {
    const bool on = has(option, QStyle::State_On);
    const QColor ink = has(option, QStyle::State_Enabled) ? colours().accent : controlEdge();
    const QRectF rect = option.rect;
    paintBox(painter, rect, on ? ink : colours().surface,
             on ? ink : blend(colours().border, colours().text, 0.3F), round ? rect.height() / 2 : 3);
    if (on && round) {
        const double inset = rect.height() * 0.3;
        paintBox(painter, rect.adjusted(inset, inset, -inset, -inset), colours().onAccent, colours().onAccent,
                 rect.height() * 0.2);
    } else if (on) {
        icon(Icon::Check, colours().onAccent).paint(&painter, option.rect);
    }
}

void paintFocus(QPainter& painter, const QStyleOption& option) {
    if (has(option, QStyle::State_KeyboardFocusChange)) {
        paintBox(painter, option.rect, Qt::transparent, colours().accent, 3);
    }
}

void paintTab(QPainter& painter, const QStyleOption& option) {
    const QRect rect = option.rect;
    if (has(option, QStyle::State_Selected | QStyle::State_MouseOver)) {
        painter.fillRect(rect.left() + 6, rect.bottom() - 1, rect.width() - 12, 2,
                         has(option, QStyle::State_Selected) ? colours().accent : controlEdge());
    }
}

void paintHeader(QPainter& painter, const QStyleOption& option) {
    painter.fillRect(option.rect, responding(colours().surface, option));
    painter.fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1, colours().border);
}

void paintProgress(QPainter& painter, const QStyleOptionProgressBar& option) {
    QRectF done = option.rect;
    done.setWidth(done.width() * (option.progress - option.minimum) / (option.maximum - option.minimum));
    const QColor fill = blend(colours().surface, colours().accent, 0.45F);
    if (done.width() > 1) {
        paintBox(painter, done, fill, fill, 3);
    }
}

void paintSlider(QPainter& painter, const QStyleOption& option, const QRect& handle) {
    const QPointF centre = QRectF(handle).center();
    const QColor ink = has(option, QStyle::State_Enabled) ? colours().accent : controlEdge();
    QRectF groove(option.rect.left() + 2, centre.y() - 2, option.rect.width() - 4, 4);
    paintBox(painter, groove, colours().border, colours().border, 2);
    groove.setRight(centre.x());
    paintBox(painter, groove, ink, ink, 2);
    paintBox(painter, QRectF(centre.x() - 7, centre.y() - 7, 14, 14), responding(ink, option),
             hasKeyboardFocus(option) ? colours().text : colours().surface, 7);
}

void paintScrollBar(QPainter& painter, const QStyleOption& option, const QRect& handle) {
    painter.fillRect(option.rect, colours().surface);
    const QColor fill = responding(blend(colours().border, colours().text, 0.18F), option);
    paintBox(painter, handle.adjusted(3, 3, -3, -3), fill, fill, 2.5);
}

void paintSpinBox(QPainter& painter, const QStyleOptionSpinBox& option, const QRect& up, const QRect& down) {
    if (option.frame) {
        paintField(painter, option);
    }
    if (option.buttonSymbols == QAbstractSpinBox::NoButtons) {
        return;
    }
    const auto mode = [&](QAbstractSpinBox::StepEnabledFlag step) {
        return has(option, QStyle::State_Enabled) && option.stepEnabled.testFlag(step) ? QIcon::Normal
                                                                                       : QIcon::Disabled;
    };
    icon(Icon::Up).paint(&painter, up.translated(0, 1), Qt::AlignCenter,
                         mode(QAbstractSpinBox::StepUpEnabled));
    icon(Icon::Down)
        .paint(&painter, down.translated(0, -1), Qt::AlignCenter, mode(QAbstractSpinBox::StepDownEnabled));
}

void paintOutline(QPainter& painter, const QRect& rect) {
    paintBox(painter, rect, Qt::transparent, colours().border, 0);
}

} // namespace patrol::look::flat

// How the flat style paints each part of a widget.
#pragma once

#include <QStyleOption>

namespace patrol::look::flat {

bool isPrimary(const QStyleOption& option, const QWidget* widget);

QStyleOptionButton buttonLabel(QStyleOptionButton button, const QWidget* widget);

void paintMenuTitle(QPainter& painter, const QStyleOptionMenuItem& option);
void paintButton(QPainter& painter, const QStyleOption& option, bool primary);
void paintToolButton(QPainter& painter, const QStyleOption& option);
void paintField(QPainter& painter, const QStyleOption& option);
void paintIndicator(QPainter& painter, const QStyleOption& option, bool round);
void paintFocus(QPainter& painter, const QStyleOption& option);
void paintTab(QPainter& painter, const QStyleOption& option);
void paintHeader(QPainter& painter, const QStyleOption& option);
void paintProgress(QPainter& painter, const QStyleOptionProgressBar& option);
void paintSlider(QPainter& painter, const QStyleOption& option, const QRect& handle);
void paintScrollBar(QPainter& painter, const QStyleOption& option, const QRect& handle);
void paintSpinBox(QPainter& painter, const QStyleOptionSpinBox& option, const QRect& up, const QRect& down);
void paintOutline(QPainter& painter, const QRect& rect);

} // namespace patrol::look::flat

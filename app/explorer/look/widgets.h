// Small widgets in the house style. All follow the theme and the text size by themselves.
#pragma once

#include "icons.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace patrol::look {

enum class TextRole { Body, Muted, Error, Heading, Title };

/// A label that shows its text as it is, never as markup.
QLabel* label(const QString& text = {}, TextRole role = TextRole::Body);
/// A label as above that wraps.
QLabel* paragraph(const QString& text = {}, TextRole role = TextRole::Body);
/// Hides the label if the text is empty.
void showText(QLabel* label, const QString& text);

/// Keeps the widget's font at a multiple of the application's.
void scaleFont(QWidget* widget, double factor, QFont::Weight weight = QFont::Normal);

/// A flat button with only an icon; `name` is its tooltip and accessible name.
QToolButton* toolButton(Icon which, const QString& name);
/// The one button of a panel that most people want.
QPushButton* primaryButton(const QString& text);

/// One of the core's phrases with a capital letter, to stand alone.
QString capitalised(const QString& phrase);

/// Text for a tooltip, which would otherwise read it as markup.
QString plainToolTip(const QString& text);

/// A rounded sheet of the surface colour. Give it a layout.
class Card : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace patrol::look

// Small pieces that the catalogue and the search strip are both built from.
#pragma once

#include "explorer/look/icons.h"

#include <QMargins>

#include <functional>

class QAction;
class QMenu;
class QToolButton;

namespace patrol::catalogue {

QAction* addCommand(QMenu& menu, const char* name, look::Icon icon, const QString& title,
                    const std::function<void()>& run);
/// A flat button with the command's icon and name.
QToolButton* buttonFor(QAction* command);
/// A flat button that opens the menu.
QToolButton* buttonFor(QMenu* menu, look::Icon icon, const QString& title);
QWidget* onCard(QWidget* content, QMargins margins);

} // namespace patrol::catalogue

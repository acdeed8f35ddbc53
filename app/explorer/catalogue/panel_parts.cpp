// Commands, their buttons, and cards.
#include "panel_parts.h"

#include "explorer/look/widgets.h"

#include <QBoxLayout>
#include <QMenu>

namespace patrol::catalogue {

QAction* addCommand(QMenu& menu, const char* name, look::Icon icon, const QString& title,
                    const std::function<void()>& run) {
    QAction* action = menu.addAction(look::icon(icon), title, &menu, run);
    action->setObjectName(name);
    return action;
}

QToolButton* buttonFor(QAction* command) {
    QToolButton* button = look::toolButton(look::Icon::More, command->iconText());
    button->setDefaultAction(command);
    button->setObjectName(command->objectName());
    return button;
}

QToolButton* buttonFor(QMenu* menu, look::Icon icon, const QString& title) {
    QToolButton* button = look::toolButton(icon, title);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    return button;
}

QWidget* onCard(QWidget* content, QMargins margins) {
    auto* card = new look::Card;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(margins);
    layout->addWidget(content);
    return card;
}

} // namespace patrol::catalogue

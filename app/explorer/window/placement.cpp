// Qt restores a geometry that is partly off the screen as it is.
#include "placement.h"

#include <QGuiApplication>
#include <QScreen>
#include <QWidget>

#include <algorithm>

namespace patrol::window {

QRect fittedToScreen(QRect wanted, const QRect& screen) {
    constexpr QMargins frame(4, 32, 4, 6); // The real one is known only once the window is shown.
    const QRect room = screen - frame;
    wanted.setSize(wanted.size().boundedTo(room.size()));
    wanted.moveTo(std::clamp(wanted.x(), room.x(), room.x() + room.width() - wanted.width()),
                  std::clamp(wanted.y(), room.y(), room.y() + room.height() - wanted.height()));
    return wanted;
}

void placeWindow(QWidget& window, const QByteArray& savedGeometry) {
    if (!window.restoreGeometry(savedGeometry)) {
        const QRect screen = window.screen()->availableGeometry();
        QRect first({}, QSize(1400, 860).boundedTo(screen.size() * 0.95).expandedTo({960, 600}));
        first.moveCenter(screen.center());
        return window.setGeometry(fittedToScreen(first, screen));
    }
    const Qt::WindowStates state = window.windowState();
    const QRect saved = window.normalGeometry().isValid() ? window.normalGeometry() : window.geometry();
    const QScreen* screen = QGuiApplication::screenAt(saved.center());
    window.setWindowState(Qt::WindowNoState);
    window.setGeometry(
        fittedToScreen(saved, (screen != nullptr ? screen : window.screen())->availableGeometry()));
    window.setWindowState(state);
}

} // namespace patrol::window

// Where the window opens.
#pragma once

#include <QRect>

class QWidget;

namespace patrol::window {

/// `wanted`, shrunk and moved until it lies on the screen with room for the window's frame.
QRect fittedToScreen(QRect wanted, const QRect& screen);

/// Where it was last time, as far as today's screen allows; else in the middle.
void placeWindow(QWidget& window, const QByteArray& savedGeometry);

} // namespace patrol::window

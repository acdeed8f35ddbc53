// The About box.
#pragma once

class QWidget;

namespace patrol::window {

void showAbout(QWidget* parent);

} // namespace patrol::window

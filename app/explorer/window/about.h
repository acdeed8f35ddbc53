// The About box.
#pragma once

class QWidget;

namespace patrol::explorer {

void showAbout(QWidget* parent);

} // namespace patrol::explorer

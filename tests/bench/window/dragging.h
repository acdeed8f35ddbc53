// Drags a station on the sample maps, with a mouse that reports 125 times a second.
#pragma once

#include "explorer/window/main_window.h"

namespace patrol::bench {

/// Does nothing unless the maps lie in `../shared/maps/`, as seen from the working folder.
void measureDragging(window::MainWindow& window, std::chrono::milliseconds eachFor);

} // namespace patrol::bench

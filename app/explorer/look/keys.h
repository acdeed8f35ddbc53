#pragma once

#include <Qt>

namespace patrol::look {

/// Qt has one key for the main keyboard's Enter, and another for the number pad's.
constexpr bool isEnter(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

} // namespace patrol::look

// The one sentence in which the very first window says what the robots are trying to do.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/look/band.h"

namespace patrol::window {

/// Hidden once a window has been closed before. It goes for good at its button, or when a map is shown.
class Greeting : public look::Band {
    Q_OBJECT

public:
    Greeting(const document::OpenDocument& document, QWidget* parent);
};

} // namespace patrol::window

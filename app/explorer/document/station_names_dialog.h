// Asks for a name for each station.
#pragma once

#include "open_document.h"

class QWidget;

namespace patrol::document {

/// Opens a dialog on the entry shown, at station `first`. Accepting it is one edit.
void askForStationNames(OpenDocument& document, Station first, QWidget* parent);

} // namespace patrol::document

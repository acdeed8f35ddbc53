// What is typed but not yet entered must not be left out of a save, an export or a copy.
#pragma once

class QWidget;

namespace patrol::look {

/// Makes the editor that has the window's focus hand over its value, as it does when it is left. So every
/// editor must commit on losing the focus.
void commitOpenEditor(QWidget& window);

} // namespace patrol::look

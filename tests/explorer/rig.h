// The real main window, and ways to work it as a user does.
#pragma once

#include "explorer/views/editable_line.h"
#include "explorer/views/pictures.h"
#include "explorer/window/main_window.h"
#include "support/dialogs.h"
#include "support/test.h"

namespace patrol::test {

/// Forgets the settings and the recovery copies of earlier tests.
void startAfresh();

class Rig {
public:
    Rig();

    window::MainWindow window;
    document::OpenDocument& document = window.workbench().document();
    views::Stage& stage = window.workbench().stage();
    views::Clock& clock = stage.clock();
    views::Pictures& pictures = window.workspace().page().pictures();
    views::LineView& line = pictures.line();

    /// Throws if there is none.
    template <class Widget = QWidget>
    Widget* find(const char* name) const {
        if (auto* found = window.findChild<Widget*>(name)) {
            return found;
        }
        throw std::runtime_error(name);
    }

    Instance instance() const { return document.shown().instance; }
    /// Waits until the analysis is finished and shown.
    const verdict::Analysis& settle();
    /// The headline, once settled.
    QString verdict();

    /// Replaces the entry field's text, key by key, and presses Enter.
    void type(const QString& text);
    /// To whatever has the focus, shortcuts first.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const char* name);
    /// Triggers the menu entry with that text, which must be enabled.
    void choose(const QString& text);
    void paste(const QString& text);
    void activate();
};

/// With no button held, as the window system reports it.
void pointAt(QWidget* widget, QPoint point);

} // namespace patrol::test

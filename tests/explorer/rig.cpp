// Events go through the window system's queue where Qt Test can do so.
#include "rig.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QSettings>

namespace patrol::test {

void startAfresh() {
    QSettings().clear();
    QDir(document::Recovery::folder()).removeRecursively();
}

Rig::Rig() {
    window.setGeometry(0, 0, 1400, 860); // Under the pointer, which no test can move into a window.
    window.workspace().showDocument();
    window.show();
    activate();
    settle();
}

void Rig::activate() {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

const verdict::Analysis& Rig::settle() {
    const verdict::Analyst& analyst = window.workbench().analyst();
    if (!QTest::qWaitFor([&] { return analyst.analysis().finished; }, 20'000)) {
        throw std::runtime_error("no verdict");
    }
    QApplication::processEvents();
    return analyst.analysis();
}

QString Rig::verdict() {
    settle();
    return find("verdict")->accessibleName();
}

void Rig::type(const QString& text) {
    press(Qt::Key_L, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), text);
    press(Qt::Key_Return);
}

void Rig::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window.windowHandle(), key, modifiers);
}

void Rig::click(const char* name) {
    QWidget* widget = find(name);
    QApplication::processEvents();
    QVERIFY2(widget->isVisible() && widget->isEnabled(), name);
    QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {},
                      widget->mapTo(&window, widget->rect().center()));
}

void Rig::choose(const QString& text) {
    for (QAction* action : window.findChildren<QAction*>()) {
        if (action->text().remove('&').section('\t', 0, 0) == text && action->isEnabled()) {
            return action->trigger();
        }
    }
    QFAIL(qPrintable("No such command: " + text));
}

void Rig::paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    line.setFocus();
    press(Qt::Key_V, Qt::ControlModifier);
}

void pointAt(QWidget* widget, QPoint point) {
    QTest::mouseMove(widget->window()->windowHandle(), widget->mapTo(widget->window(), point));
}

} // namespace patrol::test

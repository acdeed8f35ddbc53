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
    window.resize(1400, 860);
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

Answers::Answers(QList<Answer> answers) : answers_(std::move(answers)) {
    startTimer(5);
}

Answers::Answer Answers::button(QMessageBox::StandardButton which) {
    return [which](QDialog& dialog) {
        QTest::mouseClick(dynamic_cast<QMessageBox&>(dialog).button(which), Qt::LeftButton);
    };
}

Answers::Answer Answers::button(const QString& text) {
    return [text](QDialog& dialog) {
        for (QAbstractButton* candidate : dialog.findChildren<QAbstractButton*>()) {
            if (candidate->text() == text) {
                return QTest::mouseClick(candidate, Qt::LeftButton);
            }
        }
        dialog.reject();
        QFAIL(qPrintable("No such button: " + text));
    };
}

Answers::Answer Answers::file(const QString& path) {
    return [path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    };
}

void Answers::timerEvent(QTimerEvent* /*event*/) {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        return;
    }
    if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
        texts << box->text();
    }
    if (answers_.isEmpty()) {
        dialog->reject();
        QFAIL(qPrintable("An unexpected dialog: " + texts.join(" | ")));
    }
    answers_.takeFirst()(*dialog);
}

} // namespace patrol::test

// The real main window, with ways to work a map.
#pragma once

#include "explorer/document/entry_edits.h"
#include "explorer/mapping/map_editor.h"
#include "rig.h"

#include <QApplication>

namespace patrol::test {

class MapRig : public Rig {
public:
    mapping::MapEditor& editor = window.workspace().page().editor();

    bool isMap() const { return document.shown().map.has_value(); }
    Map map() const { return mapOf(document.shown()); }
    const verdict::MapAnalysis& answer() {
        settle();
        return window.workbench()
            .analyst()
            .mapAnalysis()
            .value(); // NOLINT(bugprone-unchecked-optional-access)
    }
    QString details() {
        settle();
        return find("verdict")->accessibleDescription();
    }

    void show(const Map& shown) {
        document.reset({{{.map = shown}}});
        settle();
        editor.setFocus();
    }
    /// Points are in the picture's viewport.
    void clickAt(QPoint point) { QTest::mouseClick(editor.viewport(), Qt::LeftButton, {}, point); }
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers held = {}) {
        QTest::mousePress(editor.viewport(), Qt::LeftButton, held, from);
        for (const QPoint point : {(from + to) / 2, to}) {
            QMouseEvent move(QEvent::MouseMove, point, editor.viewport()->mapToGlobal(point), Qt::NoButton,
                             Qt::LeftButton, held);
            QApplication::sendEvent(editor.viewport(), &move);
        }
        QTest::mouseRelease(editor.viewport(), Qt::LeftButton, held, to);
        settle();
    }
    /// Into whatever has the focus, with Enter.
    void enter(const QString& text) {
        for (const QChar letter : text) {
            QTest::keyClicks(QApplication::focusWidget(), letter);
        }
        press(Qt::Key_Return);
    }
    void undo() { press(Qt::Key_Z, Qt::ControlModifier); }
};

/// Stations A and B and the junction C, joined by roads of 4, 5 and 3.
inline Map triangle() {
    return {.shape = Map::Shape::Free,
            .places = {{"A", 12, 0, Coordinates{0, 0}},
                       {"B", 12, 0, Coordinates{4, 0}},
                       {"C", std::nullopt, 0, Coordinates{0, 3}}},
            .roads = {{0, 1, 4}, {1, 2, 5}, {2, 0, 3}},
            .robots = 1};
}

} // namespace patrol::test

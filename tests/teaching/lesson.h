// A teaching page on the screen, used through mouse and key events.
#pragma once

#include "explorer/look/theme.h"
#include "explorer/teaching/message_panel.h"
#include "explorer/views/pictures.h"
#include "figures/instance_scene.h"
#include "support/test.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>

namespace patrol::test {

template <class Page>
struct Lesson {
    static constexpr QSize smallestSize{1024, 610};

    Lesson() { show(); }
    explicit Lesson(const Instance& instance) {
        QObject::connect(&page, &Page::cycleChosen,
                         [this](const Instance& solved, const Cycle& cycle) { chosen = {solved, cycle}; });
        page.setInstance(instance);
        show();
    }

    void show() {
        QObject::connect(&page, &Page::closeRequested, [this] { ++closeRequests; });
        page.resize(smallestSize);
        page.show();
        page.setFocus();
        QVERIFY(QTest::qWaitForWindowActive(&page));
    }

    template <class Widget>
    Widget* find(const QString& name = {}) const {
        return page.template findChild<Widget*>(name);
    }
    const figures::Scene& scene() const { return find<views::GraphView>()->stage().scene(); }
    std::vector<Position> marked(figures::Sign sign) const {
        for (const figures::PositionMarks& marks : scene().template all<figures::PositionMarks>()) {
            if (marks.sign == sign) {
                return marks.positions;
            }
        }
        return {};
    }
    const teaching::Message& message() const {
        for (const auto* panel : page.template findChildren<teaching::MessagePanel*>()) {
            if (panel->isVisible()) {
                return panel->message();
            }
        }
        throw std::logic_error("no message is in sight");
    }
    bool says(const QString& words) const {
        return (message().headline + ' ' + message().text).contains(words);
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }
    void click(const char* name) const {
        QApplication::processEvents();
        auto* button = find<QAbstractButton>(name);
        QVERIFY2(button->isVisible(), name);
        QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    }
    void click(Position position) const {
        auto* graph = find<views::GraphView>();
        QTest::mouseClick(graph->viewport(), Qt::LeftButton, {}, graph->pointOf(position));
    }
    void steerRound(const Cycle& cycle) const {
        for (int step = 0; step <= cycle.length(); ++step) {
            click(cycle.at(step));
        }
    }
    /// Clicks the bold number, and types if that opens an editor.
    void setWaitingTime(Station station, const QString& text) const {
        QApplication::processEvents();
        auto* line = find<views::LineView>();
        QTest::mouseClick(line->viewport(), Qt::LeftButton, {}, line->pointOf(station));
        if (qobject_cast<QLineEdit*>(QApplication::focusWidget()) != nullptr) {
            QTest::keyClicks(QApplication::focusWidget(), text);
            press(Qt::Key_Return);
        }
    }
    void enter(const char* name, const QString& text) const {
        auto* field = find<QLineEdit>(name);
        QTest::mouseClick(field, Qt::LeftButton);
        QTest::keySequence(field, QKeySequence::SelectAll);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    const look::Theme& theme = look::Theme::current();
    std::optional<std::pair<Instance, Cycle>> chosen;
    int closeRequests = 0;
    Page page;
};

} // namespace patrol::test

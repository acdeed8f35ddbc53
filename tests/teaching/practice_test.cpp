// Try it yourself, played through.
#include "explorer/teaching/practice_page.h"
#include "lesson.h"

#include <patrol/parse.h>

#include <QClipboard>
#include <QLabel>

using namespace patrol;
using Practice = test::Lesson<teaching::PracticePage>;

class PracticeTest : public QObject {
    Q_OBJECT

    using Path = std::vector<Position>;
    using Tone = teaching::Message::Tone;
    const Instance relay_{6, 4, 1, 4, 6};

private slots:
    void clicksCloseACycleAndHandItOver() {
        const Practice lesson(relay_);
        QCOMPARE(lesson.marked(figures::Sign::Open), (Path{{2, 0}, {2, 1}, {3, 2}, {4, 2}}));
        const Cycle cycle = parseCycle(u"(2,0)(2,1)(3,2)(4,2)(3,2)(2,1)");
        for (const Position position : cycle.positions()) {
            lesson.click(position);
            QVERIFY(figures::cycleOf(lesson.scene()).isEmpty() && !lesson.scene().has<figures::AlarmMark>());
        }
        QCOMPARE(lesson.marked(figures::Sign::Open), (Path{{2, 0}}));
        lesson.click(Position{2, 0});
        QCOMPARE(lesson.message().tone, Tone::Good);
        QCOMPARE(figures::cycleOf(lesson.scene()), cycle);
        QVERIFY(lesson.find<views::Stage>()->clock().isTicking());
        lesson.click("openCycle");
        QVERIFY(lesson.chosen == std::pair(relay_, cycle));
    }

    void keysAloneSolveIt() {
        const Practice lesson(relay_);
        for (const Qt::Key key : {Qt::Key_Up, Qt::Key_Return, Qt::Key_E, Qt::Key_Right, Qt::Key_4, Qt::Key_Z,
                                  Qt::Key_X, Qt::Key_W, Qt::Key_Return}) {
            QVERIFY(!lesson.chosen);
            lesson.press(key);
        }
        QCOMPARE(lesson.chosen.value().second, parseCycle(u"(2,1)(3,2)(4,2)(3,2)(2,1)(2,0)"));
        lesson.press(Qt::Key_Escape);
        QCOMPARE(lesson.closeRequests, 1);
    }

    void aFailureNamesItsStationAndCanBeUndone() {
        const Practice lesson(relay_);
        lesson.click(Position{2, 0});
        lesson.click(Position{4, 2});
        QVERIFY(lesson.says("too far"));
        lesson.click("steerD");
        QVERIFY(lesson.scene().all<figures::AlarmMark>() == std::vector{figures::AlarmMark{2}});
        QVERIFY(lesson.says("Station 2 waits too long"));
        lesson.press(Qt::Key_A);
        QCOMPARE(figures::pathOf(lesson.scene()), (Path{{2, 0}, {3, 0}}));
        lesson.click("undoMove");
        QVERIFY(!lesson.scene().has<figures::AlarmMark>());
        lesson.press(Qt::Key_W);
        lesson.press(Qt::Key_X);
        QVERIFY(lesson.says("station 3 is never visited"));
        lesson.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(figures::pathOf(lesson.scene()), (Path{{2, 0}, {2, 1}}));
        lesson.click("startOver");
        QVERIFY(lesson.says("where to start"));
    }

    void hintsLeadToASolution() {
        for (const Instance& instance : {Instance{28, 8, 2, 3, 8, 6, 8, 10, 28}, Instance{1, 1}}) {
            const Practice lesson(instance);
            for (int move = 0; move < 40 && figures::cycleOf(lesson.scene()).isEmpty(); ++move) {
                lesson.press(Qt::Key_H);
                QTRY_VERIFY(!lesson.marked(figures::Sign::Star).empty());
                lesson.press(Qt::Key_Return);
            }
            QVERIFY(solves(figures::cycleOf(lesson.scene()), instance));
        }
    }

    void aHintAdmitsADeadEnd() {
        const Practice lesson(relay_);
        for (const Position position : Path{{2, 1}, {2, 0}, {2, 0}, {2, 0}}) {
            lesson.click(position);
        }
        lesson.click("hint");
        QTRY_VERIFY(lesson.says("Undo 1 move"));
        QVERIFY(lesson.marked(figures::Sign::Star).empty());
        lesson.enter("lessonInstance", "2 6 6 6 2");
        lesson.press(Qt::Key_H);
        QTRY_VERIFY(lesson.says("infeasible"));
    }

    void aHintGivesItsReason() {
        const Practice lesson(relay_);
        lesson.press(Qt::Key_H);
        QTRY_VERIFY(lesson.says("start at (2,0)"));
        QVERIFY(lesson.says("Every cycle visits station 0") &&
                lesson.says("station 2, which may wait only 1"));
        for (const Position position : Path{{2, 0}, {2, 1}, {3, 2}}) {
            lesson.click(position);
        }
        lesson.press(Qt::Key_H);
        QTRY_VERIFY(lesson.says("star at (4,2)"));
        // Station 4 may wait 6 steps, and two have passed.
        QVERIFY(lesson.says("Robot x heads for station 4, which needs a visit within 4 step"));
        QVERIFY(lesson.says("Robot y stays, since station 2 needs a robot at every step"));
    }

    void aDeadEndNamesItsStations() {
        const Practice lesson(relay_);
        for (const Position position : Path{{2, 0}, {2, 0}, {2, 0}, {2, 0}}) {
            lesson.click(position);
        }
        // Station 3 must be next, and nobody is near enough to take over at station 2.
        QVERIFY2(lesson.says("Stations 2 and 3 cannot both be saved"), qPrintable(lesson.message().headline));
        QVERIFY(lesson.says("Station 3 needs a visit within 1 step"));
        QVERIFY(lesson.scene().all<figures::AlarmMark>() == (std::vector<figures::AlarmMark>{{2}, {3}}));
    }

    void onlyACircledStartIsAccepted() {
        const Practice lesson(relay_);
        lesson.click(Position{4, 0});
        QVERIFY(lesson.says("No cycle starts at (4,0)") &&
                lesson.says("2 + 2 = 4 steps, but the station may wait 1"));
        lesson.click(Position{2, 2});
        QVERIFY(lesson.says("two different stations"));
        lesson.press(Qt::Key_Right);
        lesson.press(Qt::Key_Return);
        QVERIFY(lesson.says("No cycle starts at (3,0)") && !lesson.find<QWidget>("undoMove")->isEnabled());
    }

    void aLateHintIsDropped() {
        const Practice lesson(relay_);
        lesson.press(Qt::Key_H);
        lesson.click(Position{4, 2});
        QTest::qWait(50);
        QVERIFY(lesson.marked(figures::Sign::Star).empty());
    }

    void checksAPastedCycle_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("answer");
        QTest::addRow("right") << "(4,2)(3,2)(2,1)(2,0)(2,1)(3,2)(4,2)" << "is a solution";
        QTest::addRow("crossed") << "(2,4)(2,3)(1,2)(0,2)(1,2)(2,3)" << "is a solution";
        QTest::addRow("with its instance") << "(2,1,2): (1,0)(2,1)(1,0)" << "is a solution";
        QTest::addRow("late") << "(2,0)(3,1)(4,2)(3,1)" << "station 2 waits too long";
        QTest::addRow("jump") << "(2,0)(4,2)" << "more than one station";
        QTest::addRow("off the line") << "(9,2)(8,2)" << "off the line";
        QTest::addRow("nonsense") << "<b>%1</b>" << "cannot be read";
    }

    void checksAPastedCycle() {
        QFETCH(QString, text);
        QFETCH(QString, answer);
        const Practice lesson(relay_);
        QApplication::clipboard()->setText(text);
        lesson.press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY2(lesson.says(answer), qPrintable(lesson.message().text));
        QCOMPARE(solves(figures::cycleOf(lesson.scene()), lesson.page.instance()),
                 lesson.message().tone == Tone::Good);
        lesson.press(Qt::Key_R);
        lesson.enter("pastedCycle", text);
        QVERIFY(lesson.says(answer) && !lesson.chosen);
    }

    void aMistypedInstanceChangesNothing() {
        const Practice lesson(relay_);
        lesson.click(Position{2, 0});
        lesson.enter("lessonInstance", "4,x,2");
        QVERIFY(lesson.find<QLabel>("lessonMistake")->isVisible());
        lesson.press(Qt::Key_Escape);
        QCOMPARE(lesson.find<QLineEdit>("lessonInstance")->text(), toText(relay_));
        QCOMPARE(figures::pathOf(lesson.scene()), (Path{{2, 0}}));
        QCOMPARE(lesson.closeRequests, 0);
    }
};

PATROL_TEST(PracticeTest)
#include "practice_test.moc"

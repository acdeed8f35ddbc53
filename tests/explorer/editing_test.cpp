#include "rig.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>

using namespace patrol;
using test::Rig;

class EditingTest : public QObject {
    Q_OBJECT

    static void turnWheel(Rig& rig, Station station, int angle) {
        const QPoint point = rig.line.pointOf(station);
        QWheelEvent event(point, rig.line.viewport()->mapToGlobal(point), {}, {0, angle}, {}, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(rig.line.viewport(), &event);
    }

private slots:
    void init() { test::startAfresh(); }

    void theVerdictFollowsTheField() {
        Rig rig;
        rig.type("2 2 3 2 2");
        QCOMPARE(rig.verdict(), "No schedule exists (infeasible)");
        QVERIFY(!solves(figures::cycleOf(rig.stage.scene()), rig.instance())); // Only a near miss plays.
        rig.type("[7, 4, 1, 4, inf]");
        QCOMPARE(rig.verdict(), "A schedule exists (feasible)");
        QCOMPARE(rig.find<QLineEdit>("instanceField")->text(), "(7,4,1,4,inf)");
        rig.type("6,4,1,4,6");
        QCOMPARE(rig.verdict(), "Only just possible (critical)");
        QVERIFY(solves(figures::cycleOf(rig.stage.scene()), {6, 4, 1, 4, 6}));
        QCOMPARE(rig.document.undoStack().count(), 3);
        rig.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.find<QLineEdit>("instanceField")->text(), "(7,4,1,4,inf)");
    }

    void theFieldLeavesTheMenusTheirShortcuts() {
        Rig rig;
        rig.type("6,4,1,4,6");
        auto* field = rig.find<QLineEdit>("instanceField");
        field->setFocus();
        field->home(false);
        const int before = rig.document.count();
        rig.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(rig.document.count(), before + 1);
        QCOMPARE(field->text(), "(6,4,1,4,6)");
    }

    void aMistakeStandsBesideTheFieldAndCostsNothing() {
        Rig rig;
        const Instance before = rig.instance();
        rig.type("4,3,x,2");
        const auto* mistake = rig.find<QLabel>("mistake");
        QVERIFY(mistake->isVisible());
        QVERIFY2(mistake->text().contains("tation 2"), qPrintable(mistake->text()));
        QCOMPARE(rig.instance(), before); // Not the (4,3) that the typing passed through.
        rig.press(Qt::Key_Escape);
        QVERIFY(!mistake->isVisible());
        QCOMPARE(rig.find<QLineEdit>("instanceField")->text(), toText(before));
        QVERIFY(!rig.document.isModified());
    }

    void keysEditTheLine() {
        Rig rig;
        rig.type("4 4 4");
        rig.settle();
        rig.line.setFocus();
        rig.press(Qt::Key_Up);
        rig.press(Qt::Key_Right);
        rig.press(Qt::Key_1);
        rig.press(Qt::Key_2);
        rig.press(Qt::Key_Tab);
        rig.press(Qt::Key_Escape);
        rig.press(Qt::Key_I);
        QCOMPARE(rig.instance(), (Instance{5, 12, inf}));
        rig.press(Qt::Key_Down);
        QCOMPARE(rig.instance(), (Instance{5, 12, 4}));
        rig.press(Qt::Key_Insert);
        QCOMPARE(rig.instance(), (Instance{5, 12, 4, 6}));
        rig.press(Qt::Key_Home);
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.instance(), (Instance{12, 4, 6}));
    }

    void aClickOpensAnEditorThatRefusesNonsense() {
        Rig rig;
        QTest::mouseClick(rig.line.viewport(), Qt::LeftButton, {}, rig.line.pointOf(2));
        rig.press(Qt::Key_0);
        rig.press(Qt::Key_Return);
        QVERIFY(rig.find("waitingTimeMistake")->isVisible());
        QVERIFY(!rig.document.isModified());
        rig.press(Qt::Key_Backspace);
        rig.press(Qt::Key_9);
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.instance()[2], 9);
        QVERIFY(!rig.find("waitingTimeEditor")->isVisible());
    }

    void wheelNotchesMergeAndVanishWhenTheyCancel() {
        Rig rig;
        turnWheel(rig, 1, 120);
        turnWheel(rig, 1, 60);
        turnWheel(rig, 1, 60);
        QCOMPARE(rig.instance()[1], 6);
        QCOMPARE(rig.document.undoStack().count(), 1);
        turnWheel(rig, 1, -240);
        QCOMPARE(rig.document.undoStack().count(), 0);
        QVERIFY(!rig.window.isWindowModified());
    }

    void draggingStopsAtOne() {
        Rig rig;
        const QPoint start = rig.line.pointOf(0);
        QTest::mousePress(rig.line.viewport(), Qt::LeftButton, {}, start);
        QTest::mouseMove(rig.line.viewport(), start + QPoint(0, 26));
        QCOMPARE(rig.instance()[0], 4);
        QTest::mouseMove(rig.line.viewport(), start + QPoint(0, 300));
        QTest::mouseRelease(rig.line.viewport(), Qt::LeftButton, {}, start);
        QCOMPARE(rig.instance()[0], 1);
        QCOMPARE(rig.document.undoStack().count(), 1);
    }

    void theEndsKeepWithinTheLimits() {
        Rig rig;
        rig.type("1 2 3");
        rig.settle();
        rig.click("removeRight");
        QCOMPARE(rig.instance(), (Instance{1, 2}));
        QVERIFY(!rig.find("removeLeft")->isEnabled());
        rig.paste(toText(Instance::uniform(31, 1)));
        QVERIFY(!rig.find("addRight")->isEnabled());
        rig.press(Qt::Key_Insert);
        QCOMPARE(rig.instance().m(), 31);
    }

    void cyclesAreCopiedCheckedAndMirrored() {
        Rig rig;
        rig.paste("4\t4\t4\t6");
        rig.paste("(2,0)(3,1)(2,1)(2,0)");
        const Cycle chosen({{2, 0}, {3, 1}, {2, 1}});
        rig.settle();
        QCOMPARE(figures::cycleOf(rig.stage.scene()), chosen);
        rig.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->text(), "(4,4,4,6): (2,0)(3,1)(2,1)(2,0)");

        rig.paste("(2,0)(2,1)(2,0)");
        QVERIFY(rig.find<QLabel>("mistake")->text().contains("station 3 is never visited"));
        rig.press(Qt::Key_R, Qt::ControlModifier);
        rig.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "(6,4,4,4)");
        QCOMPARE(rig.document.shown().cycle, chosen.mirrored(3));
        rig.settle();
        rig.click("solversCycle");
        rig.settle();
        QCOMPARE(figures::cycleOf(rig.stage.scene()).length(), 2);
    }

    void severalPastedInstancesAreAdded() {
        Rig rig;
        rig.paste("(2,2,2)\n(3,3,3,3)\n");
        QCOMPARE(rig.document.count(), 3);
        QCOMPARE(rig.document.undoStack().count(), 1);
    }
};

PATROL_TEST(EditingTest)
#include "editing_test.moc"

#include "explorer/verdict/reason_row.h"
#include "rig.h"

#include <QLabel>

using namespace patrol;
using namespace patrol::window;
using test::Rig;

class ReasonsTest : public QObject {
    Q_OBJECT

    static QList<verdict::ReasonRow*> rowsOf(Rig& rig) {
        rig.settle();
        QList<verdict::ReasonRow*> rows = rig.window.findChildren<verdict::ReasonRow*>();
        rows.removeIf([](const verdict::ReasonRow* row) { return !row->isVisible(); });
        return rows;
    }

private slots:
    void init() { test::startAfresh(); }

    void aConflictIsLitAndEachRepairWorks() {
        Rig rig;
        rig.type("6 4 1 4 5");
        const qsizetype repairs = rowsOf(rig).size();
        QVERIFY(repairs > 0);
        QCOMPARE(figures::conflictOf(rig.stage.scene()), *findConflict({6, 4, 1, 4, 5}));
        QVERIFY(rig.find<QLabel>("whyText")->text().contains("and still visit the others"));
        for (qsizetype index = 0; index < repairs; ++index) {
            QTest::mouseClick(rowsOf(rig).at(index), Qt::LeftButton);
            QVERIFY(rig.settle().hasSchedule());
            QVERIFY(figures::conflictOf(rig.stage.scene()).empty());
            rig.press(Qt::Key_Z, Qt::ControlModifier);
        }
    }

    void aJointRepairIsOneClick() {
        Rig rig;
        rig.type("1 1 1 1 1 1");
        QVERIFY(rowsOf(rig).size() > 1);
        rig.click("repairAll");
        QVERIFY(rig.settle().hasSchedule());
    }

    void tightenGoesToACriticalInstanceBelow() {
        Rig rig;
        rig.type("9 2 inf 2");
        QCOMPARE(rowsOf(rig).size(), 4);
        QCOMPARE(rowsOf(rig).at(0)->reason().note, "2 of 9");
        rig.click("tighten");
        QCOMPARE(rig.settle().verdict, Verdict::Critical);
        QVERIFY(rig.instance().isAtOrBelow({9, 2, inf, 2}));
    }

    void loweringACriticalStationGivesTheConflictPromised() {
        Rig rig;
        rig.type("6 4 1 4 6");
        const std::vector<verdict::Lowering> lowerings = rig.settle().lowerings;
        QCOMPARE(rowsOf(rig).size(), 4); // A waiting time of 1 cannot be lowered.
        test::pointAt(rowsOf(rig).at(2), {20, 10});
        QCOMPARE(rig.stage.highlight().station, 3);
        QTest::keyClick(rowsOf(rig).at(2), Qt::Key_Return);
        QCOMPARE(rig.instance(), (Instance{6, 4, 1, 3, 6}));
        rig.settle();
        rig.click("closeArgument");
        QCOMPARE(figures::conflictOf(rig.stage.scene()), lowerings.at(2).conflict);
    }

    void anUndecidedInstanceCanBeTriedFurther() {
        Rig rig;
        rig.window.workbench().analyst().setTimeLimit(std::chrono::milliseconds(0));
        rig.paste("28 8 2 3 8 6 8 10 28");
        QCOMPARE(rig.verdict(), "No answer (undecided)");
        QVERIFY(rig.find<QLabel>("whyText")->text().contains("time limit"));
        rig.click("keepTrying");
        QCOMPARE(rig.verdict(), "Only just possible (critical)");
    }

    void theThesisEngineCanBeChosen() {
        Rig rig;
        rig.choose("Thesis (Algorithm 1)");
        QCOMPARE(rig.verdict(), "Only just possible (critical)");
        QVERIFY(rig.find("verdict")->accessibleDescription().contains("thesis engine"));
    }
};

PATROL_TEST(ReasonsTest)
#include "reasons_test.moc"

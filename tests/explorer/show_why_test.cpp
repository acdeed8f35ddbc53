// Show me why and the near miss, in the real window.
#include "explorer/verdict/argument_panel.h"
#include "explorer/verdict/reason_row.h"
#include "figures/argument_scene.h"
#include "rig.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>

using namespace patrol;
using test::Rig;

class ShowWhyTest : public QObject {
    Q_OBJECT

    static void open(Rig& rig, const QString& instance) {
        rig.type(instance);
        rig.settle();
        rig.click("showWhy");
        QApplication::processEvents();
    }

    static QListWidget& steps(Rig& rig) { return *rig.find<QListWidget>("argumentSteps"); }
    static QString place(Rig& rig) { return rig.find<QLabel>("stepPlace")->text(); }
    static bool isArguing(Rig& rig) { return rig.find("argument")->isVisible(); }

    static void clickRow(Rig& rig, int row) {
        QListWidget& list = steps(rig);
        list.scrollToItem(list.item(row));
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(row)).center());
    }

private slots:
    void init() { test::startAfresh(); }

    void theNearMissPlaysAndSaysWhatItIs() {
        Rig rig;
        rig.type("6 4 1 4 5");
        rig.settle();
        const Cycle cycle = figures::cycleOf(rig.stage.scene());
        QVERIFY(solves(cycle, {6, 4, 1, 4, 6}));
        QCOMPARE(*rig.stage.scene().instance, (Instance{6, 4, 1, 4, 5}));
        QVERIFY(rig.clock.isTicking());
        QCOMPARE(rig.stage.scene().all<figures::NoticeMark>().at(0).text, "Near miss, not a solution");
        QVERIFY(rig.find<QLabel>("nearMiss")->text().contains("station 4 waits 6"));
        QVERIFY(rig.window.workbench().cycle().isEmpty()); // It can be neither kept nor copied as a solution.
    }

    void itsButtonExportsTheArgument() {
        Rig rig;
        open(rig, "6 4 1 4 5");
        rig.click("exportArgument");
        QVERIFY(rig.window.findChild<QComboBox*>("output")->currentText().startsWith("The argument"));
    }

    void eachStepHasItsPictures() {
        Rig rig;
        open(rig, "6 4 1 4 5");
        QCOMPARE(place(rig), "1 of 3");
        QCOMPARE(rig.stage.scene().all<figures::RangeMark>().at(0).station, 2);
        QVERIFY(!rig.clock.isTicking());
        rig.click("nextStep");
        QCOMPARE(figures::pathOf(rig.stage.scene()), (std::vector<Position>{{2, 0}}));
        rig.click("nextStep");
        QCOMPARE(place(rig), "3 of 3");
        QCOMPARE(figures::pathOf(rig.stage.scene()).size(), 7U);
        QCOMPARE(rig.stage.scene().all<figures::WaitMark>().at(0).text, "3 + 3 = 6 > 5");
        QVERIFY(rig.clock.isTicking());
        rig.click("previousStep");
        QCOMPARE(place(rig), "2 of 3");
        rig.click("nextStep");
        rig.click("nextStep"); // Done.
        QVERIFY(!isArguing(rig));
        QVERIFY(!figures::cycleOf(rig.stage.scene()).isEmpty() && rig.clock.isTicking());
    }

    void theKeysStepAndUnfold() {
        Rig rig;
        rig.type("9 5 2 3 5 7 8");
        rig.settle();
        rig.press(Qt::Key_F8);
        QTRY_VERIFY(isArguing(rig));
        for (int count = 0; count < 9; ++count) {
            rig.press(Qt::Key_Right);
        }
        QCOMPARE(place(rig), "7 of 7");
        const int folded = steps(rig).count();
        rig.press(Qt::Key_Up);
        rig.press(Qt::Key_Return);
        QCOMPARE(place(rig), "6.1 of 7");
        QCOMPARE(steps(rig).count(), folded + argue::checkCount(*rig.settle().argument));
        rig.press(Qt::Key_PageDown);
        QCOMPARE(place(rig), "6.2 of 7");
        QCOMPARE(figures::pathOf(rig.stage.scene()), (std::vector<Position>{{2, 0}, {3, 1}}));
        clickRow(rig, folded - 2);
        QCOMPARE(steps(rig).count(), folded);
        rig.press(Qt::Key_Escape);
        QVERIFY(!isArguing(rig));
        QVERIFY(rig.find("showWhy")->hasFocus());
    }

    void aLongArgumentFoldsItsCases() {
        Rig rig;
        open(rig, "17 10 6 3 2 4 14 26");
        QVERIFY(steps(rig).item(0)->text().contains("long"));
        rig.press(Qt::Key_End);
        QCOMPARE(place(rig), "9 of 9");
        const int folded = steps(rig).count();
        clickRow(rig, folded - 1);
        QCOMPARE(place(rig), "9a of 9");
        QCOMPARE(steps(rig).count(), folded + 3);
        for (const Qt::Key key :
             {Qt::Key_Left, Qt::Key_Left, Qt::Key_Right}) { // Going forwards skips no case.
            rig.press(key);
        }
        QCOMPARE(place(rig), "8a of 9");
    }

    void anEditOrAnotherPageEndsIt() {
        Rig rig;
        open(rig, "6 4 1 4 5");
        rig.press(Qt::Key_3, Qt::ControlModifier); // Folds the Why panel away.
        QVERIFY(!figures::cycleOf(rig.stage.scene()).isEmpty());
        rig.press(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(isArguing(rig) && rig.stage.scene().has<figures::RangeMark>());
        rig.type("6 4 1 4 6");
        rig.settle();
        QVERIFY(!isArguing(rig));
        QVERIFY(solves(figures::cycleOf(rig.stage.scene()), {6, 4, 1, 4, 6}) && rig.clock.isTicking());
    }

    void aRowOfACriticalInstanceLeadsToItsArgumentAndBack() {
        Rig rig;
        const Instance critical = rig.instance();
        QCOMPARE(rig.settle().verdict, Verdict::Critical);
        auto* row = rig.window.findChild<verdict::ReasonRow*>();
        const Instance lowered = row->reason().target.value();
        QTest::mouseClick(row, Qt::LeftButton);
        rig.settle();
        QVERIFY(isArguing(rig));
        QCOMPARE(*rig.stage.scene().instance, lowered);
        rig.click("backToCritical");
        rig.settle();
        QVERIFY(!isArguing(rig));
        QCOMPARE(rig.instance(), critical);
        QVERIFY(!rig.document.isModified());
    }

    void namesAreUsed() {
        Rig rig;
        open(rig, "6 4 1 4 5");
        rig.document.edit("Name", [](DocumentEntry entry) {
            entry.stationNames = QStringList{"", "", "<Mill>"};
            return entry;
        });
        rig.settle();
        QVERIFY(steps(rig).currentItem()->text().startsWith("Station 2 (<Mill>) may wait"));
    }
};

PATROL_TEST(ShowWhyTest)
#include "show_why_test.moc"

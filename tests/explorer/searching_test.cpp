#include "explorer/catalogue/row_table.h"
#include "explorer/searching/search_panel.h"
#include "rig.h"

#include <QLabel>
#include <QSpinBox>

using namespace patrol;
using test::Rig;

class SearchingTest : public QObject {
    Q_OBJECT

    static void start(Rig& rig, const QString& m) {
        auto* field = rig.find<QSpinBox>("searchM");
        field->selectAll();
        QTest::keyClicks(field, m);
        rig.click("startSearch");
    }

    static int found(const Rig& rig) { return rig.find<QLabel>("found")->text().remove(',').toInt(); }

private slots:
    void init() { test::startAfresh(); }

    void rowsOfAFinishedSearchAreBrowsedWithoutTouchingTheDocument() {
        Rig rig;
        rig.type("5 5 5");
        start(rig, "6");
        QTRY_COMPARE(rig.find<QLabel>("status")->text(), "Finished");
        QCOMPARE(found(rig), 48);
        auto* table = rig.find("critical")->findChild<catalogue::RowTable*>();
        QTRY_VERIFY(table->isVisible() && table->model()->rowCount() >= 48);
        table->setFocus();
        for (int row = 0; row < 5; ++row) {
            rig.press(Qt::Key_Down);
            QCOMPARE(rig.verdict(), "Only just possible (critical)");
            QCOMPARE(rig.stage.scene().instance->m(), 6);
        }
        QCOMPARE(rig.document.undoStack().count(), 1);
        QCOMPARE(rig.document.contents().entries.at(0).instance, (Instance{5, 5, 5}));
        rig.click("keepPreview");
        QCOMPARE(rig.document.count(), 2);

        rig.document.undoStack().setClean();
        table->setFocus();
        rig.document.reset({{{.instance = {1, 1}}, {.instance = {2, 2}}}});
        rig.press(Qt::Key_PageDown);
        QCOMPARE(rig.document.currentRow(), 1);
    }

    void editsAreAnsweredDuringASearchWhichThenStops() {
        Rig rig;
        start(rig, "13");
        QTRY_VERIFY(found(rig) > 0);
        rig.type("2 2 3 2 2");
        QCOMPARE(rig.verdict(), "No schedule exists (infeasible)");
        QVERIFY(rig.window.workspace().search().isRunning());
        rig.click("stopSearch");
        QTRY_COMPARE(rig.find<QLabel>("status")->text(), "Stopped");
        QVERIFY(found(rig) > 0);
    }

    void closingEndsASearchAndOffersItNextTime() {
        {
            Rig rig;
            start(rig, "14");
            QTRY_VERIFY(found(rig) > 0);
            QVERIFY(rig.window.close());
            QVERIFY(!rig.window.workspace().search().isRunning());
        }
        const Rig next;
        QVERIFY(next.find("searchNotice")->isVisible());
    }
};

PATROL_TEST(SearchingTest)
#include "searching_test.moc"

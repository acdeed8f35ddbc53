// From the even line to any map, by mouse, keys and table.
#include "explorer/mapping/map_model.h"
#include "explorer/mapping/reshaping.h"
#include "explorer/views/pictures.h"
#include "map_rig.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QLabel>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTableView>

using namespace patrol;
using test::MapRig;

class MapEditingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { test::startAfresh(); }

    void eachWayToAMapIsOneStepToUndo() {
        MapRig rig;
        const DocumentEntry first = rig.document.shown();
        QVERIFY(!rig.find("mapBar")->isVisible());
        const QList<std::function<void()>> ways{
            [&] { rig.drag(rig.editor.centreOf(2), rig.editor.centreOf(2) + QPoint(40, 3)); },
            [&] { rig.type("6 4.5 3"); },
            [&] { rig.clickAt(rig.line.pointOf(1)), rig.enter("4,5"); },
            [&] { rig.choose("Add a Robot"); },
            [&] { rig.choose("Close into a Ring"); },
            [&] { rig.choose("Make It a Free Map"); },
            [&] { rig.choose("Change the Speed"), rig.enter("1.25"); }};
        for (const auto& way : ways) {
            way();
            QVERIFY(rig.isMap());
            QCOMPARE(rig.verdict().contains("schedule exists"), true);
            QVERIFY(rig.find("mapBar")->isVisible() && !rig.stage.scene().tracks.empty());
            rig.undo();
            QVERIFY(rig.document.shown() == first && !rig.document.isModified());
            QCOMPARE(rig.verdict(), "Only just possible (critical)");
        }
    }

    void aDraggedStationSnapsAndATypedOneIsExact() {
        MapRig rig;
        const QPoint from = rig.editor.centreOf(2);
        rig.drag(from, (from + rig.editor.centreOf(3)) / 2 + QPoint(1, 0));
        QCOMPARE(rig.map().places[2].position, Decimal::nearest(2.5));
        rig.press(Qt::Key_P);
        rig.enter("2.123456");
        QCOMPARE(rig.map().places[2].position, Decimal::nearest(2.123456));
        rig.press(Qt::Key_P);
        rig.enter("2");
        QVERIFY(!rig.isMap());
    }

    void aDragNeverSpillsIntoAnotherEntry() {
        MapRig rig;
        rig.document.reset({{{.instance = {4, 4, 4}}, {.instance = {5, 5, 5}}}});
        rig.settle();
        const QPoint from = rig.editor.centreOf(1);
        QTest::mousePress(rig.editor.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(rig.editor.viewport(), from + QPoint(30, 0));
        QVERIFY(rig.isMap());
        rig.press(Qt::Key_PageDown);
        QTest::mouseMove(rig.editor.viewport(), from + QPoint(60, 0));
        QTest::mouseRelease(rig.editor.viewport(), Qt::LeftButton, {}, from);
        QVERIFY(!rig.isMap() && rig.instance() == (Instance{5, 5, 5}));
    }

    void theOtherPicturesCatchUpWithADrag() {
        MapRig rig;
        rig.type("6 4.5 3 5");
        rig.settle();
        views::TimelineView& timeline = rig.window.workspace().page().pictures().timeline();
        rig.stage.clock().setPlaying(false);
        const auto isFresh = [&] {
            const QImage shown = timeline.viewport()->grab().toImage();
            timeline.fit(); // Lays it out anew.
            return shown == timeline.viewport()->grab().toImage();
        };
        timeline.fit();
        timeline.viewport()->repaint();
        QSignalSpy laidOut(&timeline, &views::PictureView::laidOut);
        for (const double limit : {7.0, 8.0, 9.0}) {
            figures::Scene scene = rig.stage.scene();
            scene.stations[0].limit = limit;
            rig.stage.noteDrag();
            rig.stage.setScene(scene);
        }
        QCOMPARE(laidOut.size(), 0);
        QVERIFY(laidOut.wait() && isFresh());
    }

    void aStationGoesRoundTheRing() {
        MapRig rig;
        rig.choose("Close into a Ring");
        rig.settle();
        QCOMPARE(rig.map().ringLength, Decimal(7));
        rig.drag(rig.editor.centreOf(0), (rig.editor.centreOf(0) + rig.editor.centreOf(6)) / 2);
        QVERIFY(rig.map().places[0].position > 6 && rig.map().places[0].position < 7);
        rig.find("ringLength")->setFocus();
        rig.press(Qt::Key_A, Qt::ControlModifier);
        rig.enter("3");
        QVERIFY(rig.find<QLabel>("mistake")->text().contains("must reach"));
        QCOMPARE(rig.map().ringLength, Decimal(7));
    }

    void theMouseDrawsAFreeMap() {
        MapRig rig;
        rig.show(test::triangle());
        rig.clickAt(rig.editor.centreOf(2));
        rig.enter("20");
        QCOMPARE(rig.map().places[2].wait, Decimal(20));
        rig.clickAt((rig.editor.centreOf(0) + rig.editor.centreOf(1)) / 2);
        rig.enter("8");
        QCOMPARE(rig.map().roads[0].length, Decimal(8));

        rig.click("stationTool");
        rig.clickAt({rig.editor.centreOf(1).x(), rig.editor.centreOf(2).y()});
        QCOMPARE(rig.map().places.at(3).coordinates, (Coordinates{4, 3}));
        QCOMPARE(rig.verdict(), "The map is not finished");
        rig.click("roadTool");
        rig.drag(rig.editor.centreOf(3), rig.editor.centreOf(1));
        QCOMPARE(rig.map().roads.at(3), (Road{3, 1, 3}));
        QCOMPARE(rig.verdict(), "No schedule exists");
        rig.click("junctionTool");
        rig.clickAt((rig.editor.centreOf(0) + rig.editor.centreOf(1)) / 2);
        QCOMPARE(rig.map().roads.at(0).length + rig.map().roads.at(4).length, Decimal(8));
    }

    void roadsStretchUnlessShiftIsHeld() {
        MapRig rig;
        rig.show(test::triangle());
        const QPoint half = (rig.editor.centreOf(0) + rig.editor.centreOf(1)) / 2;
        rig.drag(rig.editor.centreOf(1), half, Qt::ShiftModifier);
        QCOMPARE(rig.map().places[1].coordinates, (Coordinates{2, 0}));
        QCOMPARE(rig.map().roads, test::triangle().roads);
        rig.undo();
        rig.drag(rig.editor.centreOf(1), half);
        QCOMPARE(rig.map().roads[0].length, Decimal(2));
        QCOMPARE(rig.map().roads[1].length, Decimal::nearest(3.6));

        rig.editor.zoomIn();
        const int before = rig.editor.horizontalScrollBar()->value();
        const QPoint corner = rig.editor.viewport()->rect().topRight() + QPoint(-5, 5);
        rig.drag(corner, corner - QPoint(30, 0));
        QCOMPARE(rig.editor.horizontalScrollBar()->value(), before + 30);
    }

    void theKeysDrawAFreeMap() {
        MapRig rig;
        rig.show(test::triangle());
        rig.press(Qt::Key_End);
        rig.press(Qt::Key_Insert);
        rig.press(Qt::Key_N);
        rig.enter("A");
        QVERIFY(rig.find<QLabel>("waitingTimeMistake")->text().contains("taken"));
        rig.enter("nnex");
        QCOMPARE(rig.map().places.at(3).name, "Annex");
        rig.press(Qt::Key_Up, Qt::AltModifier);
        QVERIFY(rig.map().places[3].coordinates.value_or(Coordinates()).y > 0);
        rig.press(Qt::Key_R);
        rig.press(Qt::Key_Home);
        rig.press(Qt::Key_R);
        rig.enter("7.5");
        QCOMPARE(rig.map().roads.at(4), (Road{3, 2, Decimal::nearest(7.5)}));
        rig.press(Qt::Key_L);
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.map().roads.size(), 4);
        rig.press(Qt::Key_S);
        QVERIFY(rig.map().places[2].isStation());
        rig.press(Qt::Key_Delete);
        QVERIFY(!rig.map().find(u"C"));
    }

    void theTableEditsAndTakesPastes() {
        MapRig rig;
        for (mapping::MapModel* model : rig.window.findChildren<mapping::MapModel*>()) {
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::QtTest,
                                         model);
        }
        const auto pasteAt = [&](const char* name, int row, int column, const QString& text) {
            auto* table = rig.find<QTableView>(name);
            table->setFocus();
            table->setCurrentIndex(table->model()->index(row, column));
            QApplication::clipboard()->setText(text);
            rig.press(Qt::Key_V, Qt::ControlModifier);
        };
        rig.choose("Table of Stations");
        pasteAt("places", 0, 0, "wait\tstation\tposition\r\n9\tGate\t0\r\n7,5\tDock\t2\r\n");
        QCOMPARE(rig.map().places, (std::vector<Place>{{"Gate", 9, 0}, {"Dock", Decimal::nearest(7.5), 2}}));
        pasteAt("places", 1, 0, "Pier\t3\t8\nShed\t4,5\tinf\n");
        QCOMPARE(rig.map().places.at(2), (Place{"Shed", Decimal::infinite(), Decimal::nearest(4.5)}));
        const Map before = rig.map();
        pasteAt("places", 0, 2, "5\nsoon\n");
        QVERIFY(rig.find<QLabel>("tableMistake")->text().contains("row 2"));
        QCOMPARE(rig.map(), before);

        QTest::keyClicks(QApplication::focusWidget(), "1");
        QTest::keyClicks(QApplication::focusWidget(), "1");
        rig.choose("Make It a Free Map"); // The open cell commits first.
        QCOMPARE(rig.map().places[0].wait, Decimal(11));
        pasteAt("roads", 1, 0, "Pier\tHall\t2\nHall\tShed\t6\n");
        QCOMPARE(rig.map().roads.at(2), (Road{3, 2, 6}));
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.verdict(), "The map is not finished");
    }

    void aChangeOfShapeKeepsTheDistances() {
        Map line{.places = {{"A", 5, 0}, {"B", 6, 7}, {"C", 7, 2}}};
        Map map = line;
        for (const Map::Shape shape : {Map::Shape::Free, Map::Shape::Line}) {
            mapping::reshape(map, shape);
        }
        QCOMPARE(map, line);
        line.shape = Map::Shape::Ring;
        line.ringLength = 10;
        map = line;
        for (const Map::Shape shape : {Map::Shape::Free, Map::Shape::Ring}) {
            mapping::reshape(map, shape);
        }
        QCOMPARE(map, line);
        mapping::makeEven(map);
        QCOMPARE(toInstance(map), (Instance{5, 7, 6}));
    }

    void noEditMakesADocumentThatCannotBeRead() {
        MapRig rig;
        const Map widest{.places = {{"A", 5, -Decimal::largest}, {"B", 5, Decimal::largest}}};
        rig.show(widest);
        for (const char* command : {"Close into a Ring", "Make It a Free Map"}) {
            rig.choose(command);
            QCOMPARE(rig.map(), widest);
            QVERIFY(rig.find<QLabel>("mistake")->text().contains("further from 0 than 1000000000"));
        }
        rig.click("addRight");
        QCOMPARE(rig.map(), widest);
    }

    void aRingOfNoLengthCanBeEdited() {
        MapRig rig;
        rig.show({.shape = Map::Shape::Ring, .places = {{"A", 5, 0}, {"B", 5, 10}}});
        rig.drag(rig.editor.centreOf(1), rig.editor.centreOf(1) - QPoint(200, 0));
        QVERIFY(rig.map().places[1].position < 10);
        rig.choose("Make It a Free Map");
        QCOMPARE(parseDocument(QString::fromUtf8(toBytes(rig.document.contents())), MapEntries::Accept),
                 rig.document.contents());
    }

    void roadsCanComeBeforeAnyPlace() {
        MapRig rig;
        rig.show({.shape = Map::Shape::Free});
        rig.choose("Table of Stations");
        rig.click("roadsAdd");
        QCOMPARE(rig.map().placeCount(), 1);
        QCOMPARE(rig.map().roads, (std::vector<Road>{{0, 0, 1}}));
    }

    void theHintIsWholeOrAbsent() {
        MapRig rig;
        rig.show(test::triangle());
        rig.window.resize(1900, 860);
        const auto* hint = rig.find<QLabel>("mapHint");
        QTRY_VERIFY(hint->text().startsWith("Drag a place"));
        // The bar keeps its width, as when its buttons get their texts.
        rig.find("robots")->setMinimumWidth(hint->width());
        QTRY_COMPARE(hint->text(), "");
    }
};

PATROL_TEST(MapEditingTest)
#include "map_editing_test.moc"

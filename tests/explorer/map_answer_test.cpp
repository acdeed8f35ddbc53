// What the window says about a map, and how maps come in and are kept.
#include "explorer/exporting/preview_pane.h"
#include "explorer/verdict/speed_chart.h"
#include "io/files.h"
#include "map_rig.h"

#include <QComboBox>
#include <QLabel>
#include <QTemporaryDir>

using namespace patrol;
using test::Answers;
using test::MapRig;

class MapAnswerTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// One robot goes 12 there and back, so it needs speed 1.2.
    static Map pair() { return {.places = {{"Gate", 10, 0}, {"Dock", 10, 6}}, .robots = 1}; }

    QString written(const QString& name, const QByteArray& text) const {
        writeFileAtomically(folder_.filePath(name), text);
        return folder_.filePath(name);
    }

private slots:
    void init() { test::startAfresh(); }

    void eachRemedyIsAClickAway() {
        MapRig rig;
        rig.show(pair());
        QCOMPARE(rig.verdict(), "No schedule exists");
        QCOMPARE(rig.details(), "It takes speed 1.2, or a second robot");
        QVERIFY(rig.find<QLabel>("mapReason")->text().contains("waits too long"));
        QCOMPARE(figures::conflictOf(rig.stage.scene()).size(), 1); // The other must be visited, even at inf.
        QCOMPARE(rig.stage.scene().duration, 12.0);                 // The near miss.

        rig.click("useSpeed");
        QCOMPARE(rig.map().speed, Decimal::nearest(1.2));
        QCOMPARE(rig.details(), "There is hardly any time to spare");
        QVERIFY(!findFault(rig.map(), rig.answer().playing()));
        rig.undo();
        rig.settle();
        rig.click("useRobots");
        QCOMPARE(rig.map().robots, 2);
        QCOMPARE(rig.details(), "Any speed will do");
    }

    void timeToSpareIsRoundedDown() {
        MapRig rig;
        Map map = pair();
        map.speed = Decimal::nearest(1.37); // 12.4% more than is needed.
        rig.show(map);
        QCOMPARE(rig.verdict(), "A schedule exists");
        QCOMPARE(rig.details(), "The robot could be 12% slower");
        rig.click("route1");
        QVERIFY(rig.stage.scene().has<figures::RouteMark>());
        rig.click("useSpeed");
        QCOMPARE(rig.map().speed, Decimal::nearest(1.2));
    }

    void theChartAndTheTimetableAreAtHand() {
        MapRig rig;
        rig.show(pair());
        auto* chart = rig.window.findChild<verdict::SpeedChart*>();
        QTRY_VERIFY(chart->isVisible() && !chart->isWorking());
        QTest::keyClick(chart, Qt::Key_Return);
        QCOMPARE(rig.map().speed, Decimal::nearest(1.2));
        rig.settle();
        rig.click("timetable");
        const auto* dialog = rig.window.findChild<exporting::PreviewPane*>()->window();
        QVERIFY(dialog->findChild<QComboBox*>("output")->currentText().contains("imetable"));
    }

    void theBracketOnlyCloses() {
        Map map{.robots = 2};
        for (int station = 0; station < 14; ++station) {
            map.places.push_back(
                {QString::number(station), 20 + 4 * std::abs(station - 6), station * station % 41});
        }
        std::vector<SpeedBracket> brackets;
        verdict::analyse(map, {}, [&](const verdict::MapAnalysis& known) {
            QVERIFY(known.bracket && !known.playing().isEmpty());
            brackets.push_back(known.bracket.value_or(SpeedBracket()));
        });
        QVERIFY(brackets.back().speed.toDouble() <= 1.001 * brackets.back().tooSlow.toDouble());
        QVERIFY(brackets.front().tooSlow < brackets.back().tooSlow);
        QVERIFY(std::ranges::is_sorted(brackets, {}, &SpeedBracket::tooSlow));
        QVERIFY(std::ranges::is_sorted(brackets, std::greater(), &SpeedBracket::speed));
    }

    void workThatRanOutCanBeTriedFurther() {
        MapRig rig;
        rig.window.workbench().analyst().setTimeLimit({});
        rig.show(pair());
        QCOMPARE(rig.verdict(), "No answer (undecided)");
        rig.click("keepPlanning");
        QCOMPARE(rig.verdict(), "No schedule exists");
    }

    void aSpreadsheetOpensAndIsNeverSavedOver() {
        MapRig rig;
        rig.window.openArgument(
            written("pumps.csv", "station;position;wait\nGate;0;10\nDock;6,5;10\nShed;2;9\n"));
        QCOMPARE(rig.map().places.at(1), (Place{"Dock", 10, Decimal::nearest(6.5)}));
        QVERIFY(rig.find("places")->isVisible());
        const QString path = folder_.filePath("pumps.patrol");
        const Answers answers({Answers::file(path)});
        rig.choose("Save");
        QCOMPARE(readDocument(path, MapEntries::Accept), rig.document.contents());

        MapRig next;
        next.window.openArgument(path);
        QCOMPARE(next.map(), rig.map());
    }

    void roadsAreLaidOutAndThenGetTheirWaits() {
        MapRig rig;
        rig.window.openArgument(
            written("roads.csv", "from,to,length\nGate,Hall,2\nHall,Dock,3\nHall,Shed,1\n"));
        QCOMPARE(rig.verdict(), "The map has no stations yet");
        QVERIFY(std::ranges::all_of(rig.map().places,
                                    [](const Place& place) { return bool(place.coordinates); }));
        rig.paste("station,wait\nGate,10\nDock,12\nShad,5\n");
        QVERIFY(rig.find<QLabel>("mistake")->text().contains("Shad"));
        rig.window.openArgument(written("waits.csv", "station,wait\nGate,10\nDock,12\nShed,5\n"));
        QCOMPARE(rig.map().stations().size(), 3);
        QCOMPARE(rig.map().roads.size(), 3);
        QCOMPARE(rig.verdict(), "A schedule exists");
    }

    void aCopiedMapIsPastedWhole() {
        MapRig rig;
        rig.show(test::triangle());
        rig.choose("Copy Instance");
        rig.choose("New");
        rig.choose("Paste");
        QCOMPARE(rig.map(), test::triangle());
        rig.paste("6 4 1 4 6");
        QVERIFY(!rig.isMap());
    }

    void aHalfDrawnMapOutlivesACrash() {
        Map drawn;
        {
            MapRig crashing;
            crashing.show(test::triangle());
            crashing.click("stationTool");
            crashing.clickAt({crashing.editor.centreOf(1).x(), crashing.editor.centreOf(2).y()});
            drawn = crashing.map();
        }
        QVERIFY(findFault(drawn));
        MapRig rig;
        const Answers answers({Answers::button("Restore")});
        rig.window.files().offerRecovery();
        QCOMPARE(rig.map(), drawn);
    }

    void whatNeedsTheEvenLineSaysSo() {
        MapRig rig;
        rig.show(pair());
        for (const char* command : {"Try It Yourself", "Watch It Solve"}) {
            rig.choose(command);
            const auto* note = rig.find<QLabel>("note");
            QVERIFY(note->isVisible() && note->text().startsWith(command));
        }
    }

    void longTimesAreWrittenAsTheyAreTyped() {
        MapRig rig;
        rig.show({.places = {{"A", 100'000, 0}, {"B", 100'000, 14'950}}, .robots = 1});
        rig.clock.setPlaying(false);
        rig.clock.seek(12'340);
        QCOMPARE(rig.find<QLabel>("stepLabel")->text(), "Time 12340 of 29900");
        QVERIFY(rig.find<QLabel>("mapReason")->text().endsWith("after 29900."));
        rig.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(rig.find<QComboBox>("shown")->itemText(1), "The robots at time 12340");
    }

    void aMapThatThePlannerRefusesSaysWhy() {
        Map map{.shape = Map::Shape::Free, .places = {{"0", 5, 0, Coordinates{0, 0}}}, .robots = 1};
        for (PlaceIndex place = 1; place <= 101; ++place) {
            map.places.push_back(
                {.name = QString::number(place), .coordinates = Coordinates{1.0 * place, 0}});
            map.roads.push_back({place - 1, place, Decimal::largest});
        }
        map.places.back().wait = 5;
        MapRig rig;
        rig.show(map);
        QCOMPARE(rig.details(), "Two stations are more than 100000000000 apart");
    }
};

PATROL_TEST(MapAnswerTest)
#include "map_answer_test.moc"

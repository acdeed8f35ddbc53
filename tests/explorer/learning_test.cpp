// The way in for a newcomer: the first sentence, the Learn menu's pages, and examples that say what is true.
#include "explorer/teaching/practice_page.h"
#include "explorer/window/examples.h"
#include "model/line.h"
#include "rig.h"

#include <patrol/search.h>

#include <QLabel>
#include <QToolBar>

using namespace patrol;
using test::Rig;

class LearningTest : public QObject {
    Q_OBJECT

    /// The example whose caption makes all these claims.
    static DocumentEntry saying(const QStringList& claims) {
        for (const auto& shelf :
             {window::firstExamples(), window::researchExamples(), window::mapExamples()}) {
            for (const window::Example& example : shelf) {
                if (std::all_of(claims.begin(), claims.end(), [&](const QString& claim) {
                        return example.entry.caption.contains(claim);
                    })) {
                    return example.entry;
                }
            }
        }
        throw std::logic_error("no caption says: " + claims.join(", ").toStdString());
    }

    static bool works(Map map, int robots, double timesItsSpeed = 1) {
        map.robots = robots;
        map.speed = Decimal::nearest(map.speed.toDouble() * timesItsSpeed);
        return plan(map).feasibility == Feasibility::Feasible;
    }

private slots:
    void init() { test::startAfresh(); }

    void onlyTheVeryFirstWindowGreets() {
        {
            Rig rig;
            const auto* greeting = rig.find<QLabel>("greeting");
            rig.type("2 2 2 2");
            QVERIFY(greeting->isVisible() && greeting->text().contains("robots try to visit each station"));
            rig.click("dismissGreeting");
            QVERIFY(!greeting->isVisible());
            rig.document.undoStack().setClean();
            QVERIFY(rig.window.close());
        }
        QVERIFY(!Rig().find("greeting")->isVisible());
    }

    void theTourAndThePuzzlesLeaveTheDocumentAlone() {
        Rig rig;
        rig.window.resize(1024, 640);
        rig.type("2 2 2 2");
        const Document before = rig.document.contents();
        const auto* bar = rig.window.menuWidget()->findChild<QToolBar*>();
        for (const QString name : {"Tour", "Puzzles"}) {
            const QList<QAction*> actions = bar->actions();
            const auto named = [&](const QAction* action) { return action->iconText() == name; };
            QWidget* button = bar->widgetForAction(*std::find_if(actions.begin(), actions.end(), named));
            QVERIFY(button->isVisible());
            QTest::mouseClick(button, Qt::LeftButton);
            int pages = 0;
            for (; !rig.line.isVisible() && pages < 30; ++pages) {
                QApplication::processEvents();
                QCOMPARE(rig.window.size(), QSize(1024, 640));
                rig.press(Qt::Key_PageDown);
            }
            QVERIFY(pages > 10 && rig.line.isVisible());
        }
        QVERIFY(rig.document.contents() == before && rig.document.undoStack().count() == 1);
    }

    void anExamplesCaptionGoesWithItsWaitingTimes() {
        Rig rig;
        rig.choose("A station that cannot wait");
        const DocumentEntry example = rig.document.shown();
        QVERIFY(rig.find("caption")->isVisible());
        rig.type("2 2 2 2");
        QVERIFY(rig.document.shown().caption.isEmpty() && !rig.find("caption")->isVisible());
        rig.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig.document.shown() == example);

        rig.choose("An uneven pipeline");
        rig.settle();
        rig.line.setFocus();
        rig.press(Qt::Key_5);
        rig.press(Qt::Key_Return);
        QVERIFY(rig.document.shown().map && rig.document.shown().caption.isEmpty());
    }

    void anExampleKeepsItsAnswerInALesson() {
        Rig rig;
        rig.press(Qt::Key_F3);
        rig.choose("A station that cannot wait");
        const auto* page = rig.window.findChild<teaching::PracticePage*>();
        QVERIFY(page->isVisible() && !page->findChild<views::Stage*>()->scene().closed);
        QCOMPARE(page->instance(), (Instance{6, 4, 1, 4, 6}));
        QVERIFY(!rig.document.isPreviewing());
    }

    void theFirstExamplesAreWhatTheySay() {
        QCOMPARE(saying({"its own half"}).instance, zigzagInstance(5, 2));
        for (const QString claim : {"take turns at station 2", "No split of the line"}) {
            const Instance instance = saying({claim}).instance;
            QVERIFY(judge(instance).verdict == Verdict::Critical && !fittingBilliardBallCycle(instance));
            QVERIFY(sharedZone(instance).value().contains(2));
        }
        QCOMPARE(judge(saying({"could be lower"}).instance).verdict, Verdict::Feasible);
        for (const QString claim : {"each end holds a robot", "Station 2 has no deadline"}) {
            const Instance instance = saying({claim}).instance;
            QVERIFY(!rangeOf(instance, 0).contains(2) && !rangeOf(instance, 4).contains(2));
            QCOMPARE(judge(instance).verdict, Verdict::Infeasible);
        }
    }

    void theResearchersExamplesAreWhatTheySay() {
        const Instance patient = saying({"must wait 28", "return in 16"}).instance;
        QVERIFY(patient.m() == 8 && patient[0] == 28 && patient[8] == 28);
        QCOMPARE(judge(patient).verdict, Verdict::Critical);

        const Instance hidden = saying({"up to 28", "finds 204", "m = 8", "needs 30", "all 234"}).instance;
        QVERIFY(hidden.m() == 8 && hidden.greatest() == 30 && judge(hidden).verdict == Verdict::Critical);
        QVERIFY(search({8, 28}).list.rows.size() == 204 && search({8, inf}).list.rows.size() == 234);
    }

    void theMapsAreWhatTheySay() {
        const Map pipeline = saying({"the pump alone for 7", "may wait 3"}).map.value();
        const Place& pump = pipeline.places[pipeline.find(u"Pump").value()];
        // The pump's robot must also go to an end, and back.
        const Decimal way = std::min(pump.position - pipeline.places.front().position,
                                     pipeline.places.back().position - pump.position);
        QVERIFY(works(pipeline, 2) && way + way == 7 && pump.wait == 3);

        const Map ring = saying({"Circling wins", "every 6", "wait 8 at least"}).map.value();
        QVERIFY(works(ring, 2) && ring.ringLength == 12);
        const auto arc = [&](int first, int last) {
            const int count = ring.placeCount();
            const double length =
                (ring.places[last % count].position - ring.places[first % count].position).toDouble();
            return length < 0 ? length + 12 : length;
        };
        double shortest = 12;
        for (int first = 0; first < ring.placeCount(); ++first) {
            for (int last = first; last + 1 < first + ring.placeCount(); ++last) {
                shortest = std::min(shortest,
                                    std::max(arc(first, last), arc(last + 1, first + ring.placeCount() - 1)));
            }
        }
        QCOMPARE(2 * shortest, 8);

        const Map clusters = saying({"Circling loses", "every 10"}).map.value();
        QVERIFY(works(clusters, 2) && clusters.ringLength == 20 && clusters.places.front().wait < 10);

        const Map line = saying({"more than twice their speed", "almost nothing"}).map.value();
        QVERIFY(!works(line, 2, 2) && works(line, 3, 0.86) && !works(line, 4, 0.83));

        const Map building = saying({"Two guards manage", "more than twice as fast"}).map.value();
        QVERIFY(works(building, 2) && !works(building, 1, 2));

        const Map pinwheel = saying({"(3,4,5,8) only just works"}).map.value();
        QVERIFY(works(pinwheel, 1) && pinwheel.roads.size() == 6);
        for (const PlaceIndex station : pinwheel.stations()) {
            Map lowered = pinwheel;
            lowered.places[station].wait = pinwheel.places[station].wait.value() - 1;
            QVERIFY(!works(lowered, 1));
        }
    }
};

PATROL_TEST(LearningTest)
#include "learning_test.moc"

// The robots' places and the stations' waits, between the steps too.
#include "figures/route.h"
#include "figures/scenes.h"
#include "support/test.h"

using namespace patrol;
using namespace patrol::figures;

class RouteTest : public QObject {
    Q_OBJECT

private slots:
    void glidesAroundACycle() {
        const Route route(test::eightStepScene());
        QCOMPARE(route.place(Robot::X, 0.25), 2.25);
        QCOMPARE(route.place(Robot::Y, 7.5), 0.5);
        QCOMPARE(route.place(Robot::X, -0.5), route.place(Robot::X, 15.5));
        QCOMPARE(route.waited(6, 3.5), 7.5);
        QCOMPARE(route.waited(6, 4), 0.0);
        QCOMPARE(Walk(test::eightStepScene()).stepsAt({4, 1}), (std::vector{2, 6}));
    }

    void waitsPeakAtTheLongestGap() {
        for (const Scene& scene :
             {test::eightStepScene(), test::solvedScene({28, 8, 2, 3, 8, 6, 8, 10, 28})}) {
            const Route route(scene);
            for (Station station = 0; station <= scene.instance->m(); ++station) {
                double longest = 0;
                for (int step = 0; step < route.duration(); ++step) {
                    longest = std::max(longest, *route.waited(station, step + 0.75));
                }
                QCOMPARE(longest + 0.25, scene.stations[station].limit);
            }
        }
    }

    void aRobotThatStandsKeepsItsRingFull() {
        QCOMPARE(Route(test::solvedScene({1, 1})).waited(0, 0.5), 0.0);
    }

    void anOpenPathStartsFullAndStopsAtItsEnd() {
        const Route route(sceneOfPath({4, 4, 4, 4}, {{2, 1}, {3, 1}, {2, 1}}));
        QCOMPARE(route.waited(0, 0), 0.0);
        QCOMPARE(route.waited(0, 99), 2.0);
        QCOMPARE(route.place(Robot::X, 99), 2.0);
        QCOMPARE(route.gapOf(3), (Interval{1, 2}));
    }

    void aStationCountsFromItsHeadStartOrItsFirstVisit() {
        Scene scene = sceneOfPath({4, 4, 4, 4}, {{2, 1}, {3, 1}, {2, 1}});
        scene.stations[0].headStart = 3;
        scene.stations[3].headStart.reset();
        const Route route(scene);
        QCOMPARE(route.waited(0, 2), 5.0);
        QCOMPARE(route.lateWaits(0), (std::vector{Interval{-3, 2}}));
        QVERIFY(!route.waited(3, 0.5));
        QCOMPARE(route.waited(3, 1.5), 0.5);
    }

    void gapsAreThoseOfTheCore() {
        for (const Scene& scene : test::variedScenes()) {
            const Route route(scene);
            for (Station station = 0; scene.instance && scene.closed && station < scene.stationCount();
                 ++station) {
                QCOMPARE(route.gapOf(station)->length(),
                         longestGaps(cycleOf(scene), scene.instance->m())[station]->length);
            }
        }
    }

    void aCycleOffTheLineIsNoRoute() {
        QVERIFY(Route(sceneOf({2, 2}, cycleOf(test::eightStepScene()))).isEmpty());
    }
};

PATROL_TEST(RouteTest)
#include "route_test.moc"

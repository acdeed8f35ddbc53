#include "model/line.h"
#include "support/samples.h"
#include "support/test.h"

using namespace patrol;

class CycleTest : public QObject {
    Q_OBJECT

    static QString faultOf(const Instance& instance, const std::vector<Position>& positions) {
        const Cycle cycle(positions);
        const auto fault = findFault(instance, cycle);
        return fault ? describe(*fault, instance, cycle) : QString();
    }

private slots:
    void namesEachFault() {
        QCOMPARE(faultOf({1, 1}, {{1, 0}}), "");
        QCOMPARE(faultOf({1, 1}, {}), "the cycle has no positions");
        QCOMPARE(faultOf({1, 1}, {{2, 0}}), "position (2,0) is off the line, which has stations 0 to 1");
        QCOMPARE(faultOf({9, 9, 9, 9}, {{1, 0}, {2, 0}, {3, 0}}),
                 "a robot moves more than one station from (3,0) to (1,0)");
        QCOMPARE(faultOf({2, inf, 2}, {{2, 0}}), "station 1 is never visited");
        QVERIFY(faultOf({1, 1, 2}, {{1, 0}, {2, 0}}).startsWith("station 1 waits 2 step"));
    }

    void measuresGapsAcrossTheEndOfALap() {
        const auto gaps = longestGaps(Cycle({{2, 0}, {3, 0}, {4, 0}, {3, 0}, {2, 0}, {1, 0}}), 4);
        QCOMPARE(gaps[0], (Gap{0, 1}));
        QCOMPARE(gaps[3], (Gap{3, 4}));
        QCOMPARE(gaps[4], (Gap{2, 6}));
    }

    void billiardBallsMeetTheirTimesExactly() {
        QCOMPARE(zigzagInstance(6, 2), (Instance{4, 2, 4, 6, 4, 4, 6}));
        QCOMPARE(billiardBallCycle(6, 2).length(), 12);
        for (Station m = 1; m < Instance::mostStations; ++m) {
            for (Station border = 0; border < m; ++border) {
                const Instance instance = zigzagInstance(m, border);
                const Cycle cycle = billiardBallCycle(m, border);
                QVERIFY(solves(cycle, instance));
                QVERIFY(solves(cycle.mirrored(m), instance.mirrored()));
                const auto gaps = longestGaps(cycle, m);
                for (Station station = 0; station <= m; ++station) {
                    QCOMPARE(gaps[station]->length, instance[station].steps());
                }
            }
        }
    }

    void canonicalFormIgnoresStartDirectionAndLaps() {
        test::Dice dice(1);
        for (int trial = 0; trial < 500; ++trial) {
            std::vector<Position> lap(dice.between(1, 9));
            for (Position& position : lap) {
                position = {dice.between(1, 2), 0};
            }
            const Cycle cycle(lap);
            const int start = dice.between(0, 8);
            std::vector<Position> twiceBackwards(2 * lap.size());
            for (int step = 0; step < 2 * cycle.length(); ++step) {
                twiceBackwards[step] = cycle.at(start - step);
            }
            QCOMPARE(Cycle(twiceBackwards).canonical(), cycle.canonical());
        }
    }
};

PATROL_TEST(CycleTest)
#include "cycle_test.moc"

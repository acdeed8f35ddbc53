#include "support/exhaustive_solver.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

using namespace patrol;

class ShortCycleTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheKnownShortCycles() {
        QCOMPARE(solve({9, 5, 3, 4, 6, 6, 8, 10}).cycle.length(), 10);
        QCOMPARE(solve({1, 1}).cycle, Cycle({{1, 0}}));
        QCOMPARE(solve(Instance::uniform(31, inf)).cycle.length(), 30);
        QCOMPARE(solve(Instance::uniform(30, 60'000)).cycle.length(), 30);
    }

    void smallInstancesGetTheShortestCycleAndItsProof() {
        test::Dice dice(7);
        int checked = 0;
        for (int trial = 0; trial < 400; ++trial) {
            const Station m = dice.between(2, 6);
            Instance instance = dice.instance(m, m == 6 ? 18 : 8);
            instance = m == 6 ? tighten(instance.with(2, 2)).value_or(Instance{1, 1}) : instance;
            if (const Solution solution = solve(instance); solution.feasibility == Feasibility::Feasible) {
                QVERIFY2(solution.provedShortest, qPrintable(toText(instance)));
                QCOMPARE(solution.cycle.length(), test::shortestCycleExhaustively(instance));
                QCOMPARE(solution.cycle, solution.cycle.canonical());
                ++checked;
            }
        }
        QVERIFY(checked > 200);
    }
};

PATROL_TEST(ShortCycleTest)
#include "short_cycle_test.moc"

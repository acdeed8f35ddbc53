#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

using namespace patrol;

class BudgetTest : public QObject {
    Q_OBJECT

    const Instance hard_{28, 8, 2, 3, 8, 6, 8, 10, 28};

private slots:
    void anEndedBudgetGivesNoGuess() {
        const Budget cancelled;
        cancelled.cancellation.cancel();
        QCOMPARE(solve(hard_, cancelled).interruption, Interruption::Cancelled);
        QCOMPARE(solve(hard_, {.deadline = Budget::Clock::now()}).interruption, Interruption::OutOfTime);
        QCOMPARE(solve(hard_, {.memoryBytes = 16}).interruption, Interruption::OutOfMemory);
        QCOMPARE(solve(hard_, cancelled).feasibility, Feasibility::Undecided);
        QCOMPARE(judge(hard_, cancelled).verdict, Verdict::Undecided);
        QVERIFY(!tighten(hard_, cancelled));
        QVERIFY(!findConflict(hard_.with(0, 27), cancelled));
        QVERIFY(!findRepairs(hard_.with(0, 27), cancelled));
    }

    void looseStationsAreNotCountedDown() {
        const Budget small{.memoryBytes = 20'000};
        QCOMPARE(solve({2, 2, 60'000, 2, 2}, small).feasibility, Feasibility::Infeasible);
        QCOMPARE(solve({2, 2, inf, 2, 2}, small).feasibility, Feasibility::Infeasible);
    }

    void oneTightStationAmongLooseOnes() {
        for (const int tight : {1, 2, 3, 10}) {
            for (const Station station : {0, 7, 16}) {
                const Instance instance = Instance::uniform(31, 60'000).with(station, tight);
                QVERIFY(solves(solve(instance, {.memoryBytes = 50'000'000}).cycle, instance));
            }
        }
    }
};

PATROL_TEST(BudgetTest)
#include "budget_test.moc"

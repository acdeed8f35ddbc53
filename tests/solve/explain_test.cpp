// Conflicts, repairs and tightening against their definitions.
#include "support/samples.h"
#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

using namespace patrol;

class ExplainTest : public QObject {
    Q_OBJECT

    static bool feasible(const Instance& instance) {
        return decide(instance).feasibility == Feasibility::Feasible;
    }

    static bool canBeLowered(const Instance& instance, Station station) {
        const WaitingTime time = instance[station];
        return !time.isFinite() || (time.steps() > 1 && feasible(instance.with(station, time.steps() - 1)));
    }

    static std::vector<Instance> samples(bool wantFeasible) {
        test::Dice dice(6);
        std::vector<Instance> instances;
        while (instances.size() < 250) {
            const Station m = dice.between(2, 9);
            if (const Instance instance = dice.instance(m, 3 * m, 15); feasible(instance) == wantFeasible) {
                instances.push_back(instance);
            }
        }
        return instances;
    }

private slots:
    void verdicts() {
        QCOMPARE(judge({1, 1}).verdict, Verdict::Critical);
        QCOMPARE(judge({28, 8, 2, 3, 8, 6, 8, 10, 28}).verdict, Verdict::Critical);
        QCOMPARE(judge({29, 8, 2, 3, 8, 6, 8, 10, 28}).verdict, Verdict::Feasible);
        QCOMPARE(judge({27, 8, 2, 3, 8, 6, 8, 10, 28}).verdict, Verdict::Infeasible);
        QCOMPARE(judge({1, inf}).verdict, Verdict::Feasible);
        QVERIFY(!findConflict({1, 1}) && !findRepairs({1, 1}) && !tighten({1, 1, 1}));
    }

    void aConflictIsInfeasibleAndNeedsEachStation() {
        for (const Instance& instance : samples(false)) {
            const std::vector<Station> conflict = findConflict(instance).value();
            Instance alone = Instance::uniform(instance.m(), inf);
            for (const Station station : conflict) {
                alone = alone.with(station, instance[station]);
            }
            QVERIFY2(!feasible(alone), qPrintable(toText(instance)));
            for (const Station station : conflict) {
                QVERIFY2(feasible(alone.with(station, inf)), qPrintable(toText(instance)));
            }
        }
    }

    void repairsAreLeastAndComplete() {
        int jointRepairs = 0;
        for (const Instance& instance : samples(false)) {
            std::vector<Station> fixers;
            for (Station station = 0; station <= instance.m(); ++station) {
                if (feasible(instance.with(station, inf))) {
                    fixers.push_back(station);
                }
            }
            const std::vector<Instance> repairs = findRepairs(instance).value();
            QCOMPARE(repairs.size(), std::max<std::size_t>(1, fixers.size()));
            std::vector<Station> raised;
            for (const Instance& repair : repairs) {
                QVERIFY(instance.isAtOrBelow(repair) && feasible(repair));
                for (Station station = 0; station <= instance.m(); ++station) {
                    if (repair[station] != instance[station]) {
                        QVERIFY2(!canBeLowered(repair, station), qPrintable(toText(instance)));
                        raised.push_back(station);
                    }
                }
            }
            QVERIFY(fixers.empty() || raised == fixers);
            jointRepairs += fixers.empty() ? 1 : 0;
        }
        QVERIFY(jointRepairs > 10);
    }

    void tighteningEndsOnACriticalInstance() {
        for (const Instance& instance : samples(true)) {
            const Instance critical = tighten(instance).value();
            QVERIFY(critical.isAtOrBelow(instance) && feasible(critical));
            for (Station station = 0; station <= instance.m(); ++station) {
                QVERIFY2(!canBeLowered(critical, station), qPrintable(toText(instance)));
            }
            QCOMPARE(judge(critical).verdict, Verdict::Critical);
            QCOMPARE(judge(instance).verdict == Verdict::Critical, critical == instance);
        }
    }
};

PATROL_TEST(ExplainTest)
#include "explain_test.moc"

// What Search finds, against known counts, the thesis and the definition.
#include "search/remembering_oracle.h"
#include "support/exhaustive_solver.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/error.h>
#include <patrol/list_file.h>
#include <patrol/search.h>
#include <patrol/solve.h>

#include <set>

using namespace patrol;

class ListsTest : public QObject {
    Q_OBJECT

    static std::set<Instance> instancesOf(const InstanceList& list) {
        std::set<Instance> instances;
        for (const ListRow& row : list.rows) {
            instances.insert(row.instance);
        }
        return instances;
    }

    static std::set<Instance> withMirrors(std::initializer_list<Instance> instances) {
        std::set<Instance> all(instances);
        for (const Instance& instance : instances) {
            all.insert(instance.mirrored());
        }
        return all;
    }

private slots:
    void countsWithNoRoof() {
        const std::array critical{1, 3, 5, 8, 14, 48, 131, 234, 640};
        const std::array infeasible{0, 3, 9, 21, 36, 113, 320, 850, 3423};
        const std::array largest{1, 2, 4, 6, 8, 18, 30, 36, 50};
        for (Station m = 1; m <= 9; ++m) {
            const SearchResult result = search({m});
            QVERIFY(result.list.complete && !result.interruption);
            QCOMPARE(std::ssize(result.list.rows), critical[m - 1]);
            QCOMPARE(std::ssize(result.maximalInfeasible), infeasible[m - 1]);
            QCOMPARE(result.progress.found, critical[m - 1]);
            QCOMPARE(result.progress.decided, infeasible[m - 1]);
            QCOMPARE(result.progress.pending, 0);
            WaitingTime greatest = 1;
            for (const auto& [instance, cycle] : result.list.rows) {
                QVERIFY(solves(cycle, instance));
                QCOMPARE(cycle, solve(instance).cycle);
                greatest = std::max(greatest, instance.greatest());
            }
            QCOMPARE(greatest.steps(), largest[m - 1]);
        }
    }

    void leavesOutTheMaximalInfeasibleIfAsked() {
        const SearchResult result = search({7}, {.listsMaximalInfeasible = false});
        QVERIFY(result.maximalInfeasible.empty());
        QCOMPARE(result.progress.decided, 320);
        QCOMPARE(result.list, search({7}).list);
    }

    void oneRefutationServesSeveralVectors() {
        const Budget budget;
        RememberingOracle oracle(budget);
        const Instance refuted{35, 30, 26, 8, inf, 4, 6, 5, 10, 18, 21, 25, 36};
        for (const Instance& vector :
             {refuted, refuted.with(10, inf).with(11, 23), refuted.with(9, inf).with(10, 20).mirrored()}) {
            QVERIFY(!oracle.cycleFor(vector));
        }
        QCOMPARE(oracle.takeCalls(), 1);
        QVERIFY(oracle.cycleFor(refuted.with(10, inf).with(11, 24)));
        QVERIFY(oracle.cycleFor(refuted.with(9, inf)));
    }

    void countsWithARoof() {
        QCOMPARE(search({6, 12}).list.rows.size(), 34U);
        QCOMPARE(search({7, 14}).list.rows.size(), 65U);
        QCOMPARE(search({8, 16}).list.rows.size(), 86U);
        QCOMPARE(search({8, 28}).list.rows.size(), 204U);
        QCOMPARE(search({9, 16}).list.rows.size(), 134U);
        QCOMPARE(search({7, 60'000}).list.rows.size(), 131U);
        QCOMPARE(search({5, 1}).maximalInfeasible, std::vector{Instance::uniform(5, 1)});
    }

    void tablesA1AndA2() {
        QCOMPARE(instancesOf(search({4}).list),
                 withMirrors(
                     {{6, 4, 4, 1, 6}, {2, 2, 4, 2, 4}, {1, 6, 4, 4, 6}, {4, 2, 2, 2, 4}, {6, 4, 1, 4, 6}}));
        QCOMPARE(instancesOf(search({5}).list), withMirrors({{6, 2, 2, 4, 4, 6},
                                                             {1, 8, 6, 4, 6, 8},
                                                             {8, 6, 1, 4, 6, 8},
                                                             {8, 1, 6, 4, 6, 8},
                                                             {2, 2, 6, 4, 4, 6},
                                                             {4, 2, 3, 4, 4, 6},
                                                             {4, 2, 4, 4, 2, 4},
                                                             {6, 4, 2, 2, 4, 6}}));
    }

    void bothListsMeetTheirDefinitions() {
        const std::vector<WaitingTime> values{1, 2, 3, 4, 5, 6};
        const SearchResult result = search({4, 6});
        for (const Instance& instance : test::allInstances(4, values)) {
            const bool feasible = test::isFeasibleExhaustively(instance);
            QCOMPARE(std::any_of(result.list.rows.begin(), result.list.rows.end(),
                                 [&](const ListRow& row) { return row.instance.isAtOrBelow(instance); }),
                     feasible);
            QCOMPARE(std::any_of(result.maximalInfeasible.begin(), result.maximalInfeasible.end(),
                                 [&](const Instance& maximal) { return instance.isAtOrBelow(maximal); }),
                     !feasible);
        }
    }

    void publishedSetsWithCyclesNoLonger_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"m6-r42.txt", "m7-r42.txt", "m8-r28.txt"}) {
            QTest::newRow(name) << QString(name);
        }
    }

    void publishedSetsWithCyclesNoLonger() {
        QFETCH(QString, name);
        const auto path = test::publishedList(name);
        if (!path) {
            QSKIP("The published lists are not beside the project.");
        }
        const InstanceList published = readList(*path);
        QCOMPARE(instancesOf(search(published.space.value()).list), instancesOf(published));
        for (const auto& [instance, cycle] : published.rows) {
            QVERIFY(!solves(cycle, instance) || solve(instance).cycle.length() <= cycle.length());
        }
    }

    void anyNumberOfThreadsGivesTheSameResult() {
        const SearchResult alone = search({8}, {.threads = 1});
        for (const int threads : {2, 3, 16}) {
            const SearchResult together = search({8}, {.threads = threads});
            QCOMPARE(together.list, alone.list);
            QCOMPARE(together.maximalInfeasible, alone.maximalInfeasible);
        }
    }

    void refusesWhatIsOutOfRange() {
        QVERIFY_THROWS_EXCEPTION(Error, search({0}));
        QVERIFY_THROWS_EXCEPTION(Error, search({16}));
        QVERIFY_THROWS_EXCEPTION(Error, search({4}, {.threads = -1}));
    }
};

PATROL_TEST(ListsTest)
#include "lists_test.moc"

// Algorithm 2 against the fast engine's Search.
#include "options.h"
#include "support/samples.h"
#include "support/test.h"
#include "thesis/maximal_infeasible.h"

#include <patrol/error.h>
#include <patrol/search.h>
#include <patrol/solve.h>

using namespace patrol;

class ThesisSearchTest : public QObject {
    Q_OBJECT

    static void compareWithFastEngine(SearchSpace space, const thesis::SearchOptions& options) {
        const SearchResult result = thesis::search(space, options, {.threads = 2});
        QVERIFY(result.list.complete && result.list.space == space && !result.interruption);
        QCOMPARE(test::instancesOf(result.list.rows), test::instancesOf(search(space).list.rows));
        for (const ListRow& row : result.list.rows) {
            QVERIFY(solves(row.cycle, row.instance));
        }
    }

private slots:
    void findsTheSameListsAsTheFastEngine() {
        for (Station m = 1; m <= 6; ++m) {
            compareWithFastEngine({m, 2 * m}, thesis::SearchOptions::best());
        }
    }

    void keepsToAnyRoof() {
        for (Station m = 1; m <= 5; ++m) {
            for (const int roof : {1, 2, 3, 5, 7, WaitingTime::largest}) {
                compareWithFastEngine({m, roof}, thesis::SearchOptions::best());
            }
        }
    }

    void allCombinationsOfItsSwitchesAgree() {
        test::Dice dice(3);
        for (unsigned bits = 0; bits < 16; ++bits) {
            const thesis::SearchOptions options{(bits & 1U) != 0, (bits & 2U) != 0, (bits & 4U) != 0,
                                                (bits & 8U) != 0, test::randomSwitches(dice, 70)};
            // Without visited instances, each is solved once for every way to reach it.
            for (Station m = 1; m <= (options.visitedInstances ? 4 : 3); ++m) {
                compareWithFastEngine({m, options.visitedInstances ? 2 * m : m + 1}, options);
            }
        }
    }

    void eachPresetSolvesFewerInstances() {
        std::int64_t calls = INT64_MAX;
        for (const char* name : {"basic", "lower-bounds", "maximal-infeasible"}) {
            const std::int64_t fewer = thesis::search({5, 7}, thesis::searchPreset(name)).progress.calls;
            QVERIFY2(fewer < calls, name);
            calls = fewer;
        }
    }

    void algorithmThreeFindsMaximalInfeasibleInstances() {
        const SearchSpace space{6, 12};
        const std::vector<Instance> all = search(space).maximalInfeasible;
        const std::vector<Instance> some = thesis::findMaximalInfeasible(
            space,
            [](const Instance& instance) { return decide(instance).feasibility == Feasibility::Feasible; },
            {});
        QVERIFY(!some.empty());
        for (const Instance& instance : some) {
            QVERIFY2(std::binary_search(all.begin(), all.end(), instance), qPrintable(toText(instance)));
        }
    }

    void reportsEachRowOnceWhateverTheThreads() {
        const SearchResult alone = thesis::search({6, 11}, thesis::SearchOptions::best(), {.threads = 1});
        std::vector<ListRow> reported;
        const SearchRun run{.threads = 3,
                            .report =
                                [&](const SearchProgress& progress, const std::vector<ListRow>& rows) {
                                    reported.insert(reported.end(), rows.begin(), rows.end());
                                    QCOMPARE(progress.found, std::ssize(reported));
                                },
                            .reportInterval = std::chrono::milliseconds(1)};
        const SearchResult together = thesis::search({6, 11}, thesis::SearchOptions::best(), run);
        sortAsPublished(reported);
        QVERIFY(together.list == alone.list && reported == alone.list.rows);
        QCOMPARE(together.progress.calls, alone.progress.calls);
        QCOMPARE(together.progress.decided, alone.progress.decided);
        QCOMPARE(together.progress.pending, 0);
    }

    void refusesWhatItCannotSearch() {
        for (const SearchSpace space : {SearchSpace{4, inf}, SearchSpace{0, 4}, SearchSpace{16, 4}}) {
            QVERIFY_THROWS_EXCEPTION(Error, thesis::search(space));
        }
    }
};

PATROL_TEST(ThesisSearchTest)
#include "search_test.moc"

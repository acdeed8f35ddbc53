// Watching, pausing and stopping a search.
#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/search.h>

using namespace patrol;
using namespace std::chrono_literals;

class ControlTest : public QObject {
    Q_OBJECT

private slots:
    void reportsEachRowOnce() {
        std::vector<ListRow> reported;
        SearchRun run{.reportInterval = 1ms};
        run.report = [&](const SearchProgress&, const std::vector<ListRow>& rows) {
            reported.insert(reported.end(), rows.begin(), rows.end());
        };
        const SearchResult result = search({8}, run);
        sortAsPublished(reported);
        QCOMPARE(reported, result.list.rows);
    }

    void aStopKeepsWhatWasFound() {
        SearchRun run{.reportInterval = 1ms};
        run.report = [&](const SearchProgress& progress, const std::vector<ListRow>&) {
            if (progress.found >= 10) {
                run.budget.cancellation.cancel();
            }
        };
        const SearchResult result = search({12}, run);
        QCOMPARE(result.interruption, Interruption::Cancelled);
        QVERIFY(!result.list.complete && result.progress.pending > 0 && result.list.rows.size() >= 10);
        QCOMPARE(judge(result.list.rows.back().instance).verdict, Verdict::Critical);
    }

    void aPausedSearchDoesNothingUntilItGoesOn() {
        SearchRun run{.reportInterval = 1ms};
        run.pause.set(true);
        std::vector<std::int64_t> spentWhilePaused;
        run.report = [&](const SearchProgress& progress, const std::vector<ListRow>&) {
            if (run.pause.isSet()) {
                spentWhilePaused.push_back(progress.calls);
                run.pause.set(spentWhilePaused.size() < 20);
            }
        };
        QCOMPARE(search({7}, run).list.rows.size(), 131U);
        QCOMPARE(spentWhilePaused, std::vector<std::int64_t>(20, 0));
    }

    void anEndedBudgetLeavesTheListUnfinished() {
        SearchRun paused{.budget = {.deadline = Budget::Clock::now()}};
        paused.pause.set(true);
        QCOMPARE(search({12}, paused).interruption, Interruption::OutOfTime);
        const SearchResult starved = search({9}, {.budget = {.memoryBytes = 16}});
        QCOMPARE(starved.interruption, Interruption::OutOfMemory);
        QVERIFY(!starved.list.complete);
    }
};

PATROL_TEST(ControlTest)
#include "control_test.moc"

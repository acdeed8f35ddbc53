// The thesis engine stops, pauses and runs out of memory without guessing.
#include "support/test.h"
#include "thesis/thesis.h"

#include <patrol/explain.h>

#include <future>

using namespace patrol;
using namespace std::chrono_literals;

class ThesisBudgetTest : public QObject {
    Q_OBJECT

    const Instance hard_ = Instance::uniform(31, 50).with(15, 7);

private slots:
    void solveKeepsToItsBudget() {
        for (const bool parallel : {false, true}) {
            const thesis::SolveOptions options{
                .fingerprints = true, .parallelValidation = parallel, .threads = 2};
            const thesis::CountedSolution starved = thesis::solve(hard_, options, {.memoryBytes = 4 << 20});
            QCOMPARE(starved.solution.feasibility, Feasibility::Undecided);
            QCOMPARE(starved.solution.interruption, Interruption::OutOfMemory);
            QVERIFY(starved.validatedPaths > 0);
            QCOMPARE(thesis::solve(hard_, options, {.deadline = Budget::Clock::now() + 30ms})
                         .solution.interruption,
                     Interruption::OutOfTime);

            const Budget budget;
            auto running =
                std::async(std::launch::async, [&] { return thesis::solve(hard_, options, budget); });
            running.wait_for(30ms);
            budget.cancellation.cancel();
            QCOMPARE(running.get().solution.interruption, Interruption::Cancelled);
        }
    }

    void aStoppedSearchKeepsWhatItFound() {
        SearchRun run{.threads = 2, .reportInterval = 0ms};
        run.report = [&](const SearchProgress& progress, const std::vector<ListRow>&) {
            if (progress.found > 20) {
                run.budget.cancellation.cancel();
            }
        };
        const SearchResult result = thesis::search({7, 30}, thesis::SearchOptions::best(), run);
        QCOMPARE(result.interruption, Interruption::Cancelled);
        QVERIFY(!result.list.complete && result.list.rows.size() > 20);
        for (const ListRow& row : result.list.rows) {
            QCOMPARE(judge(row.instance).verdict, Verdict::Critical);
        }
    }

    void waitingInstancesCountAsMemory() {
        const SearchResult result = thesis::search({6, 12}, {}, {.budget = {.memoryBytes = 1 << 20}});
        QCOMPARE(result.interruption, Interruption::OutOfMemory);
        QVERIFY(!result.list.complete);
    }

    void aPausedSearchWaitsAndCanBeCancelled() {
        for (const bool cancels : {false, true}) {
            const SearchRun run{.threads = 2};
            run.pause.set(true);
            auto running = std::async(std::launch::async, [&] {
                return thesis::search({3, 6}, thesis::SearchOptions::best(), run);
            });
            const std::future_status whilePaused = running.wait_for(100ms);
            if (cancels) {
                run.budget.cancellation.cancel();
            } else {
                run.pause.set(false);
            }
            QCOMPARE(running.get().list.complete, !cancels);
            QCOMPARE(whilePaused, std::future_status::timeout);
        }
    }
};

PATROL_TEST(ThesisBudgetTest)
#include "budget_test.moc"

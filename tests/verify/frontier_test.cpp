#include "support/samples.h"
#include "support/test.h"

#include <patrol/search.h>
#include <patrol/verify.h>

using namespace patrol;

class FrontierTest : public QObject {
    Q_OBJECT

    /// By its definition. The rows' waiting times are at most 4.
    static std::vector<Instance> plainFrontier(SearchSpace space, const std::vector<ListRow>& rows) {
        std::vector<Instance> free = test::allInstances(space.m, {1, 2, 3, space.roof});
        std::erase_if(free, [&](const Instance& vector) {
            return std::any_of(rows.begin(), rows.end(),
                               [&](const ListRow& row) { return row.instance.isAtOrBelow(vector); });
        });
        std::vector<Instance> maximal;
        std::copy_if(free.begin(), free.end(), std::back_inserter(maximal), [&](const Instance& vector) {
            return std::count_if(free.begin(), free.end(),
                                 [&](const Instance& other) { return vector.isAtOrBelow(other); }) == 1;
        });
        std::sort(maximal.begin(), maximal.end());
        return maximal;
    }

private slots:
    void meetsItsDefinition() {
        test::Dice dice(3);
        for (int round = 0; round < 200; ++round) {
            const SearchSpace space{dice.between(1, 3), dice.percent(50) ? inf : WaitingTime(4)};
            std::vector<ListRow> rows(dice.between(0, 12));
            for (ListRow& row : rows) {
                row.instance = dice.instance(space.m, 4);
            }
            QCOMPARE(*frontierOf(space, rows), plainFrontier(space, rows));
        }
    }

    void lowersInfToTheLargestWaitingTime() {
        QCOMPARE(*frontierOf({1, inf}, {{{1, inf}, {}}}), (std::vector<Instance>{{inf, 60'000}}));
    }

    void agreesWithSearch() {
        for (const SearchSpace space : {SearchSpace{1, inf}, {7, inf}, {8, 16}}) {
            const SearchResult result = search(space);
            QCOMPARE(*frontierOf(space, result.list.rows), result.maximalInfeasible);
        }
    }

    void givesNothingOnceCancelled() {
        const VerifyRun run;
        run.budget.cancellation.cancel();
        QVERIFY(!frontierOf({3, inf}, {}, run));
    }
};

PATROL_TEST(FrontierTest)
#include "frontier_test.moc"

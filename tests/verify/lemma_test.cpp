// The checker's two lemmas, held against real solution cycles.
#include "solve/certify.h"
#include "support/samples.h"
#include "support/test.h"
#include "verify/certificate_checker.h"
#include "verify/refutations.h"
#include "verify/steps.h"

#include <patrol/search.h>
#include <patrol/solve.h>
#include <patrol/text.h>

using namespace patrol;

class LemmaTest : public QObject {
    Q_OBJECT

    using CheckerSteps = checker::Steps<std::uint16_t, 16>;

    const SearchResult searched_ = search({8, inf});

    static bool visits(Position position, Station station, const RelaxedInstance& relaxed) {
        return position.visits(station) ||
               ((relaxed.wideToLeft & only(station)) != 0 && position.y < station) ||
               ((relaxed.wideToRight & only(station)) != 0 && position.x > station);
    }

    static int stepsToNextVisit(const Cycle& cycle, int step, Station station,
                                const RelaxedInstance& relaxed) {
        int steps = 1;
        while (!visits(cycle.at(step + steps), station, relaxed)) {
            ++steps;
        }
        return steps;
    }

    /// The least relaxed instance that the cycle solves, with stations made wide or `inf` at random.
    static RelaxedInstance solvedBy(const Cycle& cycle, Station m, test::Dice& dice) {
        RelaxedInstance relaxed{Instance::uniform(m, inf)};
        for (Station station = 0; station <= m; ++station) {
            relaxed.wideToLeft |= dice.percent(25) ? only(station) : 0;
            relaxed.wideToRight |= dice.percent(25) ? only(station) : 0;
            int longest = 1;
            for (int step = 0; step < cycle.length(); ++step) {
                longest = std::max(longest, stepsToNextVisit(cycle, step, station, relaxed));
            }
            relaxed.instance = relaxed.instance.with(station, dice.percent(20) ? inf : WaitingTime(longest));
        }
        return relaxed;
    }

    static CheckerSteps::State trueState(const Cycle& cycle, int step, const RelaxedInstance& relaxed) {
        CheckerSteps::State state{{}, LineGraph(relaxed).vertexAt(cycle.at(step)).value()};
        std::size_t lane = 0;
        for (Station station = 0; station <= relaxed.instance.m(); ++station) {
            if (relaxed.instance[station].isFinite()) {
                state.slack[lane++] =
                    static_cast<std::uint16_t>(stepsToNextVisit(cycle, step, station, relaxed));
            }
        }
        return state;
    }

private slots:
    void noStepLosesASolutionCycle() {
        test::Dice dice(15);
        for (const ListRow& row : searched_.list.rows) {
            const Cycle cycle = decide(row.instance).cycle;
            const RelaxedInstance relaxed = solvedBy(cycle, row.instance.m(), dice);
            const CheckerSteps steps(relaxed);
            CheckerSteps::State next = trueState(cycle, 0, relaxed);
            for (int step = 1; step <= cycle.length(); ++step) {
                const CheckerSteps::State now = std::exchange(next, trueState(cycle, step, relaxed));
                QVERIFY(checker::isAtOrBelow(now.slack, steps.best(now.vertex).slack));
                CheckerSteps::Successors successors;
                const auto legal = std::span(successors).first(steps.follow(now, successors));
                QVERIFY2(std::any_of(legal.begin(), legal.end(),
                                     [&](const CheckerSteps::State& state) {
                                         return state.vertex == next.vertex &&
                                                checker::isAtOrBelow(next.slack, state.slack);
                                     }),
                         qPrintable(toText(row.instance)));
            }
        }
    }

    void aRefutationThatIsJustTooTightRulesOutNoSolvedInstance() {
        test::Dice dice(16);
        for (const auto& [instance, cycle] : searched_.list.rows) {
            const RelaxedInstance relaxed = solvedBy(cycle, instance.m(), dice);
            checker::Refutations refutations;
            for (Station station = 0; station <= instance.m(); ++station) {
                if (const WaitingTime time = relaxed.instance[station]; time.isFinite() && time.steps() > 1) {
                    RelaxedInstance tighter = relaxed;
                    tighter.instance = relaxed.instance.with(station, time.steps() - 1);
                    refutations.add(tighter);
                }
            }
            QVERIFY2(!refutations.ruleOut(instance), qPrintable(toText(instance)));
        }
    }

    void aWideStationIsBoundByThoseFurtherOut() {
        checker::Refutations refutations;
        refutations.add({.instance = {9, 7, 1, 6, inf, 20}, .wideToLeft = only(1), .wideToRight = only(3)});
        QVERIFY(refutations.ruleOut({9, inf, 1, inf, inf, 10}));
        QVERIFY(refutations.ruleOut({9, inf, 1, inf, 8, 20}));
        QVERIFY(!refutations.ruleOut({9, inf, 1, inf, 9, 11}));
        QVERIFY(!refutations.ruleOut({10, 7, 1, 6, inf, 20}));
        QVERIFY(!refutations.ruleOut({3, 1, 2, 1, 3, 5}));
        QVERIFY(!refutations.ruleOut({9, 7, 1, 6, inf}));
    }

    void theFrontierSharesCertificatesThatRuleOutNothingFeasible() {
        checker::Refutations refutations;
        std::size_t served = 0;
        for (const Instance& vector : searched_.maximalInfeasible) {
            if (refutations.ruleOut(vector)) {
                ++served;
                continue;
            }
            checker::CertificateChecker checker({});
            certify(vector, checker, {});
            refutations.add(checker.refuted().value());
            QVERIFY(refutations.ruleOut(vector));
        }
        QVERIFY(served > 0);
        for (const ListRow& row : searched_.list.rows) {
            QVERIFY2(!refutations.ruleOut(row.instance), qPrintable(toText(row.instance)));
        }
    }
};

PATROL_TEST(LemmaTest)
#include "lemma_test.moc"

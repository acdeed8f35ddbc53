// Solve against the exhaustive solver.
#include "solve/kernels.h"
#include "solve/relaxation.h"
#include "support/exhaustive_solver.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/error.h>
#include <patrol/explain.h>

using namespace patrol;

class AgreementTest : public QObject {
    Q_OBJECT

    static bool agrees(const Instance& instance) {
        const bool feasible = test::isFeasibleExhaustively(instance);
        for (const Solution& solution :
             {solve(instance), decideOnLine(instance, withWideStations(instance), {}).solution}) {
            if (solution.feasibility != (feasible ? Feasibility::Feasible : Feasibility::Infeasible) ||
                solves(solution.cycle, instance) != feasible) {
                return false;
            }
        }
        return true;
    }

    static PositionGraph oneRobotOnLine(Station m) {
        std::vector<PropertySet> properties{only(0)};
        std::vector<PositionGraph::Edge> edges;
        for (Station station = 1; station <= m; ++station) {
            properties.push_back(only(station));
            edges.push_back({station - 1, station});
        }
        return {m + 1, properties, edges};
    }

    static PositionGraph randomGraph(test::Dice& dice) {
        const int propertyCount = dice.between(1, 5);
        std::vector<PropertySet> properties(dice.between(1, 8));
        std::vector<PositionGraph::Edge> edges;
        for (Vertex vertex = 0; vertex < std::ssize(properties); ++vertex) {
            for (Property property = 0; property < propertyCount; ++property) {
                properties[vertex] |= dice.percent(25) ? only(property) : 0;
            }
            for (Vertex other = 0; other < vertex; ++other) {
                if (dice.percent(35)) {
                    edges.push_back({other, vertex});
                }
            }
        }
        return {propertyCount, properties, edges};
    }

private slots:
    void cleanup() { useSimd(true); }

    void everyInstanceOfTheSmallestSizes() {
        for (Station m = 1; m <= 4; ++m) {
            std::vector<WaitingTime> values{1, 2, 3, 4, inf};
            if (m < 4) {
                values.insert(values.end(), {5, 6, 7});
            }
            for (const Instance& instance : test::allInstances(m, values)) {
                QVERIFY2(agrees(instance), qPrintable(toText(instance)));
            }
        }
    }

    void randomInstances() {
        test::Dice dice(2);
        for (int trial = 0; trial < 600; ++trial) {
            const Station m = dice.between(4, 6);
            const Instance instance = dice.instance(m, 2 * m, trial % 2 * 25);
            QVERIFY2(agrees(instance), qPrintable(toText(instance)));
        }
    }

    void bothSidesOfTheBorder() {
        test::Dice dice(3);
        for (int trial = 0; trial < 150; ++trial) {
            const Instance start = dice.instance(6, 18, 40).with(2, 2).with(3, dice.between(3, 4));
            if (const auto critical = tighten(start)) {
                QVERIFY2(agrees(*critical), qPrintable(toText(*critical)));
                const Station station = dice.between(0, 6);
                const Instance below = critical->with(station, std::max(1, (*critical)[station].steps() - 1));
                QVERIFY2(agrees(below.with(dice.between(0, 6), inf)), qPrintable(toText(below)));
            }
        }
    }

    void randomGeneralGraphs() {
        test::Dice dice(4);
        int feasible = 0;
        for (int trial = 0; trial < 10000; ++trial) {
            const PositionGraph graph = randomGraph(dice);
            const Instance source = dice.instance(5, 7, 20);
            const auto times = source.times().first(graph.propertyCount());
            const GraphSolution solution = solve(graph, times);
            QCOMPARE(solution.feasibility == Feasibility::Feasible,
                     test::isFeasibleExhaustively(graph, times));
            QCOMPARE(solution.feasibility == Feasibility::Feasible,
                     isSolutionCycle(graph, times, solution.cycle));
            feasible += solution.cycle.size() > 1 ? 1 : 0;
        }
        QVERIFY(feasible > 300);
        QVERIFY_THROWS_EXCEPTION(Error, solve(oneRobotOnLine(3), std::vector{inf}));
    }

    void theZigzagIsTheOnlyCriticalInstanceOfOneRobot() {
        for (const Station m : {1, 2, 5, 20, 31}) {
            const PositionGraph graph = oneRobotOnLine(m);
            const Instance zigzag(lowerBound(graph));
            QCOMPARE(solve(graph, zigzag.times()).cycle.size(), 2U * m);
            for (Station station = 0; station <= m; ++station) {
                QCOMPARE(zigzag[station].steps(), 2 * std::max(station, m - station));
                const Instance below = Instance::uniform(m, inf).with(station, zigzag[station].steps() - 1);
                QCOMPARE(solve(graph, below.times()).feasibility, Feasibility::Infeasible);
            }
        }
    }

    void waitingTimesNeitherWrapNorClamp() {
        for (const int length : {127, 128, 150, 300}) {
            std::vector<PropertySet> properties(length + 1);
            properties.front() = only(0);
            properties.back() = only(1);
            std::vector<PositionGraph::Edge> edges;
            for (Vertex vertex = 1; vertex <= length; ++vertex) {
                edges.push_back({vertex - 1, vertex});
            }
            const PositionGraph path(2, properties, edges);
            QCOMPARE(solve(path, Instance{2 * length, 2 * length}.times()).feasibility,
                     Feasibility::Feasible);
            QCOMPARE(solve(path, Instance{2 * length - 1, inf}.times()).feasibility, Feasibility::Infeasible);
        }
    }

    void scalarCodeGivesTheSameCycles() {
        test::Dice dice(5);
        for (int trial = 0; trial < 60; ++trial) {
            const Station m = trial % 10 == 0 ? 17 : 8;
            const Instance instance =
                dice.instance(m, 5 * m, 10).with(m / 2, 3).with(0, trial % 3 == 0 ? 300 : 30);
            const auto answers = [&] {
                return std::pair(solve(instance).cycle,
                                 decideOnLine(instance, withWideStations(instance), {}).solution.cycle);
            };
            useSimd(true);
            const auto expected = answers();
            useSimd(false);
            QVERIFY2(answers() == expected, qPrintable(toText(instance)));
        }
    }
};

PATROL_TEST(AgreementTest)
#include "agreement_test.moc"

#include "model/line_graph.h"
#include "support/test.h"

#include <patrol/error.h>

using namespace patrol;

class GraphTest : public QObject {
    Q_OBJECT

    using Edges = std::vector<PositionGraph::Edge>;
    const PositionGraph oneRobot_{4, {1, 2, 4, 8}, Edges{{0, 1}, {1, 2}, {2, 3}}};
    const std::vector<WaitingTime> zigzag_{6, 4, 4, 6};

private slots:
    void refusesAMalformedGraph() {
        QVERIFY_THROWS_EXCEPTION(Error, PositionGraph(0, {}, {}));
        QVERIFY_THROWS_EXCEPTION(Error, PositionGraph(1, {2}, {}));
        QVERIFY_THROWS_EXCEPTION(Error, PositionGraph(1, {1}, Edges{{0, 1}}));
    }

    void measuresDistancesAndTheLowerBound() {
        QCOMPARE(oneRobot_.distance(0, 3), 3);
        QCOMPARE(lowerBound(oneRobot_), zigzag_);
        const PositionGraph apart(2, {1, 2}, {});
        QCOMPARE(apart.distance(0, 1), PositionGraph::unreachable);
        QCOMPARE(lowerBound(apart), (std::vector{inf, inf}));
    }

    void validatesPathsAndCycles() {
        QVERIFY(isValidPath(oneRobot_, zigzag_, std::vector{1, 2, 3, 2}));
        QVERIFY(!isValidPath(oneRobot_, zigzag_, std::vector{1, 2, 1, 2, 1}));
        QVERIFY(!isValidPath(oneRobot_, zigzag_, std::vector{0, 2}));
        QVERIFY(!isValidPosition(oneRobot_, std::vector<WaitingTime>{5, 4, 4, 6}, 3));
        QVERIFY(isSolutionCycle(oneRobot_, zigzag_, std::vector{2, 3, 2, 1, 0, 1}));
        QVERIFY(!isSolutionCycle(oneRobot_, zigzag_, std::vector{2, 3, 2, 1, 0, 0, 1}));
        QVERIFY(!isSolutionCycle(oneRobot_, zigzag_, std::vector{0, 1, 2, 3}));
    }

    void keepsOnlyValidPositionsOfTheLine() {
        const LineGraph line({6, 4, 1, 4, 6});
        QCOMPARE(line.positions(), (std::vector<Position>{{2, 0}, {2, 1}, {3, 2}, {4, 2}}));
        QCOMPARE(line.graph().distance(*line.vertexAt({2, 0}), 4), 3);
        QVERIFY(!line.vertexAt({2, 2}));
        QVERIFY(LineGraph({6, 4, 1, 4, 6}, Hypotenuse::Included).vertexAt({2, 2}));
        const LineGraph whole(Instance::uniform(31, inf));
        QCOMPARE(whole.graph().vertexCount(), 496);
        QCOMPARE(whole.graph().neighbours(*whole.vertexAt({4, 1})).size(), 8U);
    }
};

PATROL_TEST(GraphTest)
#include "graph_test.moc"

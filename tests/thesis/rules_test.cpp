// Each rule does what the thesis describes; and the instances on which the rules, as printed, go wrong.
#include "model/line.h"
#include "options.h"
#include "support/test.h"
#include "thesis/shortest_paths.h"
#include "thesis/trace.h"

#include <set>

using namespace patrol;
using thesis::Fate;

class ThesisRulesTest : public QObject {
    Q_OBJECT

    const Instance roomy_{10, 8, 6, 5, 6, 8, 10};

    static bool isValid(const Instance& instance, const std::vector<Position>& path) {
        const LineGraph line(instance, Hypotenuse::Included);
        std::vector<Vertex> vertices;
        vertices.reserve(path.size());
        for (const Position position : path) {
            vertices.push_back(line.vertexAt(position).value_or(-1));
        }
        return isValidPath(line.graph(), instance.times(), vertices);
    }

private slots:
    void bothShortestPathsAreShortest() {
        test::Dice dice(1);
        for (int round = 0; round < 300; ++round) {
            const Station m = dice.between(2, 11);
            Instance instance = Instance::uniform(m, inf);
            for (int tight = 0; tight < 3; ++tight) {
                instance = instance.with(dice.between(0, m), dice.between(1, m + 2));
            }
            const LineGraph line(instance, round % 2 == 0 ? Hypotenuse::Excluded : Hypotenuse::Included);
            for (Vertex vertex = 0; vertex < line.graph().vertexCount() && sharedZone(instance); ++vertex) {
                for (Station station = 0; station <= m; ++station) {
                    QCOMPARE(thesis::distanceByAStar(line, vertex, station),
                             line.graph().distance(vertex, station));
                    QCOMPARE(thesis::distanceGreedily(line, vertex, station),
                             line.graph().distance(vertex, station));
                }
            }
        }
    }

    void eachImprovementSavesPaths() {
        const Instance instance{10, 8, 6, 3, 6, 8, 10};
        const std::int64_t basic = thesis::solve(instance, {}).validatedPaths;
        for (const auto& improvement : thesis::solveSwitches()) {
            const std::int64_t paths =
                thesis::solve(instance, test::switchedOn({improvement.name})).validatedPaths;
            const bool onlySavesTime = improvement.isOn == &thesis::SolveOptions::greedyShortestPaths ||
                                       improvement.isOn == &thesis::SolveOptions::parallelValidation;
            QVERIFY2(onlySavesTime ? paths == basic : paths < basic, qPrintable(improvement.name));
        }
    }

    void lookAheadFindsTheExampleOfSectionFourPointFourAtHalfLength() {
        const thesis::Trace trace = thesis::trace({6, 4, 3, 3, 4, 6, 8}, {.lookAhead = true}, 100'000);
        QCOMPARE(trace.steps.back().fate, Fate::SolutionThereAndBack);
        QCOMPARE(trace.positionsOf(trace.steps.back().path).size(), 5);
        QCOMPARE(trace.result.solution.cycle.length(), 8);
    }

    void aTraceTellsTheTruth() {
        const thesis::SolveOptions options =
            test::switchedOn({"parallelogram", "hourglass"}, thesis::solvePreset("redundant-paths"));
        const thesis::Trace trace = thesis::trace(roomy_, options, 100'000);
        const thesis::CountedSolution untraced = thesis::solve(roomy_, options);
        QCOMPARE(trace.result.solution.cycle, untraced.solution.cycle);
        QCOMPARE(trace.result.validatedPaths, untraced.validatedPaths);
        QCOMPARE(std::ssize(trace.steps), untraced.validatedPaths);
        std::set<Fate> fates;
        for (const thesis::Trace::Step& step : trace.steps) {
            const std::vector<Position> path = trace.positionsOf(step.path);
            fates.insert(step.fate);
            QCOMPARE(isValid(roomy_, path), step.fate != Fate::Invalid);
            QCOMPARE(step.better.has_value(), step.fate > Fate::Invalid);
            if (step.better) {
                const std::vector<Position> better = trace.positionsOf(*step.better);
                QVERIFY(isValid(roomy_, better) && better != path && better.size() <= path.size());
                QVERIFY(better.front() == path.front() && better.back() == path.back());
            }
        }
        QCOMPARE(fates,
                 (std::set{Fate::Kept, Fate::Solution, Fate::Invalid, Fate::Fingerprint, Fate::Diagonal,
                           Fate::SquareDiamond, Fate::Wings, Fate::Parallelogram, Fate::Hourglass}));
    }

    void aTraceEndsAtItsLimit() {
        const thesis::Trace trace = thesis::trace(roomy_, {}, 50);
        QCOMPARE(trace.steps.size(), 50);
        QCOMPARE(trace.result.solution.feasibility, Feasibility::Undecided);
    }

    void babysittingRefutesInstanceIAtOnce() {
        const thesis::CountedSolution result = thesis::solve({16, 16, 7, 16, 2, 16, 16, 16, 16});
        QCOMPARE(result.solution.feasibility, Feasibility::Infeasible);
        QVERIFY(result.validatedPaths < 100);
    }

    void aSolutionNeedNotContainAWildCardPath() {
        for (const Instance& instance :
             {Instance{8, 6, 4, 6, 7, 11, 9, 7, 9, 11, 13}, Instance{8, 6, 4, 6, 7, 12, 10, 8, 8, 10, 12}}) {
            const thesis::Trace trace = thesis::trace(instance, thesis::SolveOptions::best(), 1'000'000);
            QVERIFY(solves(trace.result.solution.cycle, instance));
            QCOMPARE(trace.steps.back().goal, thesis::Goal::Cycle);
        }
    }

    // Lost if "not the last chance" is judged by 2.4 alone, which lets a station's first visit be put off.
    void aFirstVisitIsNeverPutOff() {
        const thesis::SolveOptions options =
            test::switchedOn({"parallelogram", "hourglass"}, thesis::solvePreset("redundant-paths"));
        for (const Instance& instance :
             {Instance{20, 18, 4, 2, 3, 6, 8, 20}, Instance{30, 14, 4, 2, 3, 6, 8, 20}}) {
            QVERIFY(solves(thesis::solve(instance, options).solution.cycle, instance));
            QVERIFY(solves(thesis::solve(instance.mirrored(), options).solution.cycle, instance.mirrored()));
        }
    }
};

PATROL_TEST(ThesisRulesTest)
#include "rules_test.moc"

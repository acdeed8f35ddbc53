// Algorithm 1 against the exhaustive solver and the fast engine, on both sides of the border of feasibility.
#include "options.h"
#include "support/exhaustive_solver.h"
#include "support/test.h"

#include <patrol/error.h>
#include <patrol/search.h>
#include <patrol/solve.h>

#include <set>

using namespace patrol;

class ThesisSolveTest : public QObject {
    Q_OBJECT

    /// The critical instances, and each with one waiting time lowered.
    static std::vector<Instance> border(Station m, WaitingTime roof) {
        std::set<Instance> instances;
        for (const ListRow& row : search({m, roof}).list.rows) {
            instances.insert(row.instance);
            for (Station station = 0; station <= m; ++station) {
                instances.insert(row.instance.with(station, std::max(1, row.instance[station].steps() - 1)));
            }
        }
        return {instances.begin(), instances.end()};
    }

    static bool answers(const Instance& instance, const thesis::SolveOptions& options, bool feasible) {
        const Solution solution = thesis::solve(instance, options).solution;
        const bool right =
            feasible ? solution.feasibility == Feasibility::Feasible && solves(solution.cycle, instance)
                     : solution.feasibility == Feasibility::Infeasible;
        if (!right) {
            qWarning() << toText(instance) << test::namesOn(options);
        }
        return right;
    }

    static bool agreesWithFastEngine(const Instance& instance, const thesis::SolveOptions& options) {
        return answers(instance, options, decide(instance).feasibility == Feasibility::Feasible);
    }

private slots:
    void eachSwitchAloneAgreesAtTheBorder() {
        std::vector<thesis::SolveOptions> choices{{}};
        for (const auto& improvement : thesis::solveSwitches()) {
            choices.push_back(test::switchedOn({improvement.name}));
        }
        for (Station m = 1; m <= 5; ++m) {
            for (const Instance& instance : border(m, inf)) {
                const bool feasible = test::isFeasibleExhaustively(instance);
                QCOMPARE(decide(instance).feasibility == Feasibility::Feasible, feasible);
                for (const thesis::SolveOptions& options : choices) {
                    QVERIFY(answers(instance, options, feasible));
                }
            }
        }
        for (const Instance& instance : border(6, 10)) {
            for (const thesis::SolveOptions& options : choices) {
                QVERIFY(agreesWithFastEngine(instance, options));
            }
        }
    }

    void combinationsAgreeWithTheExhaustiveSolver() {
        test::Dice dice(5);
        for (Station m = 2; m <= 6; ++m) {
            const std::vector<Instance> instances = border(m, 10);
            for (int round = 0; round < 60; ++round) {
                const Instance instance = instances[dice.between(0, static_cast<int>(instances.size()) - 1)];
                QVERIFY(answers(instance, test::randomSwitches(dice, 50),
                                test::isFeasibleExhaustively(instance)));
            }
        }
    }

    void combinationsAgreeWithTheFastEngine() {
        test::Dice dice(6);
        for (const SearchSpace space : {SearchSpace{6, inf}, SearchSpace{7, 20}}) {
            for (const Instance& instance : border(space.m, space.roof)) {
                QVERIFY(agreesWithFastEngine(
                    instance, test::switchedOn({"fingerprints"}, test::randomSwitches(dice, 75))));
            }
        }
    }

    void decidesEverySmallInstance() {
        test::Dice dice(7);
        for (Station m = 1; m <= 3; ++m) {
            for (const Instance& instance : test::allInstances(m, {1, 2, 3, 4, 5, 6, inf})) {
                const bool feasible = test::isFeasibleExhaustively(instance);
                QVERIFY(answers(instance, thesis::SolveOptions::best(), feasible));
                QVERIFY(answers(instance, test::switchedOn({"fingerprints"}, test::randomSwitches(dice, 50)),
                                feasible));
            }
        }
    }

    void endsOnInfWithFingerprints() {
        test::Dice dice(8);
        for (const Instance& sharp : border(6, 12)) {
            const Instance instance = sharp.with(dice.between(0, 6), inf).with(dice.between(0, 6), inf);
            QVERIFY(agreesWithFastEngine(instance,
                                         test::switchedOn({"fingerprints"}, test::randomSwitches(dice, 60))));
        }
    }

    void neverGuessesOnInfWithoutFingerprints() {
        const Instance instance{4, 4, 1, inf, inf, inf};
        QCOMPARE(decide(instance).feasibility, Feasibility::Infeasible);
        QCOMPARE(thesis::solve(instance, {}, {.memoryBytes = 1 << 20}).solution.interruption,
                 Interruption::OutOfMemory);
        QVERIFY(answers(instance, {.fingerprints = true}, false));
    }

    void doesNotDependOnTheThreads() {
        for (const int middle : {2, 3}) {
            const Instance instance{16, 16, 7, 16, middle, 16, 16, 16, 16};
            thesis::SolveOptions options = thesis::solvePreset("redundant-paths");
            const thesis::CountedSolution alone = thesis::solve(instance, options);
            options.parallelValidation = true;
            for (options.threads = 1; options.threads <= 3; ++options.threads) {
                const thesis::CountedSolution together = thesis::solve(instance, options);
                QCOMPARE(together.solution.feasibility, alone.solution.feasibility);
                QCOMPARE(together.solution.cycle, alone.solution.cycle);
                QCOMPARE(together.validatedPaths, alone.validatedPaths);
            }
        }
    }

    void keepsItsNames() {
        QStringList presets;
        for (const auto& preset : thesis::solvePresets()) {
            presets << preset.name;
        }
        for (const auto& preset : thesis::searchPresets()) {
            presets << preset.name;
        }
        QCOMPARE(presets.join(u' '),
                 "basic greedy fewer-starts redundant-paths best basic lower-bounds maximal-infeasible best");
        QCOMPARE(
            test::namesOn(
                test::switchedOn({"parallelogram", "hourglass", "look-ahead", "parallel-validation"},
                                 thesis::solvePreset("best"))),
            "greedy-shortest-paths loneliest-start reversed-initial-paths hypotenuse fingerprints diagonal "
            "square-diamond wings parallelogram hourglass babysitting look-ahead parallel-validation");
        thesis::SearchOptions options;
        for (const char* name :
             {"visited-instances", "lower-bounds", "maximal-infeasible", "parallel-levels"}) {
            thesis::setSwitch(options, name, true);
        }
        QVERIFY(options == thesis::searchPreset("best"));
        thesis::setSwitch(options, "wings", false);
        QVERIFY(!options.solve.wings);
        QVERIFY_THROWS_EXCEPTION(Error, thesis::setSwitch(options, "jet", true));
        QVERIFY_THROWS_EXCEPTION(Error, thesis::solvePreset("worst"));
    }
};

PATROL_TEST(ThesisSolveTest)
#include "solve_test.moc"

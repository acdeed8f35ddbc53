// Arguments against the solver, against the definitions of their kinds, and word for word.
#include "argue/argue.h"
#include "argue/checker.h"
#include "argue/steps.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/search.h>
#include <patrol/solve.h>
#include <patrol/text.h>

#include <QRegularExpression>

#include <map>
#include <numeric>

using namespace patrol;

class ArgumentTest : public QObject {
    Q_OBJECT

    static std::vector<Instance> lowered(Station m) { return test::lowerings(search({m}).list.rows); }

    static QStringList texts(const Instance& instance, const argue::Voice& voice = {}) {
        QStringList all;
        for (const argue::Step& step : argue::stepsOf(argue::findArgument(instance).value(), voice)) {
            all << step.text;
        }
        return all;
    }

    static void checkPicture(const argue::Step& step, const Instance& instance) {
        const argue::Illustration& shown = step.illustration;
        QVERIFY2(!step.text.contains(QRegularExpression("%[0-9]")) && step.text[0].isUpper(),
                 qPrintable(step.text));
        for (std::size_t at = 1; at < shown.walk.size(); ++at) {
            QVERIFY(isOneStep(shown.walk[at - 1], shown.walk[at]));
        }
        for (const argue::Span& span : shown.spans) {
            QVERIFY2(span.from < span.to && span.to < std::ssize(shown.walk), qPrintable(toText(instance)));
            QVERIFY(shown.failing != span.station ||
                    (span.from >= 0 && !instance[span.station].allows(span.to - span.from)));
        }
    }

private slots:
    void roundTripsInWords() {
        QCOMPARE(texts({6, 4, 1, 4, 5}),
                 QStringList({"Station 2 may wait only 1 step, so a robot is always on it.",
                              "To visit station 0, the robots must then stand at (2,0). Here (2,0) means "
                              "that robot x is at station 2 and robot y at station 0.",
                              "From there, station 4 is at least 3 steps away: the shortest way that is left "
                              "is (2,0) (2,1) (3,2) (4,2). There and back takes 3 + 3 = 6 steps, but it may "
                              "wait only 5. So station 0 can never be visited. No schedule exists."}));
    }

    void rangesInWords() {
        const QStringList told = texts({2, 2, inf, 2, 2});
        QCOMPARE(told.size(), 3);
        QVERIFY(told[1].contains("in its range, stations 3 to 4"));
        QVERIFY(told[2].contains("Station 2 lies in neither"));
    }

    void casesInWords() {
        const QStringList told = texts({9, 5, 2, 3, 5, 7, 8});
        QCOMPARE(told.size(), 7);
        QVERIFY(told[5].contains("It has waited at least 4 of its 8 steps already."));
        QVERIFY(told[5].contains("Station 1 has then waited at least 3 steps."));
        QVERIFY(told[6].endsWith("3 + 3 = 6 steps, but it may wait only 5. No schedule exists."));
    }

    void namesStayText() {
        const QString told = texts({6, 4, 1, 4, 5}, {{"%1 <b>", {}, "%2 Mill"}}).join(' ');
        QVERIFY(told.startsWith("Station 2 (%2 Mill) may wait"));
        QVERIFY(told.contains("To visit station 0 (%1 <b>), the robots must then stand at (2,0)."));
        QVERIFY(told.contains("station 4 is at least 3 steps away"));
    }

    /// With every station in the "conflict", nothing but the maker's own reasoning tells it the answer.
    void anArgumentExistsJustIfSolveSaysNo() {
        test::Dice dice(12);
        int infeasible = 0;
        for (int count = 0; count < 500; ++count) {
            const Station m = dice.between(1, 8);
            const Instance instance = dice.instance(m, 2 * m + 2, 15);
            std::vector<Station> all(instance.stationCount());
            std::iota(all.begin(), all.end(), 0);
            const bool isInfeasible = decide(instance).feasibility == Feasibility::Infeasible;
            QVERIFY2(argue::findArgument(instance, all).has_value() == isInfeasible,
                     qPrintable(toText(instance)));
            const auto argument = argue::findArgument(instance);
            QCOMPARE(argument.has_value(), isInfeasible);
            QVERIFY(!argument || argument->conflict == findConflict(instance));
            infeasible += isInfeasible ? 1 : 0;
        }
        QVERIFY(infeasible > 150 && infeasible < 400);
    }

    void loweredCriticalInstancesAreShortAndSound() {
        std::map<argue::Kind, int> kinds;
        for (const Instance& instance : lowered(6)) {
            const argue::Argument argument = argue::findArgument(instance).value();
            ++kinds[argument.kind];
            const std::vector<argue::Step> steps = argue::stepsOf(argument);
            QCOMPARE(std::ssize(steps), argue::stepCount(argument));
            QVERIFY(std::ssize(steps) <= argue::mostStepsOfShort);
            for (const argue::Step& step : steps) {
                checkPicture(step, instance);
                if (step.checkCount > 0) {
                    const argue::Step last = argue::checkOf(argument, step, step.checkCount - 1);
                    QCOMPARE(last.number, step.number + '.' + QString::number(step.checkCount));
                    checkPicture(last, instance);
                }
            }
            for (auto index = std::ssize(argument.strikes); index-- > 0;) {
                argue::Argument fewer = argument;
                fewer.strikes.erase(fewer.strikes.begin() + index);
                QVERIFY2(argue::findFlaw(fewer), qPrintable(toText(instance)));
            }
        }
        QCOMPARE(kinds[argue::Kind::Ranges], 31);
        QCOMPARE(kinds[argue::Kind::RoundTrips], 206);
        QCOMPARE(kinds[argue::Kind::Cases], 92);
    }

    void aLongOneSaysSo() {
        const argue::Argument argument = argue::findArgument({17, 10, 6, 3, 2, 4, 14, 26}).value();
        QVERIFY(argue::prefaceOf(argument).endsWith("This argument is a long one, of 14 steps."));
        QStringList numbers;
        for (const argue::Step& step : argue::stepsOf(argument)) {
            checkPicture(step, argument.instance);
            numbers << QString(step.depth, '>') + step.number;
        }
        QCOMPARE(numbers.join(' '), "1 2 3 4 5 6 7 8 >8a >8b 9 >9a >9b >9c");
    }

    void theBudgetEndsIt() {
        const Instance instance{9, 5, 2, 3, 5, 7, 8};
        const std::vector<Station> conflict = findConflict(instance).value();
        const Budget cancelled;
        cancelled.cancellation.cancel();
        QVERIFY(!argue::findArgument(instance, conflict, cancelled));
        QVERIFY(!argue::findArgument({6, 4, 1, 4, 5}, {2, 4}, cancelled));
        QVERIFY(!argue::findArgument(instance, conflict, {.memoryBytes = 2000}));
    }

    void theNearMissIsTheLeastRepair() {
        const Instance instance{6, 4, 1, 4, 5};
        const Cycle cycle = argue::findNearMiss(instance, findRepairs(instance).value()).value();
        QVERIFY(solves(cycle, {6, 4, 1, 4, 6}));
        QCOMPARE(findFault(instance, cycle)->station, 4);
        const Instance joint{2, 2, inf, 2, 2};
        QCOMPARE(findFault(joint, argue::findNearMiss(joint, findRepairs(joint).value()).value())->kind,
                 CycleFault::Kind::WaitsTooLong);
    }
};

PATROL_TEST(ArgumentTest)
#include "argument_test.moc"

#include "plan/maps.h"
#include "plan/sample_maps.h"
#include "planner/customs.h"
#include "planner/polish.h"

#include <patrol/error.h>

using namespace patrol;
using namespace patrol::test;

class PlanAnswersTest : public QObject {
    Q_OBJECT

    static constexpr double never = HUGE_VAL;

    static Feasibility withOnly(Map map, const std::vector<PlaceIndex>& timed) {
        for (const PlaceIndex station : map.stations()) {
            if (std::find(timed.begin(), timed.end(), station) == timed.end()) {
                map.places[station].wait = Decimal::infinite();
            }
        }
        return plan(map).feasibility;
    }

    /// Eleven rooms off one hall, which three robots take long to decide.
    static Map hall() {
        Dice dice(7);
        Map map{.shape = Map::Shape::Free, .places = {{"Hall"}}, .robots = 3};
        for (PlaceIndex room = 1; room <= 11; ++room) {
            map.places.push_back({QString::number(room), dice.between(600, 2000)});
            map.roads.push_back({0, room, dice.between(100, 200)});
        }
        return map;
    }

private slots:
    void bothEndsOfABracketHold() {
        for (const unsigned seed : seeds(12)) {
            const Map map = busyMiddle(seed, 7, 1 + static_cast<int>(seed % 3),
                                       seed % 2 == 0 ? Map::Shape::Line : Map::Shape::Ring);
            SpeedBracket last{.speed = Decimal::infinite()};
            const SpeedBracket bracket = slowestSpeed(map, 0.002, {}, [&](const SpeedBracket& report) {
                QVERIFY(report.speed <= last.speed && report.tooSlow >= last.tooSlow);
                QVERIFY(!findFault(atSpeed(map, report.speed), report.timetable));
                last = report;
            });
            QVERIFY(!bracket.interruption && bracket.speed == last.speed && bracket.tooSlow == last.tooSlow);
            QVERIFY(bracket.speed.toDouble() <= bracket.tooSlow.toDouble() * 1.002);
            QCOMPARE(plan(atSpeed(map, bracket.speed)).feasibility, Feasibility::Feasible);
            QCOMPARE(withOnly(atSpeed(map, bracket.tooSlow), bracket.deciding), Feasibility::Infeasible);
        }
    }

    void withNoToleranceTheBracketIsAMillionthWide() {
        const SpeedBracket bracket = slowestSpeed(lineOf({{0, 3}, {1, 7}}, 1), 0);
        QCOMPARE(bracket.speed, number(0.666667));
        QCOMPARE(bracket.tooSlow, number(0.666666));
        QVERIFY_THROWS_EXCEPTION(Error, slowestSpeed(lineOf({{0, 3}, {1, 7}}, 1), -1));
    }

    void aConflictIsMinimal() {
        for (const unsigned seed : seeds(8)) {
            Map map = busyMiddle(seed, 9, 2);
            map.speed = slowestSpeed(map, 0.02).tooSlow;
            const std::vector<PlaceIndex> conflict = plan(map).conflict;
            QCOMPARE(withOnly(map, conflict), Feasibility::Infeasible);
            for (const PlaceIndex dropped : conflict) {
                std::vector<PlaceIndex> rest = conflict;
                std::erase(rest, dropped);
                QCOMPARE(withOnly(map, rest), Feasibility::Feasible);
            }
        }
    }

    void theFewestRobotsComeWithBothProofs() {
        Map map = ringOf(lineOf({{0, 2}, {1, 2}, {2.5, 2}, {3, 2}, {4.5, 2}}, 1), 6);
        std::vector<Fleet> reports;
        const Fleet fleet = fewestRobots(map, {}, [&](const Fleet& report) { reports.push_back(report); });
        QVERIFY(reports.front().robots == 3 && reports.front().tooFew == 0 && reports.back().tooFew == 2);
        QVERIFY(fleet.robots == 3 && fleet.tooFew == 2 && !fleet.interruption);
        map.robots = 3;
        QVERIFY(!findFault(map, fleet.timetable));
        map.robots = 2;
        QCOMPARE(withOnly(map, fleet.conflict), Feasibility::Infeasible);
        const Fleet none = fewestRobots(atSpeed(map, number(0.1)));
        QVERIFY(!none.robots && none.tooFew == 4 && !none.interruption);
    }

    void someMapsNeedNoSpeed() {
        QVERIFY(slowestSpeed(lineOf({{0, 1}, {0, 2}, {5, 1}}, 2)).anySpeedWorks);
        QVERIFY(slowestSpeed(lineOf({{0, never}, {1, 0.001}, {5, never}}, 2)).anySpeedWorks);
        QVERIFY(slowestSpeed(lineOf({{3, 1}}, 4)).anySpeedWorks);
        QCOMPARE(slowestSpeed(lineOf({{0, 1}, {1, never}, {5, 1}}, 2), 0).speed, Decimal(2));
    }

    void numbersOfVeryDifferentSizes() {
        // One robot never leaves C, and the other's zigzag is a tie.
        Map map = lineOf({{0, 2e8}, {1e-6, 1e9}, {7, 1e-6}, {1e8, 2e8}}, 2);
        QCOMPARE(plan(map).feasibility, Feasibility::Feasible);
        QCOMPARE(plan(lineOf({{0, 2e8}, {1e-6, 1e9}, {1e8, 2e8 - 1e-6}}, 1)).feasibility,
                 Feasibility::Infeasible);
        QCOMPARE(plan(lineOf({{0, 2}, {1, 2}, {2, 1e9}, {3, 2}, {4, 2.000001}}, 2)).feasibility,
                 Feasibility::Infeasible);
        QVERIFY_THROWS_EXCEPTION(Error, slowestSpeed(lineOf({{0, 1e-6}, {1e9, 1}}, 1)));
    }

    void stoppedWorkStillGivesAScheduleAndABound() {
        const PlanOptions options;
        int reports = 0;
        const SpeedBracket bracket = slowestSpeed(hall(), 0.001, options, [&](const SpeedBracket&) {
            if (++reports == 2) {
                options.budget.cancellation.cancel();
            }
        });
        QCOMPARE(bracket.interruption, Interruption::Cancelled);
        QVERIFY(bracket.tooSlow > 0 && !findFault(atSpeed(hall(), bracket.speed), bracket.timetable));
    }

    void anEndedBudgetGivesNoGuess() {
        const Map map = atSpeed(hall(), number(0.8));
        const Plan late = plan(map, {{.deadline = Budget::Clock::now()}});
        QVERIFY(late.feasibility == Feasibility::Undecided && late.interruption == Interruption::OutOfTime);
        const Plan full = plan(map, {{.memoryBytes = 100}});
        QVERIFY(full.feasibility == Feasibility::Undecided && full.interruption == Interruption::OutOfMemory);
        QCOMPARE(slowestSpeed(busyMiddle(2, 12, 2), 0.001, {{.memoryBytes = 100}}).interruption,
                 Interruption::OutOfMemory);
    }

    void threadsLeaveNoTrace() {
        Map map = hall();
        map.places.resize(8);
        map.roads.resize(7);
        map.robots = 2;
        const SpeedBracket alone = slowestSpeed(map, 0.05, {.threads = 1});
        const SpeedBracket together = slowestSpeed(map, 0.05, {.threads = 3});
        QVERIFY(alone.timetable == together.timetable && alone.tooSlow == together.tooSlow);
    }

    void aCancelledTimetableHoldsButIsNotPolished() {
        Map map = busyMiddle(1, 16, 3);
        const planner::Network network(map);
        const planner::Teams teams =
            planner::splitOf(planner::shortTour(network), network, network.waits(), 3);
        const planner::Timed schedule = planner::scheduleOf(teams, network, network.waits(), 6).value();
        map.speed = Decimal::fromMillionths(2 * schedule.speed);
        const Cancellation cancellation;
        const Timetable polished = planner::timetableOf(schedule, network, map, cancellation);
        cancellation.cancel();
        const Timetable rough = planner::timetableOf(schedule, network, map, cancellation);
        QVERIFY(!findFault(map, rough));
        QCOMPARE(rough.period, polished.period);
        QVERIFY(rough != polished);
    }
};

PATROL_TEST(PlanAnswersTest)
#include "answers_test.moc"

#include "plan/maps.h"
#include "plan/sample_maps.h"

using namespace patrol;
using namespace patrol::test;

class TimetableTest : public QObject {
    Q_OBJECT

    using Kind = TimetableFault::Kind;

    static Time at(double time) { return number(time); }
    static Stop stop(PlaceIndex place, double arrive, double stay = 0) {
        return {place, at(arrive), at(arrive + stay)};
    }

    static Timetable rewritten(Timetable timetable, const std::function<QString(Time)>& spell) {
        timetable.period = *Time::fromText(spell(timetable.period));
        for (Timetable::Route& route : timetable.routes) {
            for (Stop& each : route) {
                each = {each.place, *Time::fromText(spell(each.arrive)), *Time::fromText(spell(each.leave))};
            }
        }
        return timetable;
    }

    static QString planned(const Map& map) { return spelled(plan(map).timetable, map); }

    const Map line_ = lineOf({{0, 6}, {1, 5}, {3, 7}}, 1);
    const Timetable zigzag_{at(7), {{stop(0, 0, 1), stop(1, 2), stop(2, 4), stop(1, 6)}}};

    QString faultAfter(const std::function<void(Timetable&)>& edit) const {
        Timetable timetable = zigzag_;
        edit(timetable);
        const std::optional<TimetableFault> fault = findFault(line_, timetable);
        return fault ? describe(*fault, line_, timetable) : QString();
    }

private slots:
    void waitsRunFromLeavingToArriving() {
        QVERIFY(!findFault(line_, zigzag_));
        QVERIFY(
            longestWaits(line_, zigzag_) ==
            std::vector<std::optional<Wait>>({Wait{at(1), at(6)}, Wait{at(2), at(4)}, Wait{at(4), at(7)}}));
        const Timetable slower = zigzag_.atSpeed(1, number(0.5));
        QCOMPARE(longestWaits(line_, slower)[1]->length, at(8));
    }

    void aStayCoversTheVisitsWithinIt() {
        const Map map = lineOf({{0, 2}, {1, 20}}, 2);
        const Timetable timetable{at(10), {{stop(0, 8, 8), stop(1, 17)}, {stop(0, 1, 1), stop(1, 3, 7)}}};
        QVERIFY(longestWaits(map, timetable)[0] == Wait({at(6), at(2)}));
        QVERIFY(!findFault(map, timetable));
    }

    void eachFaultIsNamed() {
        QCOMPARE(faultAfter([](Timetable& each) { each.period = {}; }), "the period must be above 0");
        QCOMPARE(faultAfter([](Timetable& each) { each.routes.resize(2); }),
                 "there are 2 routes, but the number of robots is 1");
        QCOMPARE(faultAfter([](Timetable& each) { each.routes[0].clear(); }), "robot 1 has no stops");
        QCOMPARE(faultAfter([](Timetable& each) { each.routes[0][1].place = 3; }),
                 "stop 2 of robot 1 is not on the map");
        QCOMPARE(faultAfter([](Timetable& each) { each.routes[0][1].leave = at(1); }),
                 "robot 1 leaves “B” at 1, which is before it arrives there or after its next arrival");
        QCOMPARE(faultAfter([](Timetable& each) { each.routes[0].pop_back(); }),
                 "robot 1 goes from “C” straight to “A”, but they are not neighbours");
        QCOMPARE(faultAfter([](Timetable& each) { each.routes[0] = {stop(0, 0, 1), stop(1, 2, 4)}; }),
                 "station “C” is never visited");
    }

    void theLeastExcessIsAFault() {
        const Time least(0, 1);
        QCOMPARE(faultAfter([&](Timetable& each) { each.routes[0][2].leave = at(4) + least; }),
                 "robot 1 leaves “C” at 4.000000000000000001, and is at “B” sooner than speed 1 allows");
        QCOMPARE(faultAfter([&](Timetable& each) { each.period = at(7) + least; }),
                 "station “A” waits 6.000000000000000001 from time 1, but may wait only 6");
    }

    void tiesThatNoDecimalSpellsSurviveAFile() {
        for (const Map& map :
             {ringOf(lineOf({{0, 1}, {1, 1}, {2, 1}}, 1, 3), 3), lineOf({{0, 20}, {1, 20}, {7, 20}}, 1, 0.7),
              ringOf(lineOf({{0, 1}, {1, 1}, {3, 1}, {5, 1}, {8, 1}}, 3, 3), 9)}) {
            const Timetable timetable = plan(map).timetable;
            QVERIFY(!findFault(map, rewritten(timetable, [](Time time) { return toText(time); })));
            QVERIFY(!findFault(map, rewritten(timetable, [](Time time) {
                                   return QString::number(time.toDouble(), 'g', 17);
                               })));
            QCOMPARE(findFault(map, rewritten(timetable, [](Time time) { return toText(time, 9); }))->kind,
                     Kind::TooFast);
            QCOMPARE(plan(atSpeed(map, map.speed - Decimal::fromMillionths(1))).feasibility,
                     Feasibility::Infeasible);
        }
    }

    void timetablesAreOnesThatAPersonWouldFollow() {
        QCOMPARE(planned(lineOf({{0, 9}, {1.2, 9}, {3.2, 9}}, 1)), "A 0, B 1.2, C 3.2, B 5.2 every 6.4");
        QCOMPARE(planned(lineOf({{0, 1}, {5, 1}}, 2)), "A 0-1 | B 0-1 every 1");
        QCOMPARE(planned(lineOf({{0, 5}, {1, 5}}, 1, 0.7)), "A 0, B 1.428572-1.431428 every 2.86");
        QCOMPARE(planned(lineOf({{2, 9}, {0, 9}, {0, 7}}, 1)), "C 0, B 0, A 2 every 4");
    }

    void robotsGoAtFullSpeedOrStand() {
        for (const unsigned seed : seeds(12)) {
            const Map map = busyMiddle(seed, 8, 2);
            const SpeedBracket bracket = slowestSpeed(map, 0.01);
            for (const Timetable::Route& route : bracket.timetable.routes) {
                for (std::size_t index = 0; index + 1 < route.size(); ++index) {
                    const Stop& here = route[index];
                    const Stop& next = route[index + 1];
                    const double way = std::abs(
                        (map.places[next.place].position - map.places[here.place].position).toDouble());
                    QVERIFY((next.arrive - here.leave).toDouble() <
                            way / bracket.speed.toDouble() + 1.001e-6);
                    QVERIFY(here.arrive >= Time() && next.arrive < bracket.timetable.period);
                }
            }
        }
    }
};

PATROL_TEST(TimetableTest)
#include "timetable_test.moc"

#include "plan/maps.h"

#include <patrol/error.h>

using namespace patrol;
using namespace patrol::test;

class MapTest : public QObject {
    Q_OBJECT

    static Map yard() {
        return {
            Map::Shape::Free, {{"Gate", 5}, {"Hall"}, {"Dock", Decimal::infinite()}}, {{0, 1, 2}, {1, 2, 3}}};
    }

    static QString faultAfter(Map map, const std::function<void(Map&)>& edit) {
        edit(map);
        return findFault(map).value_or(MapFault{}).message;
    }

private slots:
    void decimalsAreExact() {
        QCOMPARE(number(0.1) + number(0.2), number(0.3));
        QCOMPARE(toText(number(-0.000001)), "-0.000001");
        QCOMPARE(toText(Decimal(1200)), "1200");
        QCOMPARE(toText(Decimal::infinite()), "inf");
        QVERIFY_THROWS_EXCEPTION(Error, Decimal::nearest(1e10));
        QVERIFY_THROWS_EXCEPTION(Error, Decimal::nearest(std::nan("")));
    }

    void timesAreReadAndWritten() {
        QCOMPARE(Time::fromText(u"12.5"), Time(number(12.5)));
        QCOMPARE(Time::fromText(u"-125E-2"), Time(number(-1.25)));
        QCOMPARE(toText(*Time::fromText(u"0.6666666666666666666666")), "0.666666666666666667");
        QCOMPARE(toText(*Time::fromText(u"9.9996"), 3), "10");
        QCOMPARE(toText(*Time::fromText(u"-0.0001"), 3), "0");
        for (const QString text : {"", "1.", "1,5", "inf", "1e15", "1e999", "1\n"}) {
            QVERIFY2(!Time::fromText(text), qPrintable(text));
        }
    }

    void faultsNameTheirCause() {
        QVERIFY(!findFault(yard()));
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.roads.pop_back(); }),
                 "station “Dock” cannot be reached from “Gate”");
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.places[1].name = "Gate"; }),
                 "the name “Gate” is used twice");
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.roads[1].to = 3; }),
                 "road 2 leads to no station or junction");
        QCOMPARE(
            faultAfter(yard(), [](Map& map) { map.roads[0].length = 0; }),
            "the length of the road from “Gate” to “Hall” must be above 0 and at most 1000000000, not 0");
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.robots = 5; }), "a map has 1 to 4 robots, not 5");
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.places.resize(260, {"X", 1}); }),
                 "a map has 1 to 256 stations, not 259");
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.places.resize(10'003); }),
                 "a map has at most 10000 junctions, not 10001");
        QVERIFY(faultAfter(yard(), [](Map& map) { map.speed = 0; }).startsWith("the speed must"));
        QVERIFY(faultAfter(yard(), [](Map& map) {
                    map.places[0].wait = 0;
                }).startsWith("the waiting time of “Gate”"));
        QCOMPARE(findFault(ringOf(lineOf({{0, 1}, {7, 1}}, 1), 5))->message,
                 "“B” lies at 7, but the ring runs from 0 to 5");
        QVERIFY_THROWS_EXCEPTION(Error, plan(Map{}));
    }

    void aJunctionMayBeOutOfReachAndStationsMayShareASpot() {
        QCOMPARE(faultAfter(yard(), [](Map& map) { map.places.push_back({"Shed"}); }), "");
        QVERIFY(!findFault(lineOf({{1, 2}, {1, 3}}, 1)));
    }

    void removingAPlaceKeepsTheOtherRoads() {
        Map map = yard();
        map.remove(0);
        QVERIFY(map.roads == std::vector<Road>({{0, 1, 3}}));
        QCOMPARE(map.find(u"Dock"), 1);
    }

    void aRingIsJoinedByPosition() {
        const Map ring = ringOf(lineOf({{4, 1}, {1, 1}, {2, 1}}, 1), 10);
        QVERIFY(roadsOf(ring) == std::vector<Road>({{1, 2, 1}, {2, 0, 2}, {0, 1, 7}}));
    }

    void anInstanceIsAMap() {
        const Instance instance{6, 4, inf, 1};
        Map map = toMap(instance);
        std::swap(map.places[0], map.places[3]);
        QCOMPARE(toInstance(map), instance);
        QVERIFY(!toInstance(atSpeed(map, 2)));
        map.places[1].wait = number(4.5);
        QVERIFY(!toInstance(map));
    }
};

PATROL_TEST(MapTest)
#include "map_test.moc"

#include "io/contents.h"
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/map_file.h>
#include <patrol/parse.h>

#include <QTemporaryDir>

using namespace patrol;

class MapFileTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) {
        return decodeText(readFile(test::sourcePath("tests/io/samples/" + name)));
    }

    /// `name:wait@position` for each place, then `from-to=length` for each road.
    static QString sketchOf(const Map& map) {
        QStringList parts;
        for (const Place& place : map.places) {
            parts << place.name + (place.wait ? u':' + toText(*place.wait) : "") +
                         (map.shape == Map::Shape::Free ? "" : u'@' + toText(place.position));
        }
        for (const auto& [from, to, length] : map.roads) {
            parts << QString("%1-%2=%3").arg(std::min(from, to)).arg(std::max(from, to)).arg(toText(length));
        }
        return parts.join(u' ');
    }

    static QString sketchOf(const QString& text) {
        try {
            return sketchOf(parseMap(text).map);
        } catch (const Error& error) {
            return error.message();
        }
    }

    static QString graphMl(const QString& direction, const QString& edges) {
        return "<graphml><key id='w' for='edge' attr.name='weight'/><graph edgedefault='" + direction +
               "'><node id='a'/><node id='b'/>\n" + edges + "</graph></graphml>";
    }

    static QString edge(const QString& from, const QString& to, const QString& weight) {
        return QString("<edge source='%1' target='%2'><data key='w'>%3</data></edge>").arg(from, to, weight);
    }

    static QString yEd(const QString& arrows) {
        return sample("yed.graphml").replace(R"(source="none" target="none")", arrows);
    }

    const QString floorPlan_ =
        "3\n100\n100\n0.05\n0\n0\n\n0 10 10 1 1 E 20\n1 30 10 3 0 W 20 2 N 5 2 N 5\n2 30 15 1 1 S 7\n";

private slots:
    void readsAndWritesVersion1() {
        const MapReading reading = parseMap(sample("map-1.json"));
        QCOMPARE(sketchOf(reading.map), "Gate:12.5 Dock & yard:20 Förråd:inf Hall 0-3=4 1-3=3.2 2-3=2");
        QVERIFY(reading.map.places[1].coordinates == (Coordinates{4, 3}));
        QVERIFY(reading.notes.isEmpty() && reading.roundingFactor == 1);
        QCOMPARE(decodeText(toBytes(reading.map)), sample("map-1.json"));
        QVERIFY(std::get<Import>(parseContents(sample("map-1.json"))).entry.map == reading.map);
        VERIFY_REFUSED(parseList(sample("map-1.json")), "this is a map");
    }

    void readsLinesAndRings() {
        const Map map =
            parseMap(uR"({"stations": [{"name": "a", "wait": 1e1, "at": 2}, {"wait": "inf", "at": 2}],)"
                     uR"("ring": 20.5, "robots": 3, "speed": 0.25})")
                .map;
        QCOMPARE(sketchOf(map), "a:10@2 1:inf@2");
        QVERIFY(map.shape == Map::Shape::Ring && map.ringLength == Decimal::nearest(20.5));
        QVERIFY(map.robots == 3 && map.speed == Decimal::nearest(0.25));
        QVERIFY(parseMap(decodeText(toBytes(map))).map == map);
        QCOMPARE(sketchOf("(6,4.5,inf)"), "0:6@0 1:4.5@1 2:inf@2");
        QVERIFY(parseMap(u"6 4 1").map == toMap({6, 4, 1}));
    }

    void readsATableOfStations() {
        for (
            const char* text :
            {"station,position,wait\nDock,3.2,inf\nGate,-1,12.5",
             "Pumps\n\nWait (h);Name;At (km);Note\ninf;Dock;3,2;\"a\nb\"\n12,5;Gate;−1\n;;;",
             "sep=;\nStation;Läge;Väntetid\nDock;3,20;∞\nGate;-1,00;12,50",
             ",station,x,wait\n0,Dock,\"3,2\",inf\n1,Gate,-1,\"12,5\"",
             "station\tDock\tGate\nposition\t3.2\t-1\nwait\tInf\t12.5",
             R"([{"station": "Dock", "at": 3.2, "wait": "inf"}, {"station": "Gate", "at": -1, "wait": 12.5}])"}) {
            QCOMPARE(sketchOf(text), "Dock:inf@3.2 Gate:12.5@-1");
        }
        QCOMPARE(sketchOf("position,wait\n5,1\n7,2"), "0:1@5 1:2@7");
        VERIFY_CONTAINS(parseMap(u"station,metres,wait\na,0,1\nb,5,1").notes.join(u' '),
                        "\"metres\" is not used");
    }

    void tellsDecimalsFromThousands() {
        QCOMPARE(sketchOf("station,position,wait\na,1.500,\"1,234.5\""), "a:1234.5@1.5");
        QCOMPARE(sketchOf("station;position;wait\na;1,500;1 234,5"), "a:1234.5@1.5");
        QCOMPARE(sketchOf("station\tposition\twait\na\t1,500\t0,5"), "a:0.5@1.5");
        for (const char* row : {";1.500;2", ";1.500;2,5", "\t1.500\t2", ",\"1,500\",2"}) {
            const QString text = QString("station,position,wait").replace(u',', QChar(row[0])) + "\na" + row;
            VERIFY_REFUSED(parseMap(text), "could have a decimal or a thousands separator");
        }
    }

    void readsATableOfRoads() {
        const QString roads = "to;from;length\nb;a;1,5\nc;b;2\nb;c;3\nb;a;9";
        const MapReading reading = parseMap(roads);
        QCOMPARE(sketchOf(reading.map), "a b c 0-1=1.5 1-2=3");
        QCOMPARE(reading.notes,
                 QStringList(
                     "the road between “b” and “c” is 2 long one way and 3 the other, so the longer counts"));
        const Map map = parseMap(roads, u"wait,station\n7,c\ninf,a").map;
        QCOMPARE(sketchOf(map), "a:inf b c:7 0-1=1.5 1-2=3");
        QCOMPARE(sketchOf(*withWaits(map, u"b,4").entry.map), "a b:4 c 0-1=1.5 1-2=3");
        QCOMPARE(sketchOf("from,to,length\na,b,1\n\nstation,wait\nb,4"), "b:4 a 0-1=1");
        VERIFY_REFUSED(parseMap(roads, u"station,wait\nd,1"), "line 2: the map has no place named “d”");
        VERIFY_REFUSED(parseMap(roads, u"station,wait\na,1\na,2"), "line 3: the name “a” is used twice");
        VERIFY_REFUSED(parseMap(u"from,to,length\na,b,1\nc,d,1", u"station,wait\na,1\nb,1\nd,1"),
                       "“d” cannot be reached");
    }

    void mindsHowNamesAreSpelt() {
        const MapReading reading =
            parseMap(u"from,to,length\n\u00e5,Hall,1\nhall,b,1", u"station,wait\na\u030a,5");
        QCOMPARE(sketchOf(reading.map), "\u00e5:5 Hall hall b 0-1=1 2-3=1");
        QCOMPARE(reading.notes, QStringList("“Hall” and “hall” are taken as different places"));
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("old.csv"), "station,wait\n\xe5,2\nb,2");
        VERIFY_CONTAINS(readMap(folder.filePath("old.csv")).notes.join(u' '), "read as Windows-1252");
        QCOMPARE(std::get<Import>(readContents(folder.filePath("old.csv"))).notes.size(), 1);
    }

    void keepsTheShorterOfTwoRoadsThatItWrote() {
        const Map map{
            .shape = Map::Shape::Free, .places = {{"a", 1}, {"b", 1}}, .roads = {{0, 1, 5}, {1, 0, 3}}};
        QCOMPARE(sketchOf(decodeText(toBytes(map))), "a:1 b:1 0-1=3");
    }

    void readsGraphMl() {
        const Map expected = parseMap(sample("map-1.json")).map;
        for (const char* name : {"networkx.graphml", "igraph.graphml"}) {
            QCOMPARE(sketchOf(sample(name)), sketchOf(expected));
            QVERIFY(parseMap(sample(name)).map.places == expected.places);
        }
        QCOMPARE(sketchOf(graphMl("undirected", edge("a", "b", "3") + edge("b", "a", "2"))), "a b 0-1=2");
        QCOMPARE(sketchOf(graphMl("directed", edge("a", "b", "3") + edge("b", "a", "2"))), "a b 0-1=3");
        VERIFY_CONTAINS(parseMap(graphMl("undirected", edge("a", "b", ""))).notes.join(u' '),
                        "each road is 1 long");
        const Map drawn = parseMap(yEd(R"(source="none" target="none")")).map;
        QCOMPARE(sketchOf(drawn), "Gate Dock 0-1=2.5");
        QVERIFY(drawn.places[1].coordinates == (Coordinates{200, -100}));
        QVERIFY(parseMap(yEd(R"(source="standard" target="standard")")).map == drawn);
        VERIFY_REFUSED(parseMap(yEd(R"(source="standard" target="none")")),
                       "from “Dock” to “Gate” is one-way");
    }

    void readsAFloorPlan() {
        const MapReading reading = parseMap(floorPlan_, u"station,wait\n2,90");
        QCOMPARE(sketchOf(reading.map), "0 1 2:90 0-1=20 1-2=7");
        QVERIFY(reading.map.places[2].coordinates == (Coordinates{30, 15}));
        VERIFY_CONTAINS(reading.notes.join(u' '), "is 5 long one way and 7 the other");
    }

    void roundsSoThatTheMapIsHarder() {
        const MapReading reading = parseMap(
            u"station,position,wait\na,0.0000009,1.9999999\nb,1.0000011,2.00000000000000000000000000001");
        QCOMPARE(sketchOf(reading.map), "a:1.999999@0 b:2@1.000001");
        QCOMPARE(reading.notes.size(), 2);
        QVERIFY(reading.roundingFactor > (1.9999999 / 1.999999) * (1.000001 / 1.0000002) &&
                reading.roundingFactor < 1.000002);
        QCOMPARE(sketchOf("from,to,length\na,b,0.30000000000000004"), "a b 0-1=0.300001");
        const Map ring =
            parseMap(uR"({"ring": 2, "speed": 1.0000009, "stations": [{"wait": 1, "at": 0.9999999}]})").map;
        QVERIFY(ring.speed == 1 && ring.places[0].position == 1 && toText(ring.ringLength) == "2.000001");
    }

    void namesTheCause() {
        const auto json = [](const QString& members) {
            return R"({"format": "patrol-map", "version": 1, "stations": [{"name": "a", "wait": 1, "at": 0},)"
                   "\n"
                   R"({"name": "b", "wait": 1, "at": 5}],)"
                   "\n" +
                   members + u'}';
        };
        QString crowd = "station,position,wait";
        for (int station = 0; station <= Map::mostStations; ++station) {
            crowd += QString("\n%1,%1,1").arg(station);
        }
        const QList<std::pair<QString, QString>> refusals{
            {json(R"("roads": [{"from": "a", "to": "c", "length": 1}])"), "line 3: a road leads to “c”"},
            {json(R"("roads": [{"from": "a", "to": "b", "length": -1}])"),
             "line 3: the length of the road from “a” to “b” must be above 0"},
            {json(R"("roads": [{"from": "a", "to": "b", "length": 1, "oneway": true}])"), "is one-way"},
            {json(R"("roads": [{"from": "a", "to": "a", "length": 1}])"), "cannot be reached"},
            {json(R"("junctions": [{"name": "a", "at": 1}])"), "line 3: the name “a” is used twice"},
            {json(R"("ring": 4)"), "“b” lies at 5, but the ring runs from 0 to 4"},
            {json(R"("robots": 5)"), "1 to 4 robots"},
            {json(R"("speed": null)"), "\"speed\" is null"},
            {json(R"("speed": 1e-7)"), "below the limit of 0.000001"},
            {R"({"stations": [{"name": "a", "wait": 1}]})", "\"at\" is missing"},
            {R"({"format": "patrol-map", "version": 2})", "newer release"},
            {"station,position,wait\na,1e10,1", "past the limit of 1000000000"},
            {"station,position,wait\na,0,0", "line 2: the waiting time of “a” must be above 0"},
            {"station,position\na,0", "there is no column \"wait\""},
            {crowd, "1 to 256 stations"},
            {"from,to,length\na,,1", "line 2: the road leads nowhere"},
            {"from,to,length,oneway\na,b,1,yes", "is one-way"},
            {graphMl("directed", edge("a", "b", "3")), "from “a” to “b” is one-way"},
            {graphMl("undirected", edge("a", "c", "3")), "line 2: a road leads to “c”"},
            {graphMl("undirected", edge("a", "b", "3") + edge("a", "b", "")), "a number is missing"},
            {graphMl("undirected", "<edge>"), "line 2: the XML is damaged"},
            {"<?xml version=\"1.0\"?><svg/>", "not GraphML"},
            {floorPlan_.chopped(3), "ends too early"},
            {QString(floorPlan_).replace("1 1 S 7", "0"), "from “1” to “2” is one-way"},
            {"2,2\n3,3", "one map or instance is needed here, but there are 2"}};
        for (const auto& refusal : refusals) {
            VERIFY_REFUSED(parseMap(refusal.first), refusal.second);
        }
    }
};

PATROL_TEST(MapFileTest)
#include "map_file_test.moc"

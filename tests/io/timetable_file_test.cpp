#include "io/contents.h"
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/map_file.h>

using namespace patrol;

class TimetableFileTest : public QObject {
    Q_OBJECT

    static QString path(const QString& name) { return test::sourcePath("tests/io/samples/" + name); }

    const Map map_ = readMap(path("map-1.json")).map;

private slots:
    void readsAndWritesVersion1() {
        for (const auto& [name, format] : {std::pair("timetable-1.csv", TimetableFormat::Csv),
                                           {"timetable-1.json", TimetableFormat::Json}}) {
            const TimetableReading reading = readTimetable(path(name), map_);
            QCOMPARE(toText(reading.timetable.period), "10.4");
            QCOMPARE(reading.timetable.routes.at(1).size(), 4U);
            QVERIFY(reading.speed == Decimal(1) && !findFault(map_, reading.timetable));
            QCOMPARE(toBytes(reading.timetable, map_, format), readFile(path(name)));
        }
    }

    void namesStayTextAndTimesExact() {
        const QStringList names{"=1+1",   "'=1+1",     "@SUM(A1)",     "-2",    "+x",  "\t=y",
                                "'plain", "a,\"b\";c", "two\r\nlines", " 007 ", "# 3", "港"};
        Map map;
        Timetable timetable{*Time::fromText(u"12.333333333333333333"), {{}}};
        for (const QString& name : names) {
            const Time time(map.placeCount(), 1);
            timetable.routes[0].push_back({map.placeCount(), time, time});
            map.places.push_back({name, 1});
        }
        for (const TimetableFormat format : {TimetableFormat::Csv, TimetableFormat::Json}) {
            QVERIFY(parseTimetable(decodeText(toBytes(timetable, map, format)), map).timetable == timetable);
        }
        const QString csv = decodeText(toBytes(timetable, map, TimetableFormat::Csv));
        VERIFY_CONTAINS(csv, "\n1,'=1+1,");
        QVERIFY(!csv.contains(QRegularExpression("\n1,\"?\\s*[-=+@]")));
    }

    void readsOneThatWasTypedIntoASpreadsheet() {
        const Timetable typed =
            parseTimetable(
                u"Night shift\nStation;Robot;Arrival;Departure;Period\nGate;A;0;10,4;10,4\nDock & yard;B;0\n"
                "Hall;B;3,2\nFörråd;B;5,2\nHall;B;7,2",
                map_)
                .timetable;
        QVERIFY(typed == readTimetable(path("timetable-1.csv"), map_).timetable);
    }

    void namesTheCause() {
        const QString header = "robot,station,arrive,leave,period\n";
        const QList<std::pair<QString, QString>> refusals{
            {header + "1,Roof,0,0,1", "line 2: the map has no place named “Roof”"},
            {header + "1,Gate,soon,0,1", "line 2: arrive: \"soon\" is not a time"},
            {header + "1,Gate,0,0,1\n2,Gate,0,0,2", "line 3: the period differs"},
            {"robot,station,arrive,leave\n1,Gate,0,0", "there is no column \"period\""},
            {R"({"verdict": "infeasible"})", "this answer has no schedule"},
            {R"({"period": 1, "routes": [[{"station": "Gate"}]]})", "\"arrive\" is missing"},
            {"6,4,1", "a timetable is JSON, or a table"}};
        for (const auto& refusal : refusals) {
            VERIFY_REFUSED(parseTimetable(refusal.first, map_), refusal.second);
        }
    }
};

PATROL_TEST(TimetableFileTest)
#include "timetable_file_test.moc"

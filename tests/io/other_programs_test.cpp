// What other programs write by default.
#include "io/contents.h"
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/parse.h>

using namespace patrol;

class OtherProgramsTest : public QObject {
    Q_OBJECT

    const Instance usual_{6, 4, 1, 4, 6};
    const QStringList names_{"Gate", "Hall", "Pump", "Yard", "Dock"};

    /// The instances and the names of the first, or the refusal.
    static QString readingOf(const QString& text) {
        try {
            const Document document = toDocument(parseContents(text));
            QString reading;
            for (const DocumentEntry& entry : document.entries) {
                reading += entry.map ? "a map" : toText(entry.instance);
            }
            return reading + document.entries.at(0).stationNames.join(u' ');
        } catch (const Error& error) {
            return error.message();
        }
    }

private slots:
    void readsWhatTheRealProgramsWrote() {
        const QStringList samples =
            decodeText(readFile(test::sourcePath("tests/io/samples/other-programs.txt")))
                .split("==== ")
                .mid(1);
        QVERIFY(samples.size() > 70);
        for (const QString& sample : samples) {
            const QString name = sample.section(u'\n', 0, 0);
            const QString expected = name.contains("long")
                                         ? u'(' + QString(",1000,20,3,inf").repeated(8).mid(1) + u')'
                                     : name.contains("two")   ? "(6,4,1,4,6)(2,2,3,2,2)"
                                     : name.contains("names") ? "(6,4,1,4,6)" + names_.join(u' ')
                                                              : "(6,4,1,4,6)";
            QString text = sample.section(u'\n', 1);
            QCOMPARE(name + readingOf(text), name + expected);
            QCOMPARE(name + readingOf(text.replace("\n", "\r\n")), name + expected);
        }
    }

    void readsTheSpellingsOfOthers() {
        const QStringList spellings{
            "#,A,B,C,D,E\n1,6,4,1,4,6",
            "#\tA\tB\tC\tD\tE\n1\t6\t4\t1\t4\t6",
            "Our results\n\n;A;B;C;D;E\n7;6;4;1;4;6",
            "\"\",\"X\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\"\n\"1\",1,6,4,1,4,6",
            "V1 V2 V3 V4 V5\n1  6  4  1  4  6",
            "     [,1] [,2] [,3]\n[1,]    6    4    1\n     [,4] [,5]\n[1,]    4    6",
            "station,wait\n3,4\n0,6\n1,4\n4,6\n2,1",
            "0,6\n1,4\n2,1\n3,4\n4,6",
            "(6,4,1,\n4,6)",
            "t = (6, 4,\n     1, 4, 6)",
            "(6 4 1\n4 6)",
            "[(6,4,1,4,6)]",
            "x <- c(6,4,1,4,6)",
            "> x\n[1] 6 4 1 4 6",
            ">>> np.array(x)\narray([6, 4, 1, 4, 6])",
            "Out[3]: array([6, 4, 1, 4, 6])",
            "[np.int64(6), np.int64(4), np.int64(1), np.int64(4), np.int64(6)]",
            "5-element Vector{Int64}:\n 6\n 4\n 1\n 4\n 6",
            "1×5 Matrix{Int64}:\n 6  4  1  4  6",
            "Any[6, 4, 1, 4, 6]",
            "x = [6 4 1 ...\n 4 6]';",
            "x =\n\n  Columns 1 through 4\n\n     6     4     1     4\n\n  Column 5\n\n     6",
            "{{6, 4, 1, 4, 6}}",
            "Out[1]= {{{6, 4, 1, 4, 6}}}",
            "List[6, 4, 1, 4, 6]"};
        for (const QString& text : spellings) {
            QCOMPARE(text + readingOf(text), text + toText(usual_));
            QCOMPARE(parseInstance(text), usual_);
        }
        QCOMPARE(readingOf(R"({{6, \[Infinity]}, {Infinity, 2}})"), "(6,inf)(inf,2)");
        QCOMPARE(parseInstance(uR"({6,\[Infinity],2})"), (Instance{6, inf, 2}));
        QCOMPARE(parseInstance(u"[6, float('inf'), np.inf, math.inf]"), (Instance{6, inf, inf, inf}));
        QCOMPARE(readingOf("(2,2,2)\n(6,4,\n1)"), "(2,2,2)(6,4,1)");
    }

    void keepsNamesAsTheyAreWritten() {
        QCOMPARE(
            readingOf("Plant 3\n\nWait (s);Station\n6,0;\"$5 \"\"a\"\"; ~\\\"\n4;#2\n# checked\n∞;'=1+1\n"),
            "(6,4,inf)$5 \"a\"; ~\\ #2 =1+1");
        QCOMPARE(readingOf("station,wait\n2,4\n1,6"), "(6,4)1 2");
        QCOMPARE(readingOf("pump,wait\nA,6\nB,4"), "(6,4)A B");
        QCOMPARE(readingOf("Station\tGate\tHall\nWait\t6\t4"), "(6,4)Gate Hall");
        QCOMPARE(readingOf("| Station | Wait |\n|---|---|\n| Gate | 6 |\n| Hall | 4 |"), "(6,4)Gate Hall");
        QCOMPARE(readingOf("Gate,6\nHall,4"), "(6,4)Gate Hall");
        QCOMPARE(readingOf(R"({"F\u00f6rr\u00e5d": 6, "$1": 4})"), "(6,4)Förråd $1");
    }

    void takesNoTitleForAHeader() {
        QCOMPARE(readingOf("Our first try\n1 4 2 4"), "(1,4,2,4)");
        QCOMPARE(readingOf("Waiting times, by hand\n1,4,2,4"), "(1,4,2,4)");
        QCOMPARE(readingOf("Waiting time per station\n1 4 2 4"), "(1,4,2,4)");
        QCOMPARE(readingOf("From Gate to Dock\n1 4 2 4"), "(1,4,2,4)");
        QCOMPARE(readingOf("Station waits\n1 4 2 4"), "(1,4,2,4)");
        QCOMPARE(readingOf("Station positions\nstation,wait\na,2\nb,3"), "(2,3)a b");
        QCOMPARE(readingOf("Pump deadline\nstation,wait\n,(min)\na,2\nb,3"), "(2,3)a b");
        QCOMPARE(readingOf(",V1,V2\n,min,min\n1,4,4"), "(4,4)");
        QCOMPARE(readingOf("Examples\n1 6\n2 4"), "(1,6)(2,4)");
        QCOMPARE(readingOf("1,2,3\n6,4,1"), "(1,2,3)(6,4,1)");
        QCOMPARE(readingOf("depot,s1,s2\n6,4,1"), "(6,4,1)");
    }

    void neverGuesses() {
        const QList<std::pair<QString, QString>> refusals{
            {"V1,V2,V3,\n4,2,4,1", "the header names 3 stations, but this row has 4 values"},
            {",V1,V2\n-,min,min\n1,4,4", "the header names 2 stations"},
            {"trial,V1,V2\n1,4,4", "may hold row numbers or station 0"},
            {",0,1,2\n0,6,4,", "line 2: station 2: the waiting time is missing"},
            {",0,1\n0,6,4\n1,6,4,1", "line 3: there are more cells"},
            {"station,wait\nGate,6,5\nHall,4,5", "line 2: there are more cells"},
            {"station,wait\n0,6\n1,4\n3,4", "there is no row for station 2"},
            {"station,wait\nGate,6\nGate,4", "line 3: the name “Gate” is used twice"},
            {"station,wait\nGate,6\nHall,", "line 3: “Hall”, wait: the waiting time is missing"},
            {"station,wait\nGate,6\nHall,4\nTotal,10", "line 4: “Total” looks like a sum"},
            {"station,wait\nGate,6\nHall,4.5", "this is a map"},
            {"station,wait\nGate,6\nHall,4.0000001", "this is a map"},
            {"[1] 6 4\n[4] 1", "line 2: the values before number 4 are missing"},
            {"c(6,NA,1)", "station 1: \"NA\" is not a number"},
            {"array([6, 4, ..., 4, 6])", "station 2"},
            {"array([6, 4,\n1", "the closing bracket ] is missing"},
            {"(6,4,1\n4,6)", "others only a space"},
            {"[6 4 1\n 2 2 3]", "may be one instance or several"},
            {"[4,5;2,5]", "\"4,5\" is not a whole number"},
            {"rep(4,3)", "station 0"},
            {R"({"a": [6,4], "b": [2,2]})", "the key \"a\" is not expected"},
            {R"({"instance": null})", "\"instance\" is null"},
            {R"({"m": 1, "roof": null, "complete": false, "instances": []})", "\"roof\" is null"},
            {R"({"m": 1, "roof": 4, "complete": null, "instances": []})", "\"complete\" is null"},
            {R"({"version": null, "instances": []})", "\"version\" is null"},
            {R"({"format": "patrol-document", "version": 1, "entries": null})", "\"entries\" is null"}};
        for (const auto& refusal : refusals) {
            VERIFY_REFUSED(parseList(refusal.first), refusal.second);
        }
    }
};

PATROL_TEST(OtherProgramsTest)
#include "other_programs_test.moc"

#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

using namespace patrol;

class ListTest : public QObject {
    Q_OBJECT

    static constexpr std::array formats{ListFormat::Text, ListFormat::Csv, ListFormat::Json};

    static InstanceList readBack(const InstanceList& list, ListFormat format) {
        return parseList(QString::fromUtf8(toBytes(list, format)));
    }

    static InstanceList randomList(test::Dice& dice) {
        InstanceList list;
        if (dice.percent(70)) {
            list.space = {dice.between(1, 15), dice.percent(50) ? inf : WaitingTime(dice.between(1, 99))};
            list.complete = dice.percent(50);
        }
        for (int rows = dice.between(1, 5); rows > 0; --rows) {
            std::vector<Position> positions(dice.between(0, 4));
            for (Position& position : positions) {
                position = {dice.between(0, 1), dice.between(-1, 0)};
            }
            list.rows.push_back(
                {dice.instance(list.space ? list.space->m : dice.between(1, 31), 300, 10), Cycle(positions)});
        }
        return list;
    }

private slots:
    void keepsEverythingInEveryFormat() {
        test::Dice dice(2);
        for (int round = 0; round < 200; ++round) {
            const InstanceList list = randomList(dice);
            for (const ListFormat format : formats) {
                QVERIFY2(readBack(list, format) == list, toBytes(list, format).constData());
            }
        }
    }

    void readsAndWritesVersion1() {
        for (const QString ending : {"txt", "csv", "json"}) {
            const QString path = test::sourcePath("tests/io/samples/list-1." + ending);
            const InstanceList list = readList(path);
            QCOMPARE(list.space, (SearchSpace{3, inf}));
            QVERIFY(list.complete && !list.statedRows);
            QCOMPARE(list.rows.size(), 5U);
            QCOMPARE(list.rows.back(), (ListRow{{2, 2, 2, 2}, Cycle({{2, 0}, {3, 1}})}));
            QCOMPARE(toBytes(list, listFormatOf(path)), readFile(path));
        }
    }

    void saysThatAListIsUnfinished() {
        const InstanceList list{.space = SearchSpace{8, inf}};
        QCOMPARE(toBytes(list, ListFormat::Text),
                 "m=8, r=inf, UNFINISHED\n----- 0 CRITICAL INSTANCES -----\n");
    }

    void aListWithNoRowsKeepsItsClaim() {
        for (const bool complete : {false, true}) {
            const InstanceList list{.space = SearchSpace{8, complete ? WaitingTime(3) : inf},
                                    .complete = complete};
            for (const ListFormat format : formats) {
                QVERIFY2(readBack(list, format) == list, toBytes(list, format).constData());
            }
            QCOMPARE(toBytes(list, ListFormat::Csv).count('\n'), 1);
        }
        const InstanceList cut{.space = SearchSpace{3, inf}, .complete = true, .statedRows = 5};
        QVERIFY(!readBack(cut, ListFormat::Csv).complete);
    }

    void noticesRowsThatWereCutOff() {
        for (const QString ending : {"txt", "csv"}) {
            const QByteArray bytes =
                readFile(test::sourcePath("tests/io/samples/list-1." + ending)).trimmed();
            const InstanceList list = parseList(QString::fromUtf8(bytes.first(bytes.lastIndexOf('\n'))));
            QCOMPARE(list.rows.size(), 4U);
            QCOMPARE(list.statedRows, 5U);
            for (const ListFormat format : formats) {
                QVERIFY(readBack(list, format) == list);
            }
        }
    }

    void readsTheHeaderWithCare() {
        QCOMPARE(parseList(u"Our results\nM = 2; R = 70000").space, (SearchSpace{2, inf}));
        VERIFY_REFUSED(parseList(u"m=2, r=4, partial"), "line 1: only UNFINISHED may follow the roof");
        VERIFY_REFUSED(parseList(u"m=16, r=4"), "1 to 15");
        VERIFY_REFUSED(parseList(u"m=2, r=0"), "a roof is at least 1");
        VERIFY_REFUSED(parseList(u"m=2, r=4\n(2,2)"),
                       "line 2: this instance has m = 1, but the list has m = 2");
        VERIFY_REFUSED(parseList(u"m=1, r=4\n(1,1)\nm=2, r=4"), "line 3: a second list");
        VERIFY_REFUSED(parseList(u"t0,t1,list_roof\n1,1,4\n1,2,5"), "line 3: m or the columns");
        VERIFY_REFUSED(parseList(u"t0,t1,t2,m\n1,1,1,1"), "the column m says");
        VERIFY_REFUSED(parseList(uR"({"instances": 7, "version": 2, "format": "patrol-list"})"),
                       "newer release");
        VERIFY_REFUSED(parseList(uR"({"instances": [], "m": 2, "complete": true})"), "\"roof\" is missing");
        VERIFY_REFUSED(listFormatOf("list.xlsx"), ".txt, .csv or .json");
    }

    void readsJsonLines() {
        const InstanceList list =
            parseList(u"{\"instance\": [1,1], \"cycle\": [[1,0]]}\n{\"instance\": \"2 3\"}\n");
        QVERIFY(list.rows == (std::vector<ListRow>{{{1, 1}, Cycle({{1, 0}})}, {{2, 3}, {}}}));
    }

    void writesThePublishedListsByteForByte() {
        for (const char* name : {"m6-r42.txt", "m7-r42.txt", "m8-r28.txt"}) {
            const auto path = test::publishedList(name);
            if (!path) {
                QSKIP("The published lists are not here.");
            }
            QCOMPARE(toBytes(readList(*path), ListFormat::Text), readFile(*path));
        }
    }
};

PATROL_TEST(ListTest)
#include "list_test.moc"

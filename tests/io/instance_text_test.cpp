#include "io/contents.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/parse.h>

#include <QStringEncoder>

using namespace patrol;

class InstanceTextTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryUsualSpelling() {
        const QStringList spellings{"(6,4,1,inf)",
                                    "[6, 4, 1, INF]",
                                    "{6,4,1,Infinity}",
                                    "6 4  1 Inf",
                                    "6;4;1;inf",
                                    "6\t4\t1\t∞",
                                    "6,\t4,\t1,\tinf",
                                    "6,4,1,inf,",
                                    "(6,4,1,inf,)",
                                    "6;4;1;inf;;;",
                                    "6.0,4.00,1.,+inf",
                                    "6,0;4,0;1,0;inf",
                                    "6.000000e+00 0.4E1 1 inf",
                                    "6,\u00a04,\u202f1,\u2009inf",
                                    "（６，４，１，∞）",
                                    "6、4、1、∞",
                                    R"($(6,\!4,\,1,\infty)$)",
                                    R"(\left( 6,~4,\;1,\infty \right))",
                                    R"(6 & 4 & 1 & $\infty$ \\)",
                                    R"("6","4","1","inf")",
                                    R"x("(6,4,1,inf)")x",
                                    "| 6 | 4 | 1 | inf |",
                                    "t = (6,4,1,inf).",
                                    "\ufeff\u200e6,4,1,inf\r\n",
                                    "6\n4\n1\ninf\n",
                                    "6\r4\r1\rinf",
                                    "\n\n6\r\n\r\n4\r\n\r\n1\r\n\r\ninf",
                                    "Waiting time\n6,\n4,\n1,\ninf,",
                                    "Lecture 3, 2021-05-04\n\nt0,t1,t2,t3\n6,4,1,inf\n,,,\n",
                                    ",t0,t1,t2,t3,note\n0,6,4,1,inf,\"two\nlines, 7\"",
                                    "t1;t0;t3;t2\n4;6;inf;1",
                                    "a,b,c,d\n6,4,1,inf",
                                    "sep=;\n6;4;1;inf",
                                    "6.0E+00\n4.0E+00\n1\ninf",
                                    "Example 1\n6\n4\n1\ninf",
                                    "```\n6 4 1 inf\n```",
                                    "```json\n// ours\n[[6,4,1,\"inf\"]]\n```",
                                    "# m=3, 1,2,3\n6 4 1 inf",
                                    "[\n 6,\n 4,\n 1,\n \"inf\"\n]",
                                    "{\"instance\": [6,4,1,Infinity]}",
                                    "[[6,4,1,\"inf\"]]",
                                    "(6,4,1,inf) is infeasible",
                                    "48 critical instances for m = 3\n6,4,1,inf"};
        for (const QString& text : spellings) {
            QCOMPARE(test::refusalOf([&] { parseList(text); }), "(nothing was refused)");
            QVERIFY2(parseInstance(text) == (Instance{6, 4, 1, inf}), qPrintable(text));
            QVERIFY2(parseList(text).rows == (std::vector<ListRow>{{{6, 4, 1, inf}, {}}}), qPrintable(text));
        }
    }

    void neverGuesses() {
        const QList<std::pair<QString, QString>> refusals{
            {"(4,-2,2.5,2,4)", "line 1: station 1: a waiting time is at least 1, not \"-2\""},
            {"(4,2,2.5,2,4)", "line 1: station 2: \"2.5\" is not a whole number"},
            {"4;2,5;2", "station 1: \"2,5\" is not a whole number"},
            {"4,2.0000000000000000000001", "station 1: \"2.0"},
            {"0", "line 1: station 0: a waiting time is at least 1"},
            {"4,,2", "line 1: station 1: the waiting time is missing"},
            {"4\t\t2", "station 1: the waiting time is missing"},
            {",4,2", "station 0: the waiting time is missing"},
            {"2,2\n\n4,x,2", "line 3: station 1: \"x\" is not a number"},
            {"x,4,2\n2,2,2", "line 1: station 0: \"x\" is not a number"},
            {"4,n/a,n/a\n2,2,2", "line 1: station 1"},
            {"2,2,2\n#N/A,4,2", "line 2: station 0"},
            {"four,2\n2,2", "line 1: station 0"},
            {"NaN\n4\n2", "line 1: station 0"},
            {"#DIV/0!\n4\n2", "line 1: station 0"},
            {"x\n4\n2", "station 0: \"x\" on the line above"},
            {"about 6\n4\n2", "station 0"},
            {"\"\"\n4\n2", "station 0: the column has an empty cell"},
            {"2,2,2\nTotal", "line 2: station 0"},
            {"4\n2\n−3\n", "line 3: station 2: a waiting time is at least 1"},
            {"4\n2\n\n3\n", "line 4: station 2: the column has an empty cell"},
            {"4\n2,2\n", "line 2: this line has several"},
            {"4;6.000;2", "station 1: \"6.000\" could have a decimal or a thousands separator"},
            {"4,1,050,2", "station 2: \"050\" could follow a thousands separator"},
            {"4, 1 500, 2", "station 1: \"1 500\" is not a number"},
            {"4,60001", "station 1: \"60001\" is above the limit of 60000"},
            {"4,4294967298", "above the limit of 60000"},
            {"4,1e9999", "above the limit of 60000"},
            {"4,nan", "station 1: \"nan\" is not a number"},
            {"4,-inf", "station 1"},
            {"(4)", "2 to 32 stations, not 1"},
            {QString("2,").repeated(33), "the limit of 32"},
            {QString("2\n").repeated(33), "line 33: there are more stations than the limit of 32"},
            {"(4,2,4", "the closing bracket ) is missing"},
            {"(4,2,4) (2,2,2)", "more than one instance"},
            {"(4,2,4) 7", "follows the instance"},
            {"(4,2)(3,2)(4,2)", "looks like a cycle"},
            {"(4,2,4): (2,0)(2", "position 2 of the cycle"},
            {"id,a,b\n1,4,2", "the column \"id\" holds no waiting times"},
            {"t1,t2,t3\n4,2,4", "there is no column t0"},
            {"t0,t1,t2\n4,2,", "line 2: station 2: the waiting time is missing"},
            {"t0,t1\n4,2,4", "line 2: there are more cells"},
            {"[\n4,\nnull]", "line 3: station 1: the waiting time is missing"},
            {" \n", "there is no instance"},
            {"hello", "station 0: \"hello\" is not a number"}};
        for (const auto& refusal : refusals) {
            VERIFY_REFUSED(parseList(refusal.first), refusal.second);
            QVERIFY(test::refusalOf([&] { parseInstance(refusal.first); }) != "(nothing was refused)");
        }
        VERIFY_REFUSED(parseInstance(u"2,2\n2,2"), "one instance is needed here, but there are 2");
        QCOMPARE(test::refusalOf([] { parseInstance(u"4,%1"); }), "station 1: \"%1\" is not a number");
    }

    void takesTheLimitsThemselves() {
        QCOMPARE(parseInstance(QString("60000 ").repeated(32)), Instance::uniform(31, 60'000));
        QCOMPARE(parseWaitingTime(u" ∞ "), inf);
        QCOMPARE(parseWaitingTime(u"1"), WaitingTime(1));
    }

    void readsCycles() {
        const Cycle cycle({{2, 0}, {3, 1}});
        for (const char* text : {"(2,0)(3,1)(2,0)", "(2,0)(3,1)", "(2, 0) -> (3, 1) → (2, 0)",
                                 "[[2,0],\n[3,1]]", "(2,0)\n(3,1)\n", R"($(2,\!0),(3,1)$)"}) {
            QCOMPARE(parseCycle(QString::fromUtf8(text)), cycle);
        }
        for (const char* text :
             {"(2,2,2,2): (2,0)(3,1)(2,0)", "(2,2,2,2) [] (2,0)(3,1)(2,0)", "[2,2,2,2]\t(2,0)(3,1)",
              "2 2 2 2: (2,0)(3,1)", "Instance\tSolution Cycle\n[2,2,2,2]\t(2,0)(3,1)(2,0)"}) {
            QCOMPARE(parseRow(QString::fromUtf8(text)), (ListRow{{2, 2, 2, 2}, cycle}));
        }
        QCOMPARE(parseRow(u"(1,1): (1,0)(1,0)").cycle.length(), 1);
        VERIFY_REFUSED(parseCycle(u"(2,0,0)"), "position 1 of the cycle");
        VERIFY_REFUSED(parseCycle(u"(2,0)(2.5,1)"), "not a whole number");
        VERIFY_REFUSED(parseCycle(u" "), "no positions");
    }

    void readsWhatItWrites() {
        test::Dice dice(1);
        for (int round = 0; round < 300; ++round) {
            const Instance instance = dice.instance(dice.between(1, 31), dice.percent(50) ? 9 : 60'000, 20);
            QCOMPARE(parseInstance(toText(instance)), instance);
        }
    }

    void decodesEveryUsualEncoding() {
        const QString text = "Väntetider €\r\n6\u00a04";
        using Encoding = QStringConverter;
        for (const auto encoding : {Encoding::Utf8, Encoding::Utf16LE, Encoding::Utf16BE}) {
            QCOMPARE(decodeText(QByteArray(QStringEncoder(encoding)(text))), text);
        }
        for (const auto encoding :
             {Encoding::Utf8, Encoding::Utf16LE, Encoding::Utf16BE, Encoding::Utf32LE}) {
            QCOMPARE(decodeText(QByteArray(QStringEncoder(encoding, Encoding::Flag::WriteBom)(text))), text);
        }
        QCOMPARE(decodeText("V\xe4ntetider \x80\r\n6\xa0"
                            "4"),
                 text);
        QCOMPARE(decodeText("6,4\xa0"), "6,4\u00a0");
        VERIFY_REFUSED(decodeText(QByteArray(100, '\0')), "binary data");
        VERIFY_REFUSED(decodeText("PK\x03\x04"), "save the sheet as CSV");
        VERIFY_REFUSED(decodeText(QByteArray("\xff\xfe"
                                             "6\0,",
                                             5)),
                       "damaged or cut short");
    }
};

PATROL_TEST(InstanceTextTest)
#include "instance_text_test.moc"

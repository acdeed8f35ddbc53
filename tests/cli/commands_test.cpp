#include "cli/patrol_process.h"
#include "io/files.h"
#include "io/refusal.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace patrol;

class CommandsTest : public QObject, test::InFolder {
    Q_OBJECT

    static QString textOf(const QJsonValue& array) {
        return QString::fromUtf8(QJsonDocument(array.toArray()).toJson(QJsonDocument::Compact));
    }

private slots:
    void describesItself() {
        QVERIFY(run("--version").output.contains(QRegularExpression(R"(^patrol \d+\.\d+\.\d+\n$)")));
        const test::Outcome overview = run("--help");
        QCOMPARE(overview.status, 0);
        for (const QString command : {"solve", "explain", "plan", "search", "verify"}) {
            VERIFY_CONTAINS(overview.output, "\n  " + command);
            VERIFY_CONTAINS(run(command + " --help").output, "Usage: patrol " + command);
        }
    }

    void solves() {
        const test::Outcome outcome = run("solve --input -", "t0;t1;t2;t3;t4\r\n6;4;1;4;6\r\n2;2;3;2;2\r\n");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.errors, "");
        QCOMPARE(outcome.output,
                 "(6,4,1,4,6): (2,0)(2,1)(3,2)(4,2)(3,2)(2,1)(2,0)\n(2,2,3,2,2) is infeasible\n");
        QCOMPARE(run("solve (6,4,1,4,6) (2,2,3,2,2)").output, outcome.output);
        QCOMPARE(run("solve 6,4,1,4,6 2,2,3,2,2").output, outcome.output);
        QCOMPARE(run("solve c(6,4,1,4,6) \"2 2 3 2 2\"").output, outcome.output);
        QCOMPARE(run("solve 2, 2, 3,2, 2").output, "(2,2,3,2,2) is infeasible\n");
        QCOMPARE(run("solve -", outcome.output.toUtf8()).output, outcome.output);
        QCOMPARE(run("solve 2 2 ∞ 2 2").output, "(2,2,inf,2,2) is infeasible\n");
        QCOMPARE(textOf(json("solve 2,2,2,2")["cycle"]), "[[2,0],[3,1],[2,0]]");
    }

    void solvesWithTheThesisEngine() {
        const ListRow row = parseRow(run("solve 6,4,3,3,4,6,8 --engine thesis").output);
        QVERIFY(patrol::solves(row.cycle, row.instance));
        const auto paths = [&](const QString& options) {
            return json("solve 5,4,3,3,4,6,8 " + options)["validated_paths"].toInt();
        };
        QVERIFY(paths("--preset basic") > paths("--engine thesis"));
        QVERIFY(paths("--preset basic") > paths("--preset basic --with hypotenuse"));
        QCOMPARE(parseList(run("search 4 8 --engine thesis").output).rows.size(), 8U);
    }

    void explains() {
        const QJsonObject infeasible = json("explain 5,4,1,4,6");
        QCOMPARE(infeasible["verdict"], "infeasible");
        QCOMPARE(textOf(infeasible["conflict"]), "[0,2]");
        VERIFY_CONTAINS(textOf(infeasible["repairs"]), "[6,4,1,4,6]");
        const QJsonObject feasible = json("explain 7,4,1,inf,6");
        QCOMPARE(feasible["verdict"], "feasible");
        QCOMPARE(textOf(feasible["critical_below"]), "[6,4,1,4,6]");
        const QJsonObject critical = json("explain 6,4,1,4,6");
        QCOMPARE(critical["verdict"], "critical");
        QCOMPARE(textOf(critical["longest_gaps"]), "[6,4,1,4,6]");
        QCOMPARE(critical["if_lowered"].toArray().size(), 4);
        VERIFY_CONTAINS(run("explain 5,4,1,4,6").output,
                        "in time at stations 0, 2 and still visit the others");
    }

    void argues() {
        const QJsonObject simple = json("explain 6,4,1,4,5")["argument"].toObject();
        QCOMPARE(simple["kind"], "round_trips");
        const QJsonObject last = simple["steps"].toArray().last().toObject();
        VERIFY_CONTAINS(last["text"].toString(), "3 + 3 = 6 steps, but it may wait only 5");
        QCOMPARE(textOf(last["struck_positions"]), "[[2,0]]");
        QCOMPARE(json("explain 2,6,6,6,2")["argument"].toObject()["kind"], "ranges");
        QVERIFY(!json("explain 6,4,1,4,6").contains("argument"));

        const QJsonObject cases = json("explain 9,5,2,3,5,7,8 --checks")["argument"].toObject();
        QCOMPARE(cases["kind"], "cases");
        const QJsonObject trip = cases["steps"].toArray().at(5).toObject();
        QCOMPARE(trip["checks"].toArray().size(), trip["check_count"].toInt(-1));
        VERIFY_CONTAINS(run("explain 9,5,2,3,5,7,8").output, "which --checks lists");
        VERIFY_CONTAINS(run("explain 9,5,2,3,5,7,8 --checks").output,
                        "\n     6.1. The robots stand at (2,0).");

        QFile named(folder_.filePath("named.csv"));
        QVERIFY(named.open(QIODevice::WriteOnly) &&
                named.write("station,wait\nQuay,1\nMill,4\nFarm,1\n") > 0);
        named.close();
        VERIFY_CONTAINS(run("explain --input named.csv").output, "Station 1 (Mill) lies in neither");
    }

    void saysUndecidedPastTheBudget() {
        const test::Outcome outcome = run("solve 9,5,3,4,6,6,8,10 --preset basic --memory 1k");
        QCOMPARE(outcome.status, 3);
        QCOMPARE(outcome.output, "(9,5,3,4,6,6,8,10) is undecided\n");
        VERIFY_CONTAINS(outcome.errors, "memory budget");
        const test::Outcome search = run("search 14 --time-limit 50ms");
        QCOMPARE(search.status, 3);
        QVERIFY(search.output.startsWith("m=14, r=inf, UNFINISHED\n"));
        QCOMPARE(run("verify - --time-limit 50ms", "m=14, r=inf").status, 3);
    }

    void searchesAlikeOnAnyThreadsAndInEveryFormat() {
        const QString text = run("search 7 14 1").output;
        QVERIFY(text.startsWith("m=7, r=14\n----- 65 CRITICAL INSTANCES -----\n"));
        QCOMPARE(run("search 7 14 3").output, text);
        QVERIFY(parseList(run("search 7 14 --json").output) == parseList(text));
        QCOMPARE(run("search 4 70000").output, run("search 4 inf").output);
        for (const QString name : {"列表.txt", "list.CSV", "list.json"}) {
            const test::Outcome outcome = run("search 7 14 --quiet --output " + name);
            QCOMPARE(outcome.output + outcome.errors, "");
            QVERIFY(readList(folder_.filePath(name)) == parseList(text));
            QCOMPARE(run("verify " + name).status, 0);
        }
        QCOMPARE(run("search 5 --infeasible infeasible.csv").status, 0);
        QCOMPARE(run("solve --input infeasible.csv").output.count(" is infeasible\n"), 36);
    }

    void verifyNamesEachFault() {
        QString list = run("search 4").output;
        list.remove(QRegularExpression(R"(\(4,2,2,2,4\).*\n)"))
            .replace("(1,6,4,4,6) [] (1,0)", "(1,6,4,4,6) [] (4,0)");
        writeFileAtomically(folder_.filePath("damaged.txt"), list.toUtf8());
        const test::Outcome outcome = run("verify damaged.txt");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.output,
                        "the header counts 8 rows, but the list has 7\nrow 1 (1,6,4,4,6): bad cycle");
        VERIFY_CONTAINS(outcome.output, "\n(4,2,2,2,4): missing");
        const QJsonObject report = json("verify damaged.txt");
        QCOMPARE(report["verdict"], "faulty");
        QCOMPARE(report["faults"][1]["kind"], "missing");
        VERIFY_CONTAINS(run("verify -", "6 4 1 4 6").output, "does not claim to be complete");
    }

    void verifyGoesOnFromItsCheckpoint() {
        QCOMPARE(run("search 6 -o m6.txt").status, 0);
        const test::Outcome stopped = run("verify - --checkpoint proved --time-limit 50ms", "m=14, r=inf");
        QCOMPARE(stopped.status, 3);
        VERIFY_CONTAINS(stopped.errors, "run the same command again");
        const QByteArray before = readFile(folder_.filePath("proved"));
        QCOMPARE(run("verify m6.txt --checkpoint proved").output, run("verify m6.txt").output);
        QVERIFY(readFile(folder_.filePath("proved")).size() > before.size());
        verifyRefusals(
            {{"verify m6.txt --checkpoint m6.txt", "m6.txt is not the checkpoint of a verification"},
             {"verify m6.txt --checkpoint-interval 1m", "needs --checkpoint"},
             {"verify m6.txt --checkpoint proved --schedule m6.txt", "is for a list"}});
    }

    void refusesBadInputWithStatus2() {
        writeFileAtomically(folder_.filePath("bad.txt"), "2,2\n4,x,2\n");
        const QList<std::pair<QString, QString>> refusals{
            {"", "a command is needed"},
            {"slove", "there is no command"},
            {"solve", "give either an instance or --input"},
            {"solve 4 -2 4", "station 1: a waiting time is at least 1, not \"-2\""},
            {"solve --input bad.txt", "bad.txt: line 2: station 1"},
            {"solve bad.txt", "put --input before it"},
            {"solve 2,2 --fast", "fast"},
            {"solve 2,2 --engine slow", "fast or thesis"},
            {"solve 2,2 --preset none", "basic"},
            {"solve 2,2 --time-limit -1", "--time-limit: \"-1\""},
            {"solve 2,2 --memory 512", "with its unit"},
            {"explain (2,2) (2,2)", "one instance"},
            {"search 16", "1 to 15"},
            {"search 4 0", "ROOF"},
            {"search 4 8 0", "THREADS"},
            {"search 4 --engine thesis", "roof"},
            {"search 4 8 --engine thesis --checkpoint c", "need the fast engine"},
            {"search 15 --output none/list.txt", "there is no folder"},
            {"search 15 --output list.xlsx", ".txt, .csv or .json"},
            {"search 15 --output list.txt --json", "ends in .json"},
            {"search 15 --infeasible none/list.txt", "there is no folder"},
            {"search 15 --checkpoint none/state", "there is no folder"},
            {"search 15 --output same --checkpoint ./same", "the same file"},
            {"verify none.txt", "cannot read none.txt"}};
        verifyRefusals(refusals);
    }
};

PATROL_TEST(CommandsTest)
#include "commands_test.moc"

#include "cli/patrol_process.h"
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/document.h>
#include <patrol/map_file.h>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace patrol;

class PlanTest : public QObject, test::InFolder {
    Q_OBJECT

    void write(const QString& name, const QByteArray& bytes) const {
        writeFileAtomically(folder_.filePath(name), bytes);
    }

private slots:
    void initTestCase() {
        write("site.csv", "station,position,wait\nGate,0,7\n=Pump,2.5,4\nDock,6,8\n");
        write("roads.csv", "from,to,length\na,b,1\nb,c,2\nc,b,3\n");
        write("waits.csv", "station,wait\na,8\nc,8\n");
    }

    void givesATimetable() {
        const test::Outcome outcome = run("plan 3,3.5 --robots 1 --speed 0.8");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.errors, "");
        VERIFY_CONTAINS(
            outcome.output,
            " at speed 0.8.\nThe timetable repeats every 2.5.\n\nRobot 1\n  Arrive  Leave  Place\n");
        VERIFY_CONTAINS(outcome.output, "\n     2.50      3.5  1\n");
        const QString thirds = run("plan 1,1 --robots 1 --speed 3").output;
        VERIFY_CONTAINS(thirds, "Its times are rounded here");
        QVERIFY2(!thirds.contains("333333"), qPrintable(thirds));
        const QJsonObject answer = json("plan site.csv");
        QCOMPARE(answer["verdict"], "feasible");
        QCOMPARE(answer["robots"], 2);
        QCOMPARE(answer["routes"].toArray().size(), 2);
        QCOMPARE(answer["routes"][0][0].toObject().keys(), (QStringList{"arrive", "leave", "station"}));
        QCOMPARE(run("plan -", readFile(folder_.filePath("site.csv"))).output, run("plan site.csv").output);
    }

    void namesAConflictAndLeavesTheOldTimetable() {
        QCOMPARE(json("plan 5,4,1,4,6")["conflict"].toArray(), (QJsonArray{"0", "2"}));
        write("old.csv", "old");
        const test::Outcome outcome = run("plan site.csv --robots 1 -o old.csv");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.output, "No schedule exists");
        VERIFY_CONTAINS(outcome.errors, "old.csv is not written");
        QCOMPARE(readFile(folder_.filePath("old.csv")), "old");
    }

    void findsTheSlowestSpeedAndTheFewestRobots() {
        // One robot has 8 for a round of 8.
        const QJsonObject slowest =
            json("plan roads.csv --waits waits.csv --robots 1 --speed 5 --slowest --precision 1%");
        QVERIFY(slowest["too_slow"].toDouble() < 1 && slowest["speed"].toDouble() >= 1);
        QVERIFY(slowest["speed"].toDouble() <= 1.01 * slowest["too_slow"].toDouble());
        VERIFY_CONTAINS(slowest["notes"][0].toString(), "so the longer counts");
        QCOMPARE(json("plan 1,1 --slowest")["any_speed_works"], true);
        QCOMPARE(json("plan 3,3,3 --ring 3 --fewest-robots")["robots"], 1);
        const QJsonObject fewest = json("plan 3,3,3 --fewest-robots");
        QVERIFY(fewest["robots"] == 2 && fewest["too_few"] == 1);
        QCOMPARE(json("plan 0.1,0.1,0.1,0.1,0.1 --fewest-robots")["verdict"], "infeasible");
    }

    void givesWhatItHasWhenStopped() {
        test::Dice dice(3);
        QByteArray table = "station,position,wait";
        for (int station = 0; station < 200; ++station) {
            table += QString("\ns%1,%2,%3")
                         .arg(station)
                         .arg(dice.between(0, 999))
                         .arg(dice.between(300, 1500))
                         .toUtf8();
        }
        write("crowd.csv", table);
        const test::Outcome outcome =
            run("plan crowd.csv --robots 4 --slowest --precision 0.0001% --time-limit 20ms -o best.json");
        QCOMPARE(outcome.status, 3);
        VERIFY_CONTAINS(outcome.errors, "the time limit was reached");
        const QJsonObject best = QJsonDocument::fromJson(readFile(folder_.filePath("best.json"))).object();
        QVERIFY(best["finished"] == false && best["too_slow"].toDouble(-1) >= 0);
        const QString speed = QString::number(best["speed"].toDouble(), 'f', 6);
        QCOMPARE(run("verify crowd.csv --robots 4 --schedule best.json --speed " + speed).status, 0);

        // With no memory, a plain plan cannot decide between its first schedule and its first bound.
        const test::Outcome plain = run("plan crowd.csv --robots 4 --json --memory 1K --speed " +
                                        QString::number(0.999 * best["speed"].toDouble(), 'f', 6));
        const QJsonObject undecided = QJsonDocument::fromJson(plain.output.toUtf8()).object();
        QCOMPARE(undecided["verdict"], "undecided");
        QVERIFY(!undecided.contains("routes"));
        const QJsonObject left = undecided["best"].toObject();
        QVERIFY(left["too_slow"].toDouble() < left["speed"].toDouble());
        QCOMPARE(left["routes"].toArray().size(), 4);
    }

    void claimsNothingThatRoundingCouldOverturn() {
        // At speed 3 the round takes 2/3, which is within the first waiting time, but not once it is rounded.
        const test::Outcome outcome = run("plan 0.6666667,1 --robots 1 --speed 3 --json");
        QCOMPARE(outcome.status, 3);
        VERIFY_CONTAINS(outcome.output, "undecided");
        VERIFY_CONTAINS(outcome.errors, "rounded down");
        QCOMPARE(json("plan 0.6666667,1 --speed 3 --fewest-robots")["too_few"], 0);
        QVERIFY(json("plan 0.6666667,1 --robots 1 --slowest --precision 0.00001%")["too_slow"].toDouble() <
                3);
        QCOMPARE(json("plan 0.6000007,1 --robots 1 --speed 3")["verdict"], "infeasible");
        write("thirds.csv", "robot,station,arrive,period\n1,0,0,0.66666668\n1,1,0.33333334\n");
        QCOMPARE(json("verify 0.6666667,1 --speed 3 --schedule thirds.csv")["verdict"], "undecided");
    }

    void verifiesATimetable() {
        for (const QString file : {"plan.csv", "plan.json"}) {
            QCOMPARE(run("plan site.csv --save-map site.json -o " + file).status, 0);
            VERIFY_CONTAINS(run("verify site.json --schedule " + file).output, "Verified");
            const test::Outcome slower = run("verify site.csv --speed 0.5 --schedule " + file);
            QCOMPARE(slower.status, 1);
            VERIFY_CONTAINS(slower.errors, "add --speed 1");
        }
        VERIFY_CONTAINS(readFile(folder_.filePath("plan.csv")), ",'=Pump,");
        write("lazy.csv", "robot,station,arrive,leave,period\n1,a,0,1,9\n1,b,2,2\n1,c,5,5\n1,b,8,8\n");
        const QJsonValue fault = json("verify roads.csv --waits waits.csv --schedule lazy.csv")["faults"][0];
        QVERIFY(fault["kind"] == "waits_too_long" && fault["station"] == "c" && fault["wait"] == 9);
    }

    void takesOneEntryOfADocument() {
        write("talk.patrol", readFile(test::sourcePath("tests/io/samples/document-2.patrol")));
        QCOMPARE(json("plan talk.patrol --entry 2")["robots"], 1);
        VERIFY_CONTAINS(run("plan talk.patrol").errors, "there are 3");
        VERIFY_CONTAINS(run("solve --input talk.patrol").errors, "entry 2 is a map");
    }

    void refusesBadInputWithStatus2() {
        const QList<std::pair<QString, QString>> refusals{
            {"plan", "give one map"},
            {"plan none.csv", "cannot read none.csv"},
            {"plan roads.csv", "the map has no stations"},
            {"plan roads.csv waits.csv", "comes after --waits"},
            {"plan roads.csv --waits site.csv", "site.csv: line 2: the map has no place named “Gate”"},
            {"plan roads.csv --waits waits.csv --ring 9", "only a line"},
            {"plan site.csv --ring 5", "the ring runs from 0 to 5"},
            {"plan site.csv --robots 5", "1 to 4 robots"},
            {"plan site.csv --speed -1", "the speed must be above 0"},
            {"plan site.csv --slowest --precision 0", "not a percentage"},
            {"plan site.csv --precision 1%", "needs --slowest"},
            {"plan site.csv --slowest --fewest-robots", "either"},
            {"plan site.csv -o ./site.csv", "is being read"},
            {"plan site.csv -o plan.xlsx", "ends in .csv, .json, .txt"},
            {"plan 4,x,2.5", "is not a number"},
            {"verify site.csv --robots 2", "need --schedule"}};
        verifyRefusals(refusals);
    }

    void seesOneFileBehindALink() {
        QVERIFY(QFile::link(folder_.path(), folder_.filePath("here")));
        verifyRefusals({{"plan 4,2,4 -o both.json --save-map here/both.json", "the same file"},
                        {"export 4,2,4 --worksheet -o both.pdf --answer-key here/both.pdf", "a file each"}});
    }

    void namesDoNotCommandTheTerminal() {
        writeMap({.shape = Map::Shape::Free, .places = {{"A", 5}, {"B\x1b[2J", 5}}},
                 folder_.filePath("apart.json"));
        VERIFY_CONTAINS(run("plan apart.json").errors, "“B?[2J” cannot be reached");
        writeDocument({{{.instance = {2, 2, 3, 2, 2}, .stationNames = {"", "", "Up\n\x1b[2J", "", ""}}}},
                      folder_.filePath("named.patrol"));
        VERIFY_CONTAINS(run("explain -i named.patrol").output, "2 (Up??[2J) lies in neither");
    }
};

PATROL_TEST(PlanTest)
#include "plan_test.moc"

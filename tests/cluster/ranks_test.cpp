// patrol-mpi under a real mpirun, on this machine alone.
#include "io/checkpoint.h"
#include "io/files.h"
#include "support/test.h"

#include <QProcess>
#include <QTemporaryDir>

#include <csignal>

using namespace patrol;

class RanksTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QStringList onRanks(int ranks, const QStringList& command) {
        return QStringList{"--allow-run-as-root",
                           "--oversubscribe",
                           "--bind-to",
                           "none",
                           "--mca",
                           "pml",
                           "ob1",
                           "--mca",
                           "btl",
                           "self,vader",
                           "--mca",
                           "oob_tcp_if_include",
                           "lo",
                           "-n",
                           QString::number(ranks)} +
               command;
    }

    /// Exit status and standard output.
    static std::pair<int, QByteArray> outcomeOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.start(program, arguments);
        process.closeWriteChannel();
        return {process.waitForFinished(120'000) ? process.exitCode() : -1, process.readAllStandardOutput()};
    }

    static std::pair<int, QByteArray> searchOn(int ranks, const QStringList& arguments) {
        return outcomeOf(PATROL_MPIRUN, onRanks(ranks, QStringList{PATROL_MPI, "search"} + arguments));
    }

private slots:
    void anyNumberOfRanksGivesTheSameBytes() {
        const auto expected = outcomeOf(PATROL_CLI, {"search", "9"});
        QVERIFY(expected.second.contains("640 CRITICAL INSTANCES"));
        for (const int ranks : {1, 2, 4}) {
            QCOMPARE(searchOn(ranks, {"9"}), expected);
        }
        QCOMPARE(searchOn(2, {"9", "inf", "3"}), expected);
    }

    void badArgumentsAndTimeLimitsEndEveryRank() {
        QCOMPARE(searchOn(2, {"16"}).first, 2);
        const auto [status, output] = searchOn(2, {"14", "--time-limit", "0.2"});
        QCOMPARE(status, 3);
        QVERIFY(output.startsWith("m=14"));
    }

    void aKilledRankCostsOnlyTheWorkSinceTheCheckpoint() {
        const QString checkpoint = folder_.filePath("search.checkpoint");
        QProcess doomed;
        doomed.setWorkingDirectory(folder_.path());
        doomed.start(
            PATROL_MPIRUN,
            onRanks(3, {"sh", "-c", R"(echo $$ > pid$OMPI_COMM_WORLD_RANK; exec "$0" "$@")", PATROL_MPI,
                        "search", "11", "--checkpoint", checkpoint, "--checkpoint-interval", "0.02"}));
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(checkpoint) && readCheckpoint(checkpoint).found.size() > 20,
                                 60'000);
        const int rank2 = readFile(folder_.filePath("pid2")).trimmed().toInt();
        QVERIFY(rank2 > 1 && kill(rank2, SIGKILL) == 0);
        QVERIFY(doomed.waitForFinished(60'000) && doomed.exitCode() != 0);
        QVERIFY(!readCheckpoint(checkpoint).pending.empty());
        QCOMPARE(searchOn(2, {"11", "--checkpoint", checkpoint}), outcomeOf(PATROL_CLI, {"search", "11"}));
    }
};

PATROL_TEST(RanksTest)
#include "ranks_test.moc"

// patrol-mpi under a real mpirun, on this machine alone.
#include "io/checkpoint.h"
#include "io/files.h"
#include "support/test.h"

#include <patrol/list_file.h>

#include <QProcess>
#include <QTemporaryDir>

#include <sys/stat.h>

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

    /// A search on three ranks, with a list and a checkpoint in a folder of its own.
    struct Job {
        Job(const QStringList& mpiOptions, const QString& m, const QStringList& options = {}) {
            process.setWorkingDirectory(folder.path());
            const QStringList search{"sh",
                                     "-c",
                                     R"(echo $$ > pid$OMPI_COMM_WORLD_RANK; exec "$0" "$@")",
                                     PATROL_MPI,
                                     "search",
                                     m,
                                     "--output=list.txt",
                                     "--checkpoint=saved",
                                     "--checkpoint-interval=0.05",
                                     "--time-limit=2m"};
            process.start(PATROL_MPIRUN, mpiOptions + onRanks(3, search + options));
        }

        QString file(const QString& name) const { return folder.filePath(name); }

        bool getsUnderWay() const {
            return QTest::qWaitFor(
                [&] {
                    return QFile::exists(file("saved")) && readCheckpoint(file("saved")).found.size() > 20;
                },
                60'000);
        }

        void signal(int rank, int number) const {
            const int pid = readFile(file("pid" + QString::number(rank))).trimmed().toInt();
            QVERIFY(pid > 1 && kill(pid, number) == 0);
        }

        /// And a checkpoint with the same rows.
        bool leavesAnUnfinishedList() const {
            if (!QTest::qWaitFor([&] { return QFile::exists(file("list.txt")); }, 60'000)) {
                return false;
            }
            const InstanceList list = readList(file("list.txt"));
            std::size_t saved = 0;
            for (const ListRow& row : readCheckpoint(file("saved")).found) {
                saved += row.instance == row.instance.mirrored() ? 1 : 2;
            }
            return !list.complete && list.rows.size() == saved;
        }

        QTemporaryDir folder;
        QProcess process;
    };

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

    void aKilledRankCostsNoWork() {
        Job job({}, "14");
        QVERIFY(job.getsUnderWay());
        job.signal(2, SIGKILL);
        QVERIFY(job.process.waitForFinished(60'000) && job.process.exitCode() != 0);
        QVERIFY(job.leavesAnUnfinishedList());
    }

    void theOthersTakeOverFromADeadRank() {
        Job job({"--enable-recovery"}, "11", {"--rank-timeout", "2s"});
        QVERIFY(job.getsUnderWay());
        job.signal(2, SIGKILL);
        QVERIFY(job.process.waitForFinished(120'000));
        QVERIFY(job.process.readAllStandardError().contains("rank 2 does not answer"));
        QCOMPARE(readFile(job.file("list.txt")), outcomeOf(PATROL_CLI, {"search", "11"}).second);
    }

    void aDeadRankDoesNotHoldUpAStop() {
        Job job({"--enable-recovery"}, "14", {"--rank-timeout", "1h"});
        QVERIFY(job.getsUnderWay());
        job.signal(2, SIGKILL);
        job.signal(0, SIGTERM);
        QVERIFY(job.process.waitForFinished(60'000));
        QVERIFY(job.leavesAnUnfinishedList());
    }

    void nobodyOutlivesRank0ForLong() {
        Job job({"--enable-recovery"}, "14", {"--rank-timeout", "2s"});
        QVERIFY(job.getsUnderWay());
        job.signal(0, SIGKILL);
        QVERIFY(job.process.waitForFinished(60'000));
        QVERIFY(job.leavesAnUnfinishedList());
    }

    void aHangUpToAllRanksSaves() {
        Job job({}, "14");
        QVERIFY(job.getsUnderWay());
        for (const int rank : {2, 1, 0}) {
            job.signal(rank, SIGHUP);
        }
        QVERIFY(job.process.waitForFinished(60'000));
        QCOMPARE(job.process.exitCode(), 3);
        QVERIFY(job.leavesAnUnfinishedList());
    }

    void theListIsWrittenHoweverLongAfterCtrlC() {
        // Nothing can be written to a pipe until it is read, which here is after Open MPI has killed the
        // ranks.
        const QString slow = folder_.filePath("slow.txt");
        QCOMPARE(mkfifo(qPrintable(slow), S_IRUSR | S_IWUSR), 0);
        Job job({}, "14", {"--infeasible", slow});
        QVERIFY(job.getsUnderWay());
        QCOMPARE(kill(static_cast<pid_t>(job.process.processId()), SIGINT), 0);
        QVERIFY(job.process.waitForFinished(60'000));
        QVERIFY(job.process.readAllStandardError().contains("writes what was found"));
        QVERIFY(outcomeOf("timeout", {"30", "cat", slow}).second.contains('('));
        QVERIFY(job.leavesAnUnfinishedList());
    }

    void tasksThatCannotFindEachOtherAreRefused() {
        const QString list = folder_.filePath("shared.txt");
        // As a task of `srun -n 4` without PMIx.
        QCOMPARE(outcomeOf(PATROL_MPIRUN,
                           onRanks(1, {"env", "-u", "OMPI_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS=4",
                                       PATROL_MPI, "search", "5", "--output", list}))
                     .first,
                 2);
        QVERIFY(!QFile::exists(list));
    }

    void theSlurmScriptRequeuesOnlyWhenItsTimeIsUp() {
        const QString manual = QString::fromUtf8(readFile(QFINDTESTDATA("../../docs/cluster.md")));
        const QString script = manual.section("#!/bin/bash", 1).section("```", 0, 0);
        const auto requeues = [&](int status, int minutes) {
            const QString standIns = "srun() { SECONDS=%1; return %2; }; scontrol() { echo $1; }\n";
            return outcomeOf("bash", {"-c", standIns.arg(60 * minutes).arg(status) + script}).second ==
                   "requeue\n";
        };
        QVERIFY(requeues(3, 226));
        QVERIFY(!requeues(3, 10)); // As when the memory budget stops the search.
        QVERIFY(!requeues(0, 226));
        QVERIFY(!requeues(2, 226));
    }
};

PATROL_TEST(RanksTest)
#include "ranks_test.moc"

// Signals, kills, full disks and closed pipes.
#include "cli/patrol_process.h"
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/list_file.h>

#include <QFileInfo>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

using namespace patrol;

class MishapsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    test::Outcome run(const QString& command) const {
        return test::PatrolProcess(command, folder_->path()).run();
    }
    QByteArray bytesOf(const QString& name) const { return readFile(folder_->filePath(name)); }
    qint64 sizeOf(const QString& name) const { return QFileInfo(folder_->filePath(name)).size(); }

    test::Outcome runWithFilesUpTo(rlim_t bytes, const QString& command) const {
        test::PatrolProcess process(command, folder_->path());
        process.setChildProcessModifier([bytes] {
            const rlimit limit{bytes, bytes};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
        return process.run();
    }

    static void send(const QProcess& process, int signal) {
        // The id of a process that has ended is 0, which would mean our whole group.
        QVERIFY(process.processId() > 0);
        ::kill(static_cast<pid_t>(process.processId()), signal);
    }

private slots:
    void init() { folder_.emplace(); }

    void resumesToTheSameBytesAfter50Kills() {
        const QString expected = run("search 9").output;
        const QString command =
            "search 9 inf %1 --checkpoint state --checkpoint-interval 2ms --output list.txt";
        const auto stamp = [&] { return QFileInfo(folder_->filePath("state")).lastModified(); };
        test::Dice dice(5);
        int finishedSearches = 0;
        for (int kills = 0; kills < 50 || QFileInfo::exists(folder_->filePath("state"));) {
            const QDateTime before = stamp();
            test::PatrolProcess process(command.arg(dice.between(1, 3)), folder_->path());
            process.start();
            if (kills < 50) {
                // Moments count from the first save, so that they fall within the search on any machine.
                while (stamp() == before && !process.waitForFinished(1)) {
                }
                process.waitForFinished(dice.between(0, 20));
                process.kill();
            }
            const test::Outcome outcome = process.finish();
            if (outcome.status == -1) {
                QVERIFY(++kills <= 50);
                QVERIFY(sizeOf("list.txt") == 0 || bytesOf("list.txt") == expected.toUtf8());
                continue;
            }
            QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
            QCOMPARE(bytesOf("list.txt"), expected.toUtf8());
            QVERIFY(QFile::remove(folder_->filePath("state")) &&
                    QFile::remove(folder_->filePath("list.txt")));
            ++finishedSearches;
        }
        QVERIFY(finishedSearches > 0);
    }

    void stopsAndSavesOnASignal() {
        for (const int signal : {SIGINT, SIGTERM}) {
            QFile::remove(folder_->filePath("state"));
            test::PatrolProcess process("search 13 --checkpoint state --checkpoint-interval 10ms -o list.txt",
                                        folder_->path());
            process.start();
            QTRY_VERIFY_WITH_TIMEOUT(sizeOf("state") > 1000, 60'000);
            send(process, signal);
            const test::Outcome outcome = process.finish();
            QCOMPARE(outcome.status, 3);
            VERIFY_CONTAINS(outcome.errors, "run the same command again");
            const InstanceList list = readList(folder_->filePath("list.txt"));
            QVERIFY(!list.complete && !list.rows.empty());
            QCOMPARE(run("search --checkpoint state --time-limit 1ms -o resumed.txt").status, 3);
            QVERIFY(readList(folder_->filePath("resumed.txt")).rows.size() >= list.rows.size());
        }
    }

    void refusesACheckpointThatIsInUse() {
        test::PatrolProcess first("search 14 inf 1 --checkpoint state --checkpoint-interval 10ms",
                                  folder_->path());
        first.start();
        QTRY_VERIFY_WITH_TIMEOUT(sizeOf("state") > 0, 60'000);
        send(first, SIGSTOP); // It still holds the checkpoint, though it gives no sign of life.
        QVERIFY(QFile::link("state", folder_->filePath("link")));
        for (const QString name : {"state", "link"}) {
            const test::Outcome second = run("search 14 -o list.txt --time-limit 1m --checkpoint " + name);
            QCOMPARE(second.status, 2);
            VERIFY_CONTAINS(second.errors,
                            QString("is in use by another search (process %1 on").arg(first.processId()));
        }
        QVERIFY(!QFileInfo::exists(folder_->filePath("list.txt")));
        first.kill();
        first.finish();
        QCOMPARE(run("search --checkpoint state --time-limit 1ms").status, 3);
        QVERIFY(!QFileInfo::exists(folder_->filePath("state.lock")));
    }

    void keepsAFinishedListFromAnUnfinishedOne() {
        for (const QString ending : {".txt", ".csv", ".json"}) {
            const QString files = " -o list" + ending + " --infeasible no" + ending;
            QCOMPARE(run("search 5" + files).status, 0);
            const QByteArray list = bytesOf("list" + ending);
            const QByteArray infeasible = bytesOf("no" + ending);
            for (const QString stop : {"--time-limit 1ms", "--memory 1K"}) {
                const test::Outcome outcome = run("search 14 " + stop + files);
                QCOMPARE(outcome.status, 3);
                VERIFY_CONTAINS(outcome.errors, "the unfinished one is in list.unfinished" + ending);
                VERIFY_CONTAINS(outcome.errors, "the unfinished one is in no.unfinished" + ending);
                QCOMPARE(bytesOf("list" + ending), list);
                QCOMPARE(bytesOf("no" + ending), infeasible);
                QCOMPARE(readList(folder_->filePath("list.unfinished" + ending)).space,
                         (SearchSpace{14, inf}));
            }
            // An unfinished list gives way to another, and a finished one to a finished one.
            QCOMPARE(run("search 13 --time-limit 1ms -o list.unfinished" + ending).status, 3);
            QCOMPARE(readList(folder_->filePath("list.unfinished" + ending)).space, (SearchSpace{13, inf}));
            QCOMPARE(run("search 4" + files).status, 0);
            QCOMPARE(readList(folder_->filePath("list" + ending)).rows.size(), 8U);
        }
        VERIFY_CONTAINS(run("search 9 30 --engine thesis --time-limit 1ms -o list.txt").errors, "is kept");
    }

    void aResumedSearchReplacesItsOwnLists() {
        for (int leg = 0; leg < 3; ++leg) {
            const test::Outcome outcome =
                run("search 13 --checkpoint state --time-limit 50ms -o list.txt --infeasible no.txt");
            QCOMPARE(outcome.status, 3);
            QVERIFY2(!outcome.errors.contains("is kept"), qPrintable(outcome.errors));
        }
    }

    void endsAtOnceOnASecondCtrlC() {
        // Nobody reads this much output, so the first Ctrl-C alone can never end the program.
        std::array<int, 2> ends{};
        QCOMPARE(pipe(ends.data()), 0);
        test::PatrolProcess process("search 9 --json", folder_->path());
        process.setChildProcessModifier([&] { dup2(ends[1], STDOUT_FILENO); });
        process.start();
        close(ends[1]);
        char first = 0;
        QCOMPARE(read(ends[0], &first, 1), 1);
        send(process, SIGINT);
        QVERIFY(!process.waitForFinished(500));
        send(process, SIGINT);
        QCOMPARE(process.finish().status, 3);
        close(ends[0]);
    }

    void leavesARefusedCheckpointUntouched() {
        QCOMPARE(run("search 6 --checkpoint good").status, 0);
        const QByteArray good = bytesOf("good");
        QByteArray altered = good;
        altered[good.size() / 2] = static_cast<char>(altered[good.size() / 2] ^ 1);
        QByteArray newer = good;
        newer[good.indexOf('\n') + 1] = 99;
        for (const auto& [bytes, m] :
             {std::pair(good.chopped(9), 6), {altered, 6}, {newer, 6}, {"m=6, r=inf\n", 6}, {good, 7}}) {
            writeFileAtomically(folder_->filePath("refused"), bytes);
            const test::Outcome outcome = run(QString("search %1 --checkpoint refused -o list.txt").arg(m));
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, "refused");
            QCOMPARE(bytesOf("refused"), bytes);
            QVERIFY(!QFileInfo::exists(folder_->filePath("list.txt")));
        }
    }

    void losesNothingWhenTheDiskFills() {
        const QString expected = run("search 8").output;
        writeFileAtomically(folder_->filePath("list.txt"), "old");
        const test::Outcome outcome = runWithFilesUpTo(1000, "search 8 -o list.txt --checkpoint state");
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, "cannot write list.txt");
        VERIFY_CONTAINS(outcome.errors, "cannot write state");
        QCOMPARE(outcome.output, expected);
        QCOMPARE(bytesOf("list.txt"), "old");
        QCOMPARE(run("search 8 --checkpoint state").output, expected);
        VERIFY_CONTAINS(runWithFilesUpTo(0, "search 15 -o list.txt").errors, "cannot write list.txt");
    }

    void reportsAFullDevice() {
        if (!QFileInfo::exists("/dev/full")) {
            QSKIP("This system has no /dev/full.");
        }
        for (const char* command : {"solve 2,2", "explain 2,2", "search 4", "--help"}) {
            test::PatrolProcess process(command, folder_->path());
            process.setStandardOutputFile("/dev/full");
            const test::Outcome outcome = process.run();
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, "cannot write to standard output");
        }
        const test::Outcome outcome = run("search 4 --output /dev/full");
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.output, run("search 4").output);
    }

    void endsQuietlyOnABrokenPipe() {
        test::PatrolProcess process("search 4 --quiet --infeasible infeasible.txt", folder_->path());
        process.setChildProcessModifier([] {
            if (std::array<int, 2> ends{}; pipe(ends.data()) == 0) {
                close(ends[0]);
                dup2(ends[1], STDOUT_FILENO);
            }
        });
        const test::Outcome outcome = process.run();
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.errors, "");
        QCOMPARE(readList(folder_->filePath("infeasible.txt")).rows.size(), 21U);
    }
};

PATROL_TEST(MishapsTest)
#include "mishaps_test.moc"

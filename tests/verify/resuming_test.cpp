// A verification's checkpoint.
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/search.h>
#include <patrol/verify.h>

#include <QTemporaryDir>

using namespace patrol;
using namespace std::chrono_literals;

class ResumingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const InstanceList list_ = search({6, inf}).list;

    VerifyRun runWith(const QString& name) const {
        return {.checkpointing = Checkpointing{folder_.filePath(name)}};
    }

    static QByteArray sample() {
        return readFile(test::sourcePath("tests/verify/samples/version1.verification"));
    }

    /// The message with which these bytes are refused, provided that they are left as they were.
    QString refusal(const QByteArray& bytes) const {
        const QString path = folder_.filePath("refused");
        writeFileAtomically(path, bytes);
        QString message = test::refusalOf([&] { verify(list_, runWith("refused")); });
        return readFile(path) == bytes ? message.replace(path, "FILE") : QString();
    }

private slots:
    void provesNothingTwice() {
        InstanceList part = list_;
        part.complete = false;
        part.rows.resize(20);
        const std::int64_t forPart = verify(part, runWith("twice")).certificates;
        part.rows = list_.rows;
        const VerifyReport rest = verify(part, runWith("twice"));
        QVERIFY(forPart > 0 && rest.isVerified());
        QCOMPARE(forPart + rest.certificates, verify(part).certificates);

        QCOMPARE(verify(list_, runWith("twice")).certificates, verify(list_).certificates);
        const VerifyReport again = verify(list_, runWith("twice"));
        QVERIFY(again.isVerified() && again.completenessChecked && !again.checkpointFailure);
        QCOMPARE(again.certificates, 0);
        QCOMPARE(again.maximalInfeasible, 113);
    }

    void savesAsItGoesAndWhenStopped() {
        VerifyRun run = runWith("stopped");
        run.checkpointing->interval = 0ms;
        QByteArray saved;
        run.report = [&](const VerifyProgress& progress) {
            if (progress.phase == VerifyProgress::Phase::Completeness && progress.done == progress.total) {
                saved = readFile(run.checkpointing->path);
                run.budget.cancellation.cancel();
            }
        };
        QCOMPARE(verify(list_, run).interruption, Interruption::Cancelled);
        QCOMPARE(readFile(run.checkpointing->path), saved);
        QCOMPARE(verify(list_, runWith("stopped")).certificates, 0);
    }

    void hidesNoFaultOfAnyList() {
        QVERIFY(verify(list_, runWith("faults")).isVerified());
        InstanceList damaged = list_;
        damaged.rows.back().instance = damaged.rows.back().instance.with(0, inf);
        std::erase_if(damaged.rows, [](const ListRow& row) { return row.instance.least() == 2; });
        for (const bool complete : {true, true, false, false}) {
            damaged.complete = complete;
            const std::size_t faults = verify(damaged).faults.size();
            QVERIFY(faults > 0);
            QCOMPARE(verify(damaged, runWith("faults")).faults.size(), faults);
        }
    }

    void version1Resumes() {
        writeFileAtomically(folder_.filePath("version1"), sample());
        InstanceList list = search({4, inf}).list;
        for (const bool complete : {true, false}) {
            list.complete = complete;
            const VerifyReport report = verify(list, runWith("version1"));
            QVERIFY(report.isVerified());
            QCOMPARE(report.certificates, 0);
        }
        QCOMPARE(readFile(folder_.filePath("version1")), sample());
    }

    void refusesByNameAndLeavesUntouched() {
        const QString damaged = "FILE is a damaged checkpoint: it has been cut short or altered";
        QCOMPARE(refusal(sample().chopped(2)), damaged);
        QCOMPARE(refusal(sample() + "x\n"), damaged);
        const QString foreign = "FILE is not the checkpoint of a verification";
        QCOMPARE(refusal("m=6, r=inf\n"), foreign);
        QCOMPARE(refusal(""), foreign);
        QCOMPARE(refusal(readFile(test::sourcePath("tests/search/samples/version1.checkpoint"))), foreign);
        VERIFY_CONTAINS(refusal("patrol-verification 2\n"), "FILE is a checkpoint of a newer format");
        VERIFY_REFUSED(verify(list_, runWith("missing/file")), "missing");
    }

    void aFailedWriteKeepsTheVerdict() {
        QTemporaryDir vanishing;
        QStringList failures;
        VerifyRun run{.report = [&](const VerifyProgress&) { vanishing.remove(); }};
        run.checkpointing = {vanishing.filePath("lost"), 1h, [&](const QString& why) { failures << why; }};
        const VerifyReport report = verify(list_, run);
        QVERIFY(report.isVerified());
        QCOMPARE(failures, QStringList{report.checkpointFailure.value()});
    }
};

PATROL_TEST(ResumingTest)
#include "resuming_test.moc"

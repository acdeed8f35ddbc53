#include "io/checkpoint_lock.h"
#include "io/files.h"
#include "io/refusal.h"

#include <QTemporaryDir>

using namespace patrol;
using namespace std::chrono_literals;

class CheckpointLockTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    QString checkpoint() const { return folder_->filePath("state"); }
    QString lockFile() const { return checkpoint() + ".lock"; }

    /// Makes the lock look like one of another host, without replacing the file.
    void moveHolderToAnotherHost() const {
        QFile file(lockFile());
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write("77\nnode-b\ntoken\n") > 0);
    }

private slots:
    void init() { folder_.emplace(); }

    void admitsOneHolderAtATime() {
        {
            const CheckpointLock first(checkpoint(), {});
            VERIFY_REFUSED(CheckpointLock(checkpoint(), {}), "state is in use by another search (process");
            first.confirm();
        }
        QVERIFY(QDir(folder_->path()).isEmpty());
        CheckpointLock(checkpoint(), {}).confirm();
    }

    void hearsAHolderOnAnotherHost() {
        const CheckpointLock first(checkpoint(), {}, 200ms);
        moveHolderToAnotherHost();
        VERIFY_REFUSED(CheckpointLock(checkpoint(), {}), "(process 77 on node-b)");
    }

    void takesOverFromASilentHostWhichThenStopsWriting() {
        std::optional<CheckpointLock> suspended(std::in_place, checkpoint(), Budget(), 24h);
        moveHolderToAnotherHost();
        const CheckpointLock second(checkpoint(), {}, 50ms);
        VERIFY_REFUSED(suspended->confirm(), "in use by another search");
        suspended.reset();
        QVERIFY(QFile::exists(lockFile()));
        second.confirm();
    }

    void takesOverALockThatWasNeverFilledIn() {
        writeFileAtomically(lockFile(), "");
        const CheckpointLock lock(checkpoint(), {}, 50ms);
        QVERIFY(!readFile(lockFile()).isEmpty());
    }

    void stopsWaitingWhenCancelled() {
        moveHolderToAnotherHost();
        const Budget budget;
        budget.cancellation.cancel();
        VERIFY_REFUSED(CheckpointLock(checkpoint(), budget, 24h), "node-b");
    }
};

PATROL_TEST(CheckpointLockTest)
#include "checkpoint_lock_test.moc"

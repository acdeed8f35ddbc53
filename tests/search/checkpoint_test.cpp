#include "io/checkpoint.h"
#include "io/files.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/error.h>
#include <patrol/search.h>

#include <QTemporaryDir>

using namespace patrol;
using namespace std::chrono_literals;

class CheckpointTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QByteArray sample() {
        return readFile(test::sourcePath("tests/search/samples/version1.checkpoint"));
    }

    /// The message with which a search refuses these bytes, provided that it leaves them as they were.
    QString refusal(const QByteArray& bytes, SearchSpace space = {8}) const {
        const QString path = folder_.filePath("refused");
        writeFileAtomically(path, bytes);
        try {
            search(space, {}, Checkpointing{path});
        } catch (const Error& error) {
            return readFile(path) == bytes ? error.message().replace(path, "FILE") : QString();
        }
        return {};
    }

private slots:
    void manyShortRunsEqualOneLongRun() {
        const Checkpointing checkpointing{folder_.filePath("relay")};
        SearchResult result;
        for (int leg = 0; !result.list.complete; ++leg) {
            SearchRun run{.threads = 1 + leg % 4, .reportInterval = 1ms};
            run.report = [&, goal = result.progress.calls + 300](const SearchProgress& progress,
                                                                 const auto&) {
                if (progress.calls > goal) {
                    run.budget.cancellation.cancel();
                }
            };
            result = search({9}, run, checkpointing);
        }
        const SearchResult unbroken = search({9});
        QCOMPARE(result.list, unbroken.list);
        QCOMPARE(result.maximalInfeasible, unbroken.maximalInfeasible);
        QCOMPARE(search({9}, {}, checkpointing).progress.calls, result.progress.calls);
    }

    void version1Resumes() {
        const SearchState state = decodeCheckpoint(sample(), "sample");
        QVERIFY(!state.found.empty() && !state.infeasible.empty() && !state.pending.empty());
        QCOMPARE(encodeCheckpoint(state), sample());
        const QString path = folder_.filePath("version1");
        writeFileAtomically(path, sample());
        QCOMPARE(spaceOfCheckpoint(path), SearchSpace{8});
        const SearchResult resumed = search({8}, {}, Checkpointing{path});
        QCOMPARE(resumed.list.rows.size(), 234U);
        QCOMPARE(resumed.maximalInfeasible, search({8}).maximalInfeasible);
    }

    void refusesByNameAndLeavesUntouched() {
        const QString damaged = "FILE is a damaged checkpoint: it has been cut short or altered";
        QCOMPARE(refusal(sample().chopped(1)), damaged);
        QCOMPARE(refusal(sample().first(5)), damaged);
        QCOMPARE(refusal(sample() + 'x'), damaged);
        QCOMPARE(refusal("m=8, r=inf\n"), "FILE is not a checkpoint");
        QCOMPARE(refusal(""), "FILE is not a checkpoint");
        QVERIFY(refusal(sample().replace(18, 1, "\2")).startsWith("FILE is a checkpoint of a newer format"));
        QCOMPARE(refusal(sample(), {8, 28}),
                 "FILE is the checkpoint of another search: m=8, r=inf, not m=8, r=28");
    }

    void noticesEveryChangedOrMissingByte() {
        const QByteArray bytes = sample();
        for (qsizetype index = 0; index < bytes.size(); index += index < 100 ? 1 : 17) {
            QByteArray altered = bytes;
            altered[index] = static_cast<char>(altered[index] ^ 4);
            QVERIFY_THROWS_EXCEPTION(Error, decodeCheckpoint(altered, "altered"));
            QVERIFY_THROWS_EXCEPTION(Error, decodeCheckpoint(bytes.first(index), "cut"));
        }
    }

    void aFailedWriteKeepsTheResults() {
        QVERIFY_THROWS_EXCEPTION(Error,
                                 search({6}, {}, Checkpointing{folder_.filePath("missing/checkpoint")}));
        QTemporaryDir vanishing;
        QStringList failures;
        SearchRun run;
        run.report = [&](const SearchProgress&, const auto&) { vanishing.remove(); };
        const SearchResult result = search(
            {6}, run,
            Checkpointing{vanishing.filePath("lost"), 1h, [&](const QString& why) { failures << why; }});
        QCOMPARE(result.list.rows.size(), 48U);
        QCOMPARE(failures, QStringList{result.checkpointFailure.value()});
    }
};

PATROL_TEST(CheckpointTest)
#include "checkpoint_test.moc"

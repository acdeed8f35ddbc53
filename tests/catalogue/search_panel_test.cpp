// Search in the window: started, paused, stopped, resumed and finished.
#include "explorer/searching/kept_searches.h"
#include "explorer/searching/search_plot.h"
#include "explorer/searching/search_runner.h"
#include "io/files.h"
#include "rig.h"
#include "support/dialogs.h"

#include <patrol/search.h>

#include <QDir>
#include <QMessageBox>
#include <QSettings>
#include <QXYSeries>

using namespace patrol;
using namespace patrol::searching;

class SearchPanelTest : public QObject {
    Q_OBJECT

    /// Far too long to finish during a test.
    static constexpr SearchSpace endless{14};

    static QString keptFolder() { return QFileInfo(keptCheckpoint({})).path(); }

    static void startEndless(const test::Rig& rig) {
        rig.type("searchM", QString::number(endless.m));
        rig.type("searchThreads", "1");
        rig.click("startSearch");
        QTRY_VERIFY_WITH_TIMEOUT(!rig.shown().empty(), 60'000);
        QVERIFY(rig.search->isRunning());
    }

    static void awaitEnd(const test::Rig& rig) {
        QTRY_VERIFY_WITH_TIMEOUT(rig.text("standing").contains("not verified") && !rig.search->isRunning(),
                                 60'000);
        QTRY_VERIFY(rig.page().isUpToDate());
    }

private slots:
    void cleanup() {
        QSettings().clear();
        QFile::remove(keptFolder());
        QDir(keptFolder()).removeRecursively();
    }

    void finishes() {
        test::Rig rig;
        rig.type("searchM", "7");
        QTest::keyClick(&rig.child("searchM"), Qt::Key_Return);
        awaitEnd(rig);
        QCOMPARE(rig.shown(), test::instancesOf(test::searched(7).list.rows));
        QCOMPARE(rig.text("found"), "131");
        QCOMPARE(rig.text("decided"), "320");
        QCOMPARE(rig.text("pending"), "0");
        QVERIFY(rig.text("standing").startsWith("m = 7 · Complete ·"));
        auto* found = qobject_cast<QXYSeries*>(rig.child<SearchPlot>().chart()->series().last());
        QCOMPARE(found->points().last().y(), 131);
        for (QAbstractSeries* curve : found->chart()->series()) { // Or 131 might be drawn above 320.
            QCOMPARE(curve->attachedAxes(), found->attachedAxes());
        }
        QTRY_COMPARE(rig.shown("infeasible").size(), 320U);
        QVERIFY(!unfinishedSearch());
        QVERIFY(!QFileInfo::exists(keptCheckpoint({7})));
        QVERIFY(rig.catalogue->confirmDiscard());
    }

    void eachSearchEndsExactlyOnce() {
        SearchRunner runner;
        int endings = 0;
        connect(&runner, &SearchRunner::finished, this, [&endings] { ++endings; });
        for (int run = 0; run < 50; ++run) {
            runner.start({.space = {2, 4}, .threads = 1, .thesis = thesis::SearchOptions::best()});
            runner.stopAndWait();
        }
        QTest::qWait(20);
        QCOMPARE(endings, 50);
    }

    void mistakesStandBesideTheFields() {
        test::Rig rig;
        rig.type("searchRoof", "-3");
        QVERIFY(rig.text("searchMessage").contains("-3"));
        rig.click("startSearch");
        QTest::keyClick(&rig.child("searchRoof"), Qt::Key_Return);
        QVERIFY(!rig.search->isRunning());
        rig.type("searchRoof", "70000");
        QVERIFY(rig.child("startSearch").isEnabled());
        QTest::keyClick(&rig.child("searchEngine"), Qt::Key_End);
        QVERIFY(rig.text("searchMessage").contains("needs a roof"));

        rig.type("searchM", "4");
        rig.type("searchRoof", "8");
        rig.click("startSearch");
        awaitEnd(rig);
        QCOMPARE(rig.shown(), test::instancesOf(test::searched(4).list.rows));
        QVERIFY(rig.text("standing").contains("Complete up to roof 8"));
    }

    void pausesStopsAndIsOfferedAtTheNextStart() {
        std::size_t found = 0;
        {
            test::Rig rig;
            startEndless(rig);
            rig.click("pauseSearch");
            QTest::qWait(400);
            const QString elapsed = rig.text("elapsed");
            QTest::qWait(300);
            QCOMPARE(rig.text("elapsed"), elapsed);
            rig.click("pauseSearch");
            QTRY_VERIFY(rig.text("elapsed") != elapsed);
            rig.click("stopSearch");
            awaitEnd(rig);
            QVERIFY(rig.text("standing").contains("Unfinished"));
            QCOMPARE(rig.text("startSearch"), "Resume Search");
            found = rig.shown().size();
        }
        test::Rig rig;
        QVERIFY(rig.text("searchNotice").contains("m = 14"));
        rig.clickInNotice("searchNotice", 0);
        QTRY_VERIFY(!rig.shown().empty());
        QVERIFY(rig.shown().size() >= found);
    }

    void closingLeavesACheckpoint() {
        test::Rig rig;
        startEndless(rig);
        rig.click("pauseSearch");
        rig.search->stopForClosing();
        QVERIFY(!rig.search->isRunning());
        QVERIFY(spaceOfCheckpoint(keptCheckpoint(endless)) == endless);
        QVERIFY(rig.catalogue->confirmDiscard());
    }

    void openingAListStopsTheSearch() {
        test::Rig rig;
        startEndless(rig);
        rig.open(test::searched(5).list);
        QVERIFY(!rig.search->isRunning());
        QTRY_COMPARE(rig.text("standing"), "m = 5 · Complete · verified");
        QCOMPARE(rig.shown().size(), 14U);
    }

    void savesARunningSearchToTheUsersFile() {
        test::Rig rig;
        const QString path = rig.folder.filePath("mine.checkpoint");
        startEndless(rig);
        test::answerNextDialog(test::Answers::file(path));
        rig.trigger("saveCheckpoint");
        QVERIFY(spaceOfCheckpoint(path) == endless);
        QVERIFY(rig.search->isRunning());
        QTRY_COMPARE(unfinishedSearch()->checkpoint, path);
    }

    void resumesTheUsersFileAndRefusesADamagedOne() {
        test::Rig rig;
        const QString path = rig.folder.filePath("mine.checkpoint");
        SearchRun stopped;
        stopped.budget.cancellation.cancel();
        QVERIFY(!patrol::search({8, 28}, stopped, Checkpointing{path}).list.complete);
        rig.search->resumeCheckpoint(path);
        awaitEnd(rig);
        QCOMPARE(rig.shown().size(), 204U);

        const QByteArray cut = readFile(path).chopped(9);
        writeFileAtomically(path, cut);
        rig.search->resumeCheckpoint(path);
        QTRY_VERIFY(rig.text("searchNotice").contains("mine.checkpoint"));
        QCOMPARE(readFile(path), cut);
        QCOMPARE(rig.shown().size(), 204U);
    }

    void startingOverReplacesADamagedKeptCheckpoint() {
        prepareKeptCheckpoints();
        writeFileAtomically(keptCheckpoint({6}), "rubbish");
        test::Rig rig;
        rig.type("searchM", "6");
        rig.click("startSearch");
        QTRY_VERIFY(!rig.text("searchNotice").isEmpty() && !rig.search->isRunning());
        QCOMPARE(readFile(keptCheckpoint({6})), "rubbish");
        test::answerNextDialog(test::Answers::button(QMessageBox::Discard));
        rig.trigger("restartSearch");
        awaitEnd(rig);
        QCOMPARE(rig.shown().size(), 48U);
    }

    void aFailedCheckpointIsShownAndLosesNothing() {
        test::Rig rig;
        startEndless(rig);
        QVERIFY(QDir(keptFolder()).removeRecursively());
        writeFileAtomically(keptFolder(), "in the way");
        rig.click("stopSearch");
        awaitEnd(rig);
        QVERIFY(rig.text("searchNotice").contains("not saved"));
        QVERIFY(!rig.shown().empty());

        rig.type("searchM", "6");
        test::answerNextDialog(test::Answers::button(QMessageBox::Discard));
        rig.click("startSearch");
        QTRY_VERIFY(rig.text("standing").contains("m = 6 · Complete"));
        QVERIFY(rig.text("searchNotice").contains("not saved"));
    }

    void thePlotStaysThinInALongSearch() {
        SearchPlot plot;
        for (int tick = 1; tick <= 5000; ++tick) {
            plot.add({.found = tick, .elapsed = std::chrono::milliseconds(tick)});
        }
        plot.redraw();
        const QList<QPointF> points = qobject_cast<QXYSeries*>(plot.chart()->series().last())->points();
        QVERIFY(points.size() > 100 && points.size() <= 240);
        QCOMPARE(points.last(), QPointF(5, 5000));
    }
};

PATROL_TEST(SearchPanelTest)
#include "search_panel_test.moc"

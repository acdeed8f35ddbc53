// Opening, verifying, mending and saving lists in the catalogue.
#include "explorer/catalogue/kept_verification.h"
#include "io/files.h"
#include "rig.h"
#include "support/dialogs.h"
#include "support/samples.h"

#include <patrol/list_file.h>
#include <patrol/search.h>

#include <QMessageBox>
#include <QSignalSpy>

using namespace patrol;
using namespace patrol::catalogue;

class ListsTest : public QObject {
    Q_OBJECT

    static InstanceList saved(const test::Rig& rig, const QString& name) {
        QSignalSpy done(rig.catalogue, &catalogue::CataloguePanel::listSaved);
        rig.catalogue->saveList(rig.folder.filePath(name));
        return done.wait() ? readList(rig.folder.filePath(name)) : InstanceList();
    }

    /// Opens a list of one row, and puts its cycle right without saving.
    static void leaveUnsaved(test::Rig& rig) {
        rig.open({.rows = {{{6, 4, 1, 4, 6}, Cycle({{4, 2}, {3, 2}})}}});
        rig.clickInNotice("faultNotice", 0);
        QTRY_VERIFY(rig.text("faultNotice").isEmpty());
    }

private slots:
    void saysHowFarAListCanBeTrusted() {
        test::Rig rig;
        rig.open(test::searched(5).list);
        QTRY_COMPARE(rig.text("standing"), "m = 5 · Complete · verified");
        InstanceList list = patrol::search({10, 12}).list;
        rig.open(list);
        QCOMPARE(rig.text("standing"), "m = 10 · Complete up to roof 12 · the file’s claim, not verified");
        rig.trigger("verifyList");
        rig.click("cancelActivity");
        QVERIFY(rig.text("standing").endsWith("not verified"));
        rig.trigger("verifyList");
        QTRY_COMPARE_WITH_TIMEOUT(rig.text("standing"), "m = 10 · Complete up to roof 12 · verified", 60'000);
        list.complete = false;
        rig.open(list);
        QVERIFY(rig.text("standing").contains("Unfinished"));
        rig.open({.rows = list.rows});
        QVERIFY(rig.text("standing").startsWith("No claim"));
    }

    void aStoppedVerificationGoesOnAndAFinishedOneStartsAnew() {
        InstanceList list = test::searched(6).list;
        while (list.rows.size() < 1000) {
            list.rows.push_back(list.rows.front());
        }
        VerifyRun stopping;
        stopping.report = [&](const VerifyProgress& progress) {
            if (progress.phase == VerifyProgress::Phase::Completeness && progress.done == progress.total) {
                stopping.budget.cancellation.cancel();
            }
        };
        QVERIFY(verifyResumably(list, stopping).interruption);
        QCOMPARE(verifyResumably(list, {}).certificates, 0);
        const std::int64_t certificates = verify(list).certificates;
        QCOMPARE(verifyResumably(list, {}).certificates, certificates);
        writeFileAtomically(keptVerification(list), "damaged");
        QCOMPARE(verifyResumably(list, {}).certificates, certificates);
    }

    void aCutFileIsNotCalledComplete() {
        test::Rig rig;
        QByteArray bytes = toBytes(patrol::search({10, 12}).list, ListFormat::Text).trimmed();
        bytes.truncate(bytes.lastIndexOf("\n(") + 1);
        writeFileAtomically(rig.folder.filePath("cut.txt"), bytes);
        rig.catalogue->openList(rig.folder.filePath("cut.txt"));
        QTRY_VERIFY(rig.text("standing").contains("Cut or edited"));
        QVERIFY(!saved(rig, "copy.txt").complete);
    }

    void anOpenedListHasItsMaximalInfeasibleInstances() {
        test::Rig rig;
        rig.open(test::searched(6).list);
        rig.clickTab(1);
        QTRY_COMPARE(rig.shown("infeasible"), test::searched(6).maximalInfeasible);
        rig.clickLine(0, {}, "infeasible");
        QCOMPARE(rig.chosen.at(0).instance, test::searched(6).maximalInfeasible.front());
    }

    void savesInEveryFormat() {
        test::Rig rig;
        rig.open(test::searched(5).list);
        rig.type("pattern", "1,");
        for (const char* name : {"a.txt", "a.csv", "a.json"}) {
            QVERIFY2(saved(rig, name).rows == test::searched(5).list.rows, name);
        }
    }

    void aBadFileLeavesTheList() {
        test::Rig rig;
        rig.open(test::searched(5).list);
        writeFileAtomically(rig.folder.filePath("bad.txt"), "(4,2,4)\n(4,x,2)\n");
        rig.catalogue->openList(rig.folder.filePath("bad.txt"));
        QTRY_VERIFY(rig.text("listMistake").contains("bad.txt"));
        rig.catalogue->saveList(rig.folder.filePath("nowhere/list.txt"));
        QTRY_VERIFY(rig.text("listMistake").contains("nowhere"));
        QCOMPARE(rig.shown().size(), 14U);
    }

    void faultsAreMarkedAndMended() {
        const InstanceList& right = test::searched(6).list;
        InstanceList list = right;
        list.rows[0].cycle = list.rows[5].cycle;
        list.rows[10].instance = list.rows[10].instance.with(0, 40);
        list.rows.erase(list.rows.begin() + 20);
        test::Rig rig(300);
        rig.open(list);
        QTRY_VERIFY(rig.text("standing").contains("Not complete"));
        rig.clickInNotice("faultNotice", 1);
        QTRY_COMPARE(rig.shown("faults").size(), 4U);
        const std::vector<Instance> faults = rig.shown("faults");
        for (const Instance& named :
             {list.rows[10].instance, right.rows[10].instance, right.rows[20].instance}) {
            QVERIFY(QList<Instance>(faults.begin(), faults.end()).contains(named));
        }
        rig.clickLine(0, {}, "faults");
        QCOMPARE(rig.chosen.at(0).instance, right.rows[0].instance);
        QVERIFY(solves(rig.chosen[0].cycle, rig.chosen[0].instance));

        rig.clickInNotice("faultNotice", 0);
        QTRY_COMPARE(rig.text("standing"), "m = 6 · Complete · verified");
        QTRY_COMPARE(rig.shown(), test::instancesOf(right.rows));
        QCOMPARE(rig.focusWidget(), &rig.table());
        test::answerNextDialog(test::Answers::button(QMessageBox::Cancel));
        QVERIFY(!rig.catalogue->confirmDiscard());
        test::answerNextDialog(test::Answers::button(QMessageBox::Save));
        test::answerNextDialog(test::Answers::file(rig.folder.filePath("mended")));
        QVERIFY(rig.catalogue->confirmDiscard());
        QCOMPARE(test::instancesOf(readList(rig.folder.filePath("mended.txt")).rows),
                 test::instancesOf(right.rows));
    }

    void aChangeOnDiskIsTakenInQuietly() {
        InstanceList list = test::searched(6).list;
        const QString name = "list.txt";
        test::Rig rig;
        rig.open(list);
        rig.type("pattern", "1,");
        QTRY_COMPARE(rig.shown().size(), 1U);
        rig.clickLine(1);
        list.rows.pop_back();
        list.complete = false;
        writeList(list, rig.folder.filePath(name));
        QTRY_VERIFY(rig.text("summary").contains("1 of 47"));
        QCOMPARE(rig.table().selectedCount(), 1);

        writeFileAtomically(rig.folder.filePath(name), "(4,2,4)\n(4,x,2)\n");
        QTRY_VERIFY(rig.text("listMistake").contains(name));
        QVERIFY(rig.text("summary").contains("1 of 47"));
        test::answerNextDialog(test::Answers::button(QMessageBox::Cancel));
        QVERIFY(!rig.catalogue->confirmDiscard());
    }

    void aClashIsTheUsersToSettle_data() {
        QTest::addColumn<int>("button");
        QTest::addColumn<int>("rowsShown");
        QTest::addColumn<int>("rowsInFile");
        QTest::newRow("reload") << 0 << 14 << 14;
        QTest::newRow("overwrite") << 1 << 1 << 1;
        QTest::newRow("save as") << 2 << 1 << 14;
    }
    void aClashIsTheUsersToSettle() {
        QFETCH(int, button);
        test::Rig rig(300);
        leaveUnsaved(rig);
        const QString path = rig.folder.filePath("list.txt");
        writeList(test::searched(5).list, path);
        {
            const test::Answers beforeItIsNoticed({test::Answers::button(QMessageBox::Cancel)});
            rig.catalogue->saveList(path);
            QVERIFY(beforeItIsNoticed.areUsedUp());
        }
        QTRY_VERIFY(rig.text("listClash").contains("list.txt"));
        QCOMPARE(rig.shown().size(), 1U);
        const test::Answers answers({button == 1 ? test::Answers::button("Overwrite")
                                                 : test::Answers::file(rig.folder.filePath("mine"))});
        rig.clickInNotice("listClash", button);
        QTRY_VERIFY(rig.text("listClash").isEmpty() && rig.page().isUpToDate());
        QTEST(static_cast<int>(rig.shown().size()), "rowsShown");
        QTEST(static_cast<int>(readList(path).rows.size()), "rowsInFile");
        QCOMPARE(QFile::exists(rig.folder.filePath("mine.txt")), button == 2);
    }

    void anUnfinishedListSparesACompleteOne() {
        const InstanceList& whole = test::searched(6).list;
        test::Rig rig;
        const QString path = rig.folder.filePath("m6.txt");
        writeList(whole, path);
        rig.open({.space = whole.space, .rows = {whole.rows.front()}});
        const test::Answers answers(
            {test::Answers::button("Save Beside It"), test::Answers::button("Overwrite")});
        QVERIFY(saved(rig, "m6.txt").rows == whole.rows);
        QCOMPARE(readList(rig.folder.filePath("m6.unfinished.txt")).rows.size(), 1U);
        QCOMPARE(saved(rig, "m6.txt").rows.size(), 1U);
    }

    void aWrongCycleIsMarkedUnaskedAndNeverHandedOn() {
        const Instance instance{6, 4, 1, 4, 6};
        test::Rig rig;
        rig.open({.rows = {{instance, Cycle({{4, 2}, {3, 2}})}}});
        rig.clickLine(1);
        QVERIFY(rig.text("rowFault").contains("station 0"));
        QVERIFY(rig.chosen.at(0).cycle.isEmpty());
        rig.clickInNotice("faultNotice", 0);
        QTRY_VERIFY(rig.text("faultNotice").isEmpty());
        QVERIFY(solves(saved(rig, "right.txt").rows.at(0).cycle, instance));
    }

    void thePublishedListHasTwoWrongCycles() {
        const auto path = test::publishedList("m6-r42.txt");
        if (!path) {
            QSKIP("The published lists are not here.");
        }
        test::Rig rig;
        rig.catalogue->openList(*path);
        QTRY_VERIFY(rig.text("standing").endsWith("faults found"));
        QTRY_COMPARE(rig.shown("faults"),
                     (std::vector<Instance>{{4, 2, 4, 6, 4, 4, 6}, {6, 4, 4, 6, 4, 2, 4}}));
    }
};

PATROL_TEST(ListsTest)
#include "lists_test.moc"

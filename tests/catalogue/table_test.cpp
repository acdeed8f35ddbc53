// The table, its filters and its charts under the mouse and the keys.
#include "explorer/catalogue/bar_chart.h"
#include "rig.h"

#include <patrol/search.h>

#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QTabBar>

#include <algorithm>

using namespace patrol;
using namespace patrol::catalogue;

class TableTest : public QObject {
    Q_OBJECT

    static void clickHeader(const test::Rig& rig, Column column) {
        QHeaderView* header = rig.table().horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(static_cast<int>(column)) + 15, 5});
        QTRY_VERIFY(rig.page().isUpToDate());
    }

private slots:
    void keysWalkEveryRowAndSkipHeadings() {
        const InstanceList& list = test::searched(6).list;
        test::Rig rig(300);
        rig.open(list);
        QVERIFY(rig.table().isNarrow());
        rig.table().setFocus(Qt::TabFocusReason);
        QVERIFY(rig.chosen.empty());
        for (int press = 0; press < 50; ++press) {
            QTest::keyClick(&rig.table(), Qt::Key_Down);
        }
        QVERIFY(rig.chosen == list.rows);
        QTest::keyClick(&rig.table(), Qt::Key_Home);
        QTest::keyClick(&rig.table(), Qt::Key_Up);
        QVERIFY(rig.chosen.back() == list.rows.front());
        QTest::keyClick(&rig.table(), Qt::Key_End, Qt::ShiftModifier);
        QCOMPARE(rig.table().selectedCount(), 48);
    }

    void sortingKeepsTheSelectionForExport() {
        const InstanceList& list = test::searched(6).list;
        test::Rig rig;
        rig.open(list);
        QVERIFY(!rig.table().isNarrow());
        rig.clickLine(1);
        rig.clickLine(4, Qt::ShiftModifier);
        rig.clickLine(2, Qt::ControlModifier);
        clickHeader(rig, Column::Greatest);
        QCOMPARE(rig.shown().front().greatest(), WaitingTime(6));
        clickHeader(rig, Column::Greatest);
        QCOMPARE(rig.shown().front().greatest(), WaitingTime(18));
        clickHeader(rig, Column::Greatest);
        QCOMPARE(rig.shown(), test::instancesOf(list.rows));

        std::vector<ListRow> exported;
        connect(rig.catalogue, &catalogue::CataloguePanel::exportAtlasRequested, this,
                [&exported](const SharedRows& rows) { exported = *rows; });
        rig.trigger("exportAtlas");
        QTRY_VERIFY(exported == (std::vector{list.rows[0], list.rows[2], list.rows[3]}));
        QTest::keySequence(&rig.table(), QKeySequence::Copy);
        QTRY_COMPARE(QApplication::clipboard()->text().split(u'\n').value(2), toText(list.rows[3].instance));
        QTest::keySequence(&rig.table(), QKeySequence::SelectAll);
        QCOMPARE(rig.table().selectedCount(), 48);
    }

    void aScreenReaderHearsOfEverySelectedRow() {
        test::Rig rig;
        rig.open(test::searched(6).list);
        QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(&rig.table());
        QAccessibleTableInterface* table = spoken->tableInterface();
        const auto selected = [table] {
            QList<int> lines = table->selectedRows();
            std::sort(lines.begin(), lines.end());
            return lines;
        };
        clickHeader(rig, Column::Level);
        rig.clickLine(5);
        rig.clickLine(8, Qt::ShiftModifier);
        rig.clickLine(6, Qt::ControlModifier);
        QCOMPARE(selected(), (QList<int>{5, 7, 8}));
        QVERIFY(table->cellAt(7, 0)->state().selected && !table->cellAt(6, 0)->state().selected);
        QVERIFY(table->cellAt(7, 0)->state().extSelectable);

        clickHeader(rig, Column::Greatest);
        QCOMPARE(selected().size(), 3);
        for (const int line : selected()) {
            QVERIFY(rig.table().isSelected(*rig.table().rows().entryAt(line)));
        }
        QVERIFY(table->unselectRow(selected().first()) || table->selectRow(0));
        QCOMPARE(rig.table().selectedCount(), selected().size());
        QVERIFY(rig.table().selectedCount() != 3);
        QTest::keySequence(&rig.table(), QKeySequence::SelectAll);
        QCOMPARE(table->selectedRowCount(), 48);
    }

    void rowsAreInWords() {
        const Entry apart({{1, 2, 2}, Cycle({{1, 0}, {2, 0}})});
        QCOMPARE(RowModel::factsOf(Entry({.instance = {1, 10, 8, 6, 6, 8, 10}})),
                 (QStringList{"no shared zone", "waits 1 to 10", "level 42"}));
        QCOMPARE(RowModel::factsOf(apart, Column::CycleLength).first(), "2-step cycle");
        QCOMPARE(RowModel::factsOf(Entry({.instance = {6, 4, 1, 4, 6}})).first(), "shared station 2");
    }

    void aMapIsToldWhatBelongsToTheOrdinaryLine() {
        test::Rig rig;
        rig.open(test::searched(6).list);
        rig.catalogue->setCurrentInstance(Instance::uniform(6, 3));
        rig.click("bound");
        QTRY_VERIFY(rig.shown().empty());
        rig.catalogue->setCurrentToMap();
        rig.search->setMapShown(true);
        QVERIFY(rig.text("catalogueMapNote").contains("ordinary line"));
        QVERIFY(rig.text("searchMessage").contains("ordinary line"));
        QTRY_COMPARE(rig.shown().size(), 48U);
        rig.catalogue->setCurrentInstance({4, 2, 4});
        rig.search->setMapShown(false);
        QVERIFY(rig.text("catalogueMapNote").isEmpty() && !rig.text("searchMessage").contains("ordinary"));
    }

    void placeAndSelectionSurviveArrivingRows() {
        const SearchResult& result = test::searched(8);
        const std::vector<ListRow>& rows = result.list.rows;
        test::Rig rig(300);
        RowTable& table = rig.table();
        rig.catalogue->beginSearch({8});
        rig.catalogue->addRows({rows.begin() + 150, rows.end()});
        QTRY_COMPARE(rig.shown().size(), 84U);
        rig.clickLine(40);
        rig.clickLine(38, Qt::ShiftModifier);
        const Instance current = table.currentEntry()->row.instance;
        const QRect place = table.visualRect(table.currentIndex());

        rig.catalogue->addRows({rows.begin() + 70, rows.begin() + 150});
        QTRY_COMPARE(rig.shown().size(), 164U);
        QCOMPARE(table.currentEntry()->row.instance, current);
        QCOMPARE(table.visualRect(table.currentIndex()), place);

        table.verticalScrollBar()->setValue(1001);
        const auto topRow = [&table] { return table.rows().entryAt(table.rowAt(0))->row.instance; };
        const Instance top = topRow();
        rig.catalogue->finishSearch(jobs::share(result), false);
        QTRY_COMPARE(rig.shown().size(), 234U);
        QCOMPARE(topRow(), top);
        QCOMPARE(table.currentEntry()->row.instance, current);
        QCOMPARE(table.selectedCount(), 3);
        QCOMPARE(rig.chosen.size(), 2U);
    }

    void patternZoneAndFolding() {
        test::Rig rig(300);
        rig.open(test::searched(6).list);
        rig.type("pattern", "1,");
        QTRY_COMPARE(rig.shown(), (std::vector<Instance>{{1, 10, 8, 6, 6, 8, 10}}));
        QTest::keyClicks(&rig.child("pattern"), "<b>");
        QVERIFY(rig.text("patternMistake").contains("<b>"));
        rig.type("pattern", "");
        QVERIFY(rig.text("patternMistake").isEmpty());
        QTest::keyClick(&rig.child("zone"), Qt::Key_Down);
        QCOMPARE(rig.child<QComboBox>("zone").currentText(), "No shared zone");
        QTRY_COMPARE(rig.shown().size(), 6U);
        rig.chooseOrder("fold");
        QCOMPARE(rig.shown().size(), 3U);
    }

    void atOrBelowFollowsEditsButNotTheWalk() {
        const Instance loose{10, 8, 6, 6, 6, 8, 10};
        const auto& rows = test::searched(6).list.rows;
        const auto below = static_cast<std::size_t>(std::count_if(
            rows.begin(), rows.end(), [&](const ListRow& row) { return row.instance.isAtOrBelow(loose); }));
        test::Rig rig(300);
        rig.open(test::searched(6).list);
        rig.catalogue->setCurrentInstance(loose);
        rig.click("bound");
        QTRY_COMPARE(rig.shown().size(), below);
        QTRY_VERIFY(rig.text("summary").contains("is feasible"));
        rig.clickLine(1);
        QVERIFY(rig.page().isUpToDate());
        QCOMPARE(rig.shown().size(), below);
        rig.catalogue->setCurrentInstance(Instance::uniform(6, 3));
        QTRY_VERIFY(rig.text("summary").contains("is infeasible"));
    }

    void nothingBelowProvesNothingAboveTheRoof() {
        test::Rig rig(300);
        rig.open(patrol::search({6, 8}).list);
        rig.catalogue->setCurrentInstance({18, 4, 2, 3, 4, 6, 18});
        rig.click("bound");
        QTRY_VERIFY(rig.text("summary").contains("cannot tell"));
    }

    void aClickOnABarFilters() {
        test::Rig rig(300);
        rig.open(test::searched(8).list);
        rig.trigger("showCharts");
        auto& chart = rig.child<BarChart>();
        QTRY_VERIFY(!chart.bars().empty());
        const int roof16 = 16 - chart.bars().front().band.greatest;
        QTest::qWait(20);
        QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, chart.pointOf(roof16));
        QTRY_COMPARE(rig.shown().size(), 86U);
        rig.click("band");
        QTRY_COMPARE(rig.shown().size(), 234U);

        QTest::keyClick(chart.window()->findChild<QTabBar*>(), Qt::Key_Right);
        QTRY_COMPARE(chart.bars().front().band.measure.kind, Measure::Kind::WaitingTime);
        QTest::keyClick(&chart, Qt::Key_Right);
        QTRY_COMPARE(rig.shown().size(), 1U);
        QCOMPARE(rig.shown().front()[0], WaitingTime(1));

        QChart* exported = nullptr;
        connect(rig.catalogue, &catalogue::CataloguePanel::exportChartRequested, this,
                [&](QChart* given) { exported = given; });
        rig.click("exportChart");
        QCOMPARE(exported, chart.chart());
    }
};

PATROL_TEST(TableTest)
#include "table_test.moc"

// Families, found with no list, against the whole lists.
#include "explorer/catalogue/family.h"
#include "rig.h"

#include <QTabBar>

#include <algorithm>
#include <set>

using namespace patrol;
using namespace patrol::catalogue;

class FamilyTest : public QObject {
    Q_OBJECT

    static bool extends(const Instance& longer, const Instance& shorter) {
        return shorter == Instance(longer.times().subspan(1)) ||
               shorter == Instance(longer.times().first(shorter.stationCount()));
    }

    static std::multiset<Instance> setOf(const std::vector<ListRow>& rows) {
        const std::vector<Instance> instances = test::instancesOf(rows);
        return {instances.begin(), instances.end()};
    }

private slots:
    void agreesWithTheLists() {
        std::size_t relatives = 0;
        for (Station m = 1; m <= 8; ++m) {
            for (const ListRow& row : test::searched(m).list.rows) {
                std::multiset<Instance> shorter;
                std::multiset<Instance> longer;
                for (const ListRow& other : test::searched(m + 1).list.rows) {
                    if (extends(other.instance, row.instance)) {
                        longer.insert(other.instance);
                    }
                }
                for (const ListRow& other : test::searched(std::max(1, m - 1)).list.rows) {
                    if (m > 1 && extends(row.instance, other.instance)) {
                        shorter.insert(other.instance);
                    }
                }
                const Family family = familyOf(row.instance);
                QVERIFY2(setOf(family.shorter) == shorter, qPrintable(toText(row.instance)));
                QVERIFY2(setOf(family.longer) == longer, qPrintable(toText(row.instance)));
                for (const auto* group : {&family.shorter, &family.longer}) {
                    for (const ListRow& relative : *group) {
                        QVERIFY(solves(relative.cycle, relative.instance));
                        ++relatives;
                    }
                }
            }
        }
        QVERIFY(relatives > 20);
    }

    void onlyCriticalInstancesHaveOne() {
        const Family loose = familyOf({9, 6, 4, 3, 3, 4, 6});
        QCOMPARE(loose.verdict, Verdict::Feasible);
        QVERIFY(loose.shorter.empty() && loose.longer.empty());
        QCOMPARE(familyOf({2, 2, 3, 2, 2}).verdict, Verdict::Infeasible);
    }

    void theTabWalksTheThesisExample() {
        const Instance start{8, 6, 4, 3, 3, 4, 6};
        const Instance next{8, 6, 4, 3, 3, 4, 6, 8};
        test::Rig rig(300);
        const auto lineOf = [&rig](const Instance& instance) {
            const RowModel& rows = rig.table("family").rows();
            int line = rows.rowCount() - 1;
            while (line >= 0 &&
                   (rows.entryAt(line) == nullptr || rows.entryAt(line)->row.instance != instance)) {
                --line;
            }
            return line;
        };
        const auto isOffered = [&rig] { return rig.child<QTabBar>("listTabs").isTabVisible(2); };
        QVERIFY(!isOffered());
        rig.catalogue->setCurrentInstance(start);
        QTRY_VERIFY(isOffered());
        rig.catalogue->setCurrentInstance(start.with(0, 9));
        QTRY_VERIFY(!isOffered());
        rig.catalogue->setCurrentInstance(start);
        QTRY_VERIFY(isOffered());
        rig.clickTab(2);
        QTRY_VERIFY(lineOf(next) >= 0);
        rig.clickLine(lineOf(next), {}, "family");
        QCOMPARE(rig.chosen.at(0).instance, next);
        QTRY_VERIFY(lineOf(start) >= 0);
    }
};

PATROL_TEST(FamilyTest)
#include "family_test.moc"

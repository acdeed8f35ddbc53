#include "support/samples.h"
#include "support/test.h"

#include <patrol/list_file.h>
#include <patrol/search.h>
#include <patrol/verify.h>

using namespace patrol;

class DamagedListTest : public QObject {
    Q_OBJECT

    using Kind = ListFault::Kind;
    using Found = std::vector<std::pair<Kind, Instance>>;

    const InstanceList right_ = search({6, inf}).list;

    /// Also checks what comes with each fault.
    static Found faultsOf(const InstanceList& list) {
        Found found;
        for (const ListFault& fault : verify(list).faults) {
            const bool offersCycle = fault.kind == Kind::BadCycle || fault.kind == Kind::NotCritical ||
                                     fault.kind == Kind::Missing;
            const Instance solved = fault.below.value_or(fault.instance);
            if (solves(fault.rightCycle, solved) != offersCycle || !solved.isAtOrBelow(fault.instance) ||
                (fault.row && list.rows[*fault.row].instance != fault.instance) ||
                describe(fault, list).isEmpty()) {
                return {};
            }
            found.emplace_back(fault.kind, fault.instance);
        }
        return found;
    }

    static Found ofKind(Found faults, Kind kind) {
        std::erase_if(faults, [kind](const auto& fault) { return fault.first != kind; });
        return faults;
    }

private slots:
    void verifiesRightLists() {
        const std::array maximalInfeasible{0, 3, 9, 21, 36, 113, 320, 850};
        for (Station m = 1; m <= 8; ++m) {
            const VerifyReport report = verify(search({m, inf}).list, {.threads = m % 3});
            QVERIFY(report.isVerified() && report.completenessChecked);
            QCOMPARE(report.maximalInfeasible, maximalInfeasible[m - 1]);
        }
        for (const int roof : {1, 12, 60'000}) {
            QVERIFY(verify(search({6, roof}).list).isVerified());
        }
    }

    void catchesDamageToEachRow() {
        for (std::size_t row = 0; row < right_.rows.size(); ++row) {
            const Instance instance = right_.rows[row].instance;
            const Station station = static_cast<Station>(row) % instance.stationCount();
            const Instance raised =
                instance.with(station, row % 2 == 0 ? inf : WaitingTime(instance[station].steps() + 1));
            const Station loosest = instance[0] == 1 ? instance.m() : 0;
            const Instance lowered = instance.with(loosest, instance[loosest].steps() - 1);

            InstanceList list = right_;
            list.rows[row].instance = raised;
            QCOMPARE(faultsOf(list), (Found{{Kind::NotCritical, raised}, {Kind::Missing, instance}}));
            list.complete = false;
            QCOMPARE(faultsOf(list), (Found{{Kind::NotCritical, raised}}));
            list.complete = true;
            list.rows.push_back(right_.rows[row]);
            QCOMPARE(faultsOf(list), (Found{{Kind::NotCritical, raised}}));

            list = right_;
            list.rows[row].instance = lowered;
            QCOMPARE(faultsOf(list), (Found{{Kind::Infeasible, lowered}, {Kind::Missing, instance}}));

            list = right_;
            list.rows.erase(list.rows.begin() + static_cast<std::ptrdiff_t>(row));
            QCOMPARE(faultsOf(list), (Found{{Kind::Missing, instance}}));
            std::erase_if(list.rows,
                          [&](const ListRow& other) { return other.instance == instance.mirrored(); });
            QCOMPARE(ofKind(faultsOf(list), Kind::Missing).size(), right_.rows.size() - list.rows.size());

            list = right_;
            std::vector<Position> positions = list.rows[row].cycle.positions();
            positions[row % positions.size()].x += 3;
            list.rows[row].cycle = Cycle(positions);
            QCOMPARE(faultsOf(list), (Found{{Kind::BadCycle, instance}}));
        }
    }

    void namesEveryRowOfAnEmptiedList() {
        Found all;
        for (const ListRow& row : right_.rows) {
            all.emplace_back(Kind::Missing, row.instance);
        }
        std::sort(all.begin(), all.end());
        const InstanceList empty{.space = right_.space, .complete = true};
        QCOMPARE(faultsOf(empty), all);
        QCOMPARE(verify(empty).maximalInfeasible, 113);
    }

    void holdsRowsAgainstTheHeader() {
        InstanceList list = right_;
        list.space->roof = 17;
        QCOMPARE(faultsOf(list).size(), 4U);
        QCOMPARE(ofKind(faultsOf(list), Kind::AboveRoof).size(), 4U);
        list = right_;
        list.rows.push_back(list.rows[3]);
        list.rows.push_back({{1, 1}, {}});
        QCOMPARE(faultsOf(list),
                 (Found{{Kind::Duplicate, list.rows[3].instance}, {Kind::WrongSize, {1, 1}}}));
    }

    void checksRowsWithNoHeaderOrCycle() {
        InstanceList list{.rows = {{{6, 4, 1, 4, 6}, {}}, {{1, 1}, {}}}};
        const VerifyReport report = verify(list);
        QVERIFY(report.isVerified() && !report.completenessChecked);
        list.rows.push_back({Instance::uniform(20, inf), {}});
        QCOMPARE(faultsOf(list), (Found{{Kind::NotCritical, Instance::uniform(20, inf)}}));
    }

    void reportsProgressAndStops() {
        VerifyRun run;
        VerifyProgress last;
        run.report = [&](const VerifyProgress& progress) { last = progress; };
        const VerifyReport finished = verify(right_, run);
        QVERIFY(last.total > 0 && last.done == last.total && last.certificates == finished.certificates);

        run.report = [&](const VerifyProgress&) { run.budget.cancellation.cancel(); };
        const VerifyReport stopped = verify(right_, run);
        QCOMPARE(stopped.interruption, Interruption::Cancelled);
        QVERIFY(!stopped.isVerified() && !stopped.completenessChecked && stopped.faults.empty());
    }

    void findsTheKnownFaultsOfThePublishedLists() {
        if (!test::publishedList("m6-r42.txt")) {
            QSKIP("The published lists are not here.");
        }
        const auto published = [](const char* name) {
            return faultsOf(readList(*test::publishedList(name)));
        };
        QCOMPARE(published("m6-r42.txt"),
                 (Found{{Kind::BadCycle, {4, 2, 4, 6, 4, 4, 6}}, {Kind::BadCycle, {6, 4, 4, 6, 4, 2, 4}}}));
        QVERIFY(verify(readList(*test::publishedList("m7-r42.txt"))).isVerified());
        const Instance first{4, 2, 4, 10, 8, 6, 6, 8, 10};
        const Instance second{6, 4, 4, 6, 8, 6, 4, 6, 8};
        QCOMPARE(published("m8-r28.txt"), (Found{{Kind::BadCycle, first},
                                                 {Kind::BadCycle, first.mirrored()},
                                                 {Kind::BadCycle, second},
                                                 {Kind::BadCycle, second.mirrored()}}));
        const Found withdrawn = published("superseded-m8-r26.txt");
        QCOMPARE(ofKind(withdrawn, Kind::BadCycle).size(), 101U);
        QCOMPARE(ofKind(withdrawn, Kind::NotCritical).size(), 22U);
        QCOMPARE(ofKind(withdrawn, Kind::Missing).size(), 12U);
        QCOMPARE(withdrawn.size(), 135U);
    }
};

PATROL_TEST(DamagedListTest)
#include "damaged_list_test.moc"

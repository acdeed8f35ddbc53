#include "model/line.h"
#include "support/test.h"

#include <patrol/error.h>
#include <patrol/instance_list.h>

using namespace patrol;

class InstanceTest : public QObject {
    Q_OBJECT

private slots:
    void refusesWhatIsOutOfRange() {
        QVERIFY_THROWS_EXCEPTION(Error, WaitingTime{0});
        QVERIFY_THROWS_EXCEPTION(Error, WaitingTime{60'001});
        QVERIFY_THROWS_EXCEPTION(Error, WaitingTime{65'537});
        QVERIFY_THROWS_EXCEPTION(Error, Instance::uniform(0, 1));
        QVERIFY_THROWS_EXCEPTION(Error, Instance::uniform(32, 1));
        QVERIFY_THROWS_EXCEPTION(Error, Instance::uniform(3, 1).with(4, 1));
        QCOMPARE(Instance::uniform(31, 60'000).stationCount(), 32);
    }

    void comparesEntryByEntry() {
        const Instance instance{6, 4, inf, 3};
        QCOMPARE(toText(instance.mirrored()), "(3,inf,4,6)");
        QVERIFY(instance.with(2, 60'000).isAtOrBelow(instance));
        QVERIFY(!instance.isAtOrBelow(instance.mirrored()));
        QVERIFY(!instance.isAtOrBelow(Instance::uniform(4, inf)));
        QCOMPARE(instance.least(), WaitingTime(3));
        QCOMPARE(instance.greatest(), inf);
        QCOMPARE(instance.level(), 10);
    }

    void tellsTheScenariosApart() {
        QCOMPARE(rangeOf({6, 4, 3, 3, 4, 6, 8}, 2), (Stretch{1, 3}));
        QCOMPARE(sharedZone({6, 4, 3, 3, 4, 6, 8}), (Stretch{2, 3}));
        QCOMPARE(sharedZone({inf, inf, inf}), (Stretch{0, 2}));
        QVERIFY(!sharedZone({2, 2, 4, 2, 4}));
        QCOMPARE(excludingStations({6, 4, 1, 4, 6}, {4, 0}), std::vector<Station>{2});
    }

    void sortsByLeastTimeThenZone() {
        std::vector<ListRow> rows{{{2, 2, 4, 2, 4}}, {{6, 4, 1, 4, 6}}, {{6, 4, 4, 6, 1}}};
        sortAsPublished(rows);
        QCOMPARE(rows[0].instance, (Instance{6, 4, 4, 6, 1}));
        QCOMPARE(rows[2].instance, (Instance{2, 2, 4, 2, 4}));
    }
};

PATROL_TEST(InstanceTest)
#include "instance_test.moc"

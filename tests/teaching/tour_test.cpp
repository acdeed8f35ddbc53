// The tour says only what is true, and says it in the user's language. Also the glossary.
#include "explorer/teaching/glossary_dialog.h"
#include "explorer/teaching/tour.h"
#include "model/line.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/search.h>
#include <patrol/solve.h>

#include <QLineEdit>
#include <QTextBrowser>
#include <QTranslator>

using namespace patrol;

class TourTest : public QObject {
    Q_OBJECT

    const Document tour_ = teaching::loadTour();

    /// The example whose caption makes all these claims.
    const DocumentEntry& saying(const QStringList& claims) const {
        for (const DocumentEntry& entry : tour_.entries) {
            if (std::all_of(claims.begin(), claims.end(),
                            [&](const QString& claim) { return entry.caption.contains(claim); })) {
                return entry;
            }
        }
        throw std::logic_error("no caption says: " + claims.join(", ").toStdString());
    }

    static bool reaches(const Cycle& cycle, Station Position::* robot, Station station) {
        return std::any_of(cycle.positions().begin(), cycle.positions().end(),
                           [&](Position position) { return position.*robot == station; });
    }

    static int countOf(const InstanceList& list, const Instance& instance) {
        return static_cast<int>(std::count_if(list.rows.begin(), list.rows.end(),
                                              [&](const ListRow& row) { return row.instance == instance; }));
    }

private slots:
    void isAnOrdinaryDocumentWhoseCaptionsLinguistKnows() {
        QVERIFY(readDocument(test::sourcePath("resources/examples/tour.patrol")) == tour_);
        const std::vector<const char*> captions = teaching::tourCaptions();
        QCOMPARE(captions.size(), tour_.entries.size());
        for (std::size_t index = 0; index < captions.size(); ++index) {
            QCOMPARE(QString::fromUtf8(captions[index]), tour_.entries[index].caption);
        }
    }

    void isTranslated() {
        struct Shouting : QTranslator {
            bool isEmpty() const override { return false; }
            QString translate(const char* context, const char* text, const char*, int) const override {
                return qstrcmp(context, "Tour") == 0 ? QString::fromUtf8(text).toUpper() : QString();
            }
        } shouting;
        QCoreApplication::installTranslator(&shouting);
        QCOMPARE(teaching::loadTour().entries.back().caption, tour_.entries.back().caption.toUpper());
    }

    void everyFeasibleExampleHasItsCycle() {
        for (const DocumentEntry& entry : tour_.entries) {
            QCOMPARE(entry.solution().has_value(),
                     decide(entry.instance).feasibility == Feasibility::Feasible);
        }
    }

    void beginsWithTheBasics() {
        QVERIFY(saying({"no robot ever comes too late"}).solution());
        QCOMPARE(saying({"has 4 steps", "feasible"}).solution().value().length(), 4);
        QCOMPARE(saying({"a cycle of 8 steps"}).solution().value().length(), 8);
        QCOMPARE(toText(saying({"(3,1)", "diamond"}).cycle), "(3,1)(4,2)(5,1)(4,0)(3,1)");
        const Instance ranged = saying({"Station 0 may wait 2 steps", "at station 0 or 1"}).instance;
        QVERIFY(ranged[0] == 2 && rangeOf(ranged, 0) == (Stretch{0, 1}));
    }

    void showsBothScenarios() {
        const DocumentEntry& apart =
            saying({"station 0 is stations 0 to 3", "station 5 is 4 to 5", "zigzag"});
        QVERIFY(rangeOf(apart.instance, 0) == (Stretch{0, 3}) &&
                rangeOf(apart.instance, 5) == (Stretch{4, 5}));
        QCOMPARE(apart.cycle, billiardBallCycle(5, 3));

        const DocumentEntry& shared = saying({"station 2 alone", "only 1 step", "No split", "take turns"});
        QVERIFY(sharedZone(shared.instance) == (Stretch{2, 2}) && shared.instance[2] == 1);
        QVERIFY(!fittingBilliardBallCycle(shared.instance));
        QVERIFY(reaches(shared.cycle, &Position::x, 2) && reaches(shared.cycle, &Position::y, 2));
    }

    // The window names these by itself, so an earlier example must not have them.
    void showsNoSharedZoneOrCriticalVerdictBeforeItsCaption() {
        QString told;
        for (const DocumentEntry& entry : tour_.entries) {
            told += entry.caption;
            QVERIFY(told.contains("shared zone") || !sharedZone(entry.instance));
            QVERIFY(told.contains("critical") || judge(entry.instance).verdict != Verdict::Critical);
        }
    }

    void showsAConflict() {
        const Instance instance = saying({"at stations 0 and 1", "at 3 and 4",
                                          "Stations 0 and 4 form a conflict", "either bold 2 and type 4"})
                                      .instance;
        QVERIFY(rangeOf(instance, 0) == (Stretch{0, 1}) && rangeOf(instance, 4) == (Stretch{3, 4}));
        QCOMPARE(findConflict(instance).value(), (std::vector{0, 4}));
        QVERIFY(instance[0] == 2 && instance[4] == 2);
        QCOMPARE(findRepairs(instance).value(), (std::vector{instance.with(0, 4), instance.with(4, 4)}));
    }

    void showsCriticalInstances() {
        const InstanceList ofSix = search({5, inf}).list;
        QCOMPARE(ofSix.rows.size(), 14);
        QCOMPARE(countOf(ofSix, saying({"is critical", "With six stations, just 14"}).instance), 1);

        const DocumentEntry& surprise =
            saying({"may wait 28", "return in 16", "27 is too little", "needs 28 steps"});
        QCOMPARE(surprise.instance, (Instance{28, 8, 2, 3, 8, 6, 8, 10, 28}));
        QCOMPARE(judge(surprise.instance).verdict, Verdict::Critical);
        QCOMPARE(surprise.cycle.length(), 28);
        // No cycle is shorter: its gap at station 0 would be at most 27.
        QCOMPARE(decide(surprise.instance.with(0, 27)).feasibility, Feasibility::Infeasible);
        QCOMPARE(decide(surprise.instance.with(2, inf).with(3, inf).with(0, 16).with(8, 16)).feasibility,
                 Feasibility::Feasible);
    }

    void showsWhatARoofHides() {
        const Instance hidden = saying({"up to 28", "finds 204", "m = 8", "needs 30", "all 234"}).instance;
        const InstanceList roofed = search({8, 28}).list;
        const InstanceList all = search({8, inf}).list;
        QVERIFY(roofed.rows.size() == 204 && all.rows.size() == 234);
        QVERIFY(countOf(roofed, hidden) == 0 && countOf(all, hidden) == 1);
        QCOMPARE(hidden.greatest(), 30);
    }

    void theGlossaryFindsAWord() {
        teaching::GlossaryDialog glossary;
        glossary.show();
        auto* field = glossary.findChild<QLineEdit*>();
        const auto shown = [&] { return glossary.findChild<QTextBrowser*>()->toPlainText(); };
        QVERIFY(shown().startsWith("Station"));
        QTest::keyClicks(field, "ROOF");
        QVERIFY(shown().startsWith("Roof") && !shown().contains("Shared zone"));
        QTest::keyClicks(field, "<b>");
        QVERIFY(shown().contains("ROOF<b>"));
        QTest::keyClick(field, Qt::Key_Escape);
        QVERIFY(!glossary.isVisible());
    }
};

PATROL_TEST(TourTest)
#include "tour_test.moc"

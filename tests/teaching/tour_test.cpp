// The tour says only what is true, and shows only what it has explained. Also the glossary.
#include "explorer/teaching/glossary_dialog.h"
#include "explorer/teaching/tour_page.h"
#include "explorer/verdict/argument_panel.h"
#include "lesson.h"
#include "model/line.h"

#include <patrol/explain.h>
#include <patrol/search.h>
#include <patrol/solve.h>

#include <QTextBrowser>

using namespace patrol;
using teaching::TourStop;
using Tour = test::Lesson<teaching::TourPage>;

class TourTest : public QObject {
    Q_OBJECT

    const std::vector<TourStop> tour_ = teaching::tour();

    /// The stop whose text makes all these claims.
    const TourStop& saying(const QStringList& claims) const {
        for (const TourStop& stop : tour_) {
            if (std::all_of(claims.begin(), claims.end(),
                            [&](const QString& claim) { return stop.text.contains(claim); })) {
                return stop;
            }
        }
        throw std::logic_error("no text says: " + claims.join(", ").toStdString());
    }

    void goTo(const Tour& tour, const QString& claim) const {
        tour.click(qPrintable("page" + QString::number(&saying({claim}) - tour_.data() + 1)));
    }

    static std::vector<Station> rangesDrawn(const TourStop& stop) {
        std::vector<Station> stations;
        for (const auto& mark : figures::Scene{.overlays = stop.overlays}.all<figures::RangeMark>()) {
            stations.push_back(mark.station);
        }
        return stations;
    }

    static bool reaches(const Cycle& cycle, Station Position::* robot, Station station) {
        return std::any_of(cycle.positions().begin(), cycle.positions().end(),
                           [&](Position position) { return position.*robot == station; });
    }

private slots:
    void eachCycleSolvesItsInstanceIfAnyDoes() {
        for (const TourStop& stop : tour_) {
            QCOMPARE(solves(stop.cycle, stop.instance),
                     decide(stop.instance).feasibility == Feasibility::Feasible &&
                         stop.part != TourStop::Part::Steer);
        }
    }

    void beginsWithTheBasics() {
        QCOMPARE(saying({"has 4 steps", "feasible"}).cycle.length(), 4);
        QCOMPARE(toText(saying({"(3,1)", "diamond"}).cycle), "(3,1)(4,2)(5,1)(4,0)(3,1)");
        // Robots that pass each other between stations 2 and 3 visit the same stations at the same steps.
        const Cycle passing({{5, 0}, {4, 1}, {3, 2}, {2, 3}, {1, 4}, {0, 5}, {1, 4}, {2, 3}, {3, 2}, {4, 1}});
        const Cycle turning = saying({"both can turn back", "same stations"}).cycle;
        for (int step = 0; step < passing.length(); ++step) {
            QVERIFY(turning.at(step).visits(passing.at(step).x) &&
                    turning.at(step).visits(passing.at(step).y));
        }
    }

    void drawsTheRangesThatItSpeaksOf() {
        const TourStop& first = saying({"Station 0 may wait 2 steps", "at station 0 or 1"});
        QVERIFY(first.instance[0] == 2 && rangeOf(first.instance, 0) == (Stretch{0, 1}));
        QCOMPARE(rangesDrawn(first), std::vector{0});
        for (Station station = 1; station <= first.instance.m(); ++station) {
            QVERIFY(rangeOf(first.instance, station) == (Stretch{0, first.instance.m()}));
        }

        const TourStop& apart = saying({"station 0 is stations 0 to 3", "station 5 is 4 to 5", "zigzag"});
        QVERIFY(rangeOf(apart.instance, 0) == (Stretch{0, 3}) &&
                rangeOf(apart.instance, 5) == (Stretch{4, 5}));
        QCOMPARE(rangesDrawn(apart), (std::vector{0, 5}));

        const TourStop& meeting = saying({"all six ranges", "Stations 2 and 3 lie in every one"});
        QVERIFY(sharedZone(meeting.instance) == (Stretch{2, 3}) && meeting.showsSharedZone);
        QCOMPARE(rangesDrawn(meeting), (std::vector{0, 1, 2, 3, 4, 5}));

        const TourStop& shared = saying({"station 2 alone", "only 1 step", "No split", "take turns"});
        QVERIFY(sharedZone(shared.instance) == (Stretch{2, 2}) && shared.instance[2] == 1);
        QVERIFY(!fittingBilliardBallCycle(shared.instance));
        QVERIFY(reaches(shared.cycle, &Position::x, 2) && reaches(shared.cycle, &Position::y, 2));
    }

    void showsAConflict() {
        const TourStop& stop = saying({"at stations 0 and 1", "at 3 and 4", "either bold 2, type 4"});
        const Instance& instance = stop.instance;
        QVERIFY(rangeOf(instance, 0) == (Stretch{0, 1}) && rangeOf(instance, 4) == (Stretch{3, 4}));
        QCOMPARE(rangesDrawn(stop), (std::vector{0, 4}));
        QVERIFY(instance[0] == 2 && instance[4] == 2);
        QCOMPARE(findRepairs(instance).value(), (std::vector{instance.with(0, 4), instance.with(4, 4)}));
        QCOMPARE(judge(saying({"infeasible too"}).instance).verdict, Verdict::Infeasible);
    }

    void showsCriticalInstances() {
        const Instance critical = saying({"is critical", "With six stations, just 14"}).instance;
        QVERIFY(critical.stationCount() == 6 && judge(critical).verdict == Verdict::Critical);
        QCOMPARE(search({5, inf}).list.rows.size(), 14);

        const TourStop& surprise =
            saying({"may wait 28", "return in 16", "27 is too little", "needs 28 steps"});
        QCOMPARE(surprise.instance, (Instance{28, 8, 2, 3, 8, 6, 8, 10, 28}));
        QCOMPARE(judge(surprise.instance).verdict, Verdict::Critical);
        QCOMPARE(surprise.cycle.length(), 28);
        // No cycle is shorter: its gap at station 0 would be at most 27.
        QCOMPARE(decide(surprise.instance.with(0, 27)).feasibility, Feasibility::Infeasible);
        QCOMPARE(decide(surprise.instance.with(2, inf).with(3, inf).with(0, 16).with(8, 16)).feasibility,
                 Feasibility::Feasible);
        QCOMPARE(solve(saying({"a cycle of 6 steps"}).instance).cycle.length(), 6);
    }

    void bringsInEachPictureWhenItIsExplained() {
        const Tour tour;
        QString told;
        for (const TourStop& stop : tour_) {
            QApplication::processEvents();
            const auto* text = tour.find<QLabel>("pageText");
            QCOMPARE(text->text(), stop.text);
            QVERIFY(text->height() >= text->heightForWidth(text->width()));
            QCOMPARE(tour.page.size(), Tour::smallestSize);
            told += stop.text;
            QVERIFY(tour.find<views::LineView>()->isVisible());
            QVERIFY(told.contains("timeline") || !tour.find<views::TimelineView>()->isVisible());
            QVERIFY(told.contains("position graph") || !tour.find<views::GraphView>()->isVisible());
            QVERIFY(told.contains("shared zone") ||
                    tour.scene().all<figures::DetailMark>().at(0).stripes == false);
            QVERIFY(told.contains("excluded") || !tour.find<views::GraphView>()->isVisible() ||
                    stop.instance.least().steps() >= 2 * stop.instance.m());
            QCOMPARE(tour.find<QAbstractButton>("nextPage")->text(),
                     &stop == &tour_.back() ? "Finish" : "Next");
            QCOMPARE(tour.closeRequests, 0);
            tour.press(Qt::Key_PageDown);
        }
        QCOMPARE(tour.closeRequests, 1);
    }

    void anEditGetsWordsOfItsOwn() {
        const Tour tour;
        const auto title = [&] { return tour.find<QLabel>("pageTitle")->text(); };
        tour.setWaitingTime(0, "9");
        QCOMPARE(tour.scene().instance, tour_.front().instance);

        goTo(tour, "either bold 2");
        tour.setWaitingTime(4, "4");
        QTRY_VERIFY(title().contains("A schedule exists"));
        QVERIFY(!tour.find<QLabel>("pageText")->text().contains("nobody reaches"));
        QVERIFY(solves(figures::cycleOf(tour.scene()), {2, 6, 6, 6, 4}));
        tour.click("putBack");
        QCOMPARE(title(), saying({"either bold 2"}).title);

        goTo(tour, "Lower any bold number");
        tour.setWaitingTime(2, "2");
        QTRY_VERIFY(title().contains("No schedule exists"));
        tour.click("nextPage");
        QCOMPARE(tour.scene().instance, saying({"may wait 28"}).instance);
    }

    void theArrowKeysWalkTheArgumentAndThenGoOn() {
        const Tour tour;
        goTo(tour, "infeasible too");
        const auto* argument = tour.find<verdict::ArgumentPanel>();
        QTRY_VERIFY(argument->isVisible());
        int steps = 0;
        for (; argument->isVisible() && steps < 20; ++steps) {
            tour.press(Qt::Key_Right);
        }
        QVERIFY(steps > 1);
        QCOMPARE(tour.scene().instance, saying({"Lower any bold number"}).instance);
    }

    void yourTurnKeepsItsAnswer() {
        const Tour tour;
        goTo(tour, "Steer the robots");
        QVERIFY(!tour.scene().closed && tour.says("where to start"));
        tour.steerRound(solve(tour_.back().instance).cycle);
        QVERIFY(tour.says("That is a solution cycle"));
        tour.press(Qt::Key_Return);
        QCOMPARE(tour.closeRequests, 1);
    }

    void theGlossaryFindsAWord() {
        teaching::GlossaryDialog glossary;
        glossary.show();
        auto* field = glossary.findChild<QLineEdit*>();
        const auto shown = [&] { return glossary.findChild<QTextBrowser*>()->toPlainText(); };
        QVERIFY(shown().startsWith("Station"));
        QTest::keyClicks(field, "junction");
        QVERIFY(shown().startsWith("Map"));
        field->clear();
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

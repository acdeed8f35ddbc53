// Watch it solve, played through.
#include "explorer/teaching/comparison_chart.h"
#include "explorer/teaching/trace_player.h"
#include "explorer/teaching/watch_page.h"
#include "lesson.h"

#include <QComboBox>

using namespace patrol;

class WatchTest : public QObject {
    Q_OBJECT

    struct Watch : test::Lesson<teaching::WatchPage> {
        using Lesson::Lesson;

        teaching::TracePlayer& player() const { return *find<teaching::TracePlayer>(); }
        const auto& rows() const { return find<teaching::ComparisonChart>()->rows(); }
        void pressIn(const char* box, Qt::Key key) const { QTest::keyClick(find<QComboBox>(box), key); }
    };

    const Instance shared_{6, 4, 3, 3, 4, 6, 8};

private slots:
    void stepsThroughEveryPath() {
        const Watch lesson(shared_);
        QTRY_VERIFY(lesson.player().isEnabled());
        const thesis::Trace trace = thesis::trace(shared_, thesis::solvePreset("redundant-paths"), 100'000);
        for (const thesis::Trace::Step& step : trace.steps) {
            lesson.press(Qt::Key_Right);
            QCOMPARE(figures::pathOf(lesson.scene()), trace.positionsOf(step.path));
            QCOMPARE(lesson.scene().has<figures::DroppedMark>(), step.fate >= thesis::Fate::Invalid);
            QCOMPARE(lesson.says("Dropped"), lesson.scene().has<figures::DroppedMark>());
            QCOMPARE(lesson.says("Diagonal"), step.fate == thesis::Fate::Diagonal);
            QCOMPARE(lesson.says(QString("station %1 waits").arg(step.lateStation)),
                     step.fate == thesis::Fate::Invalid);
        }
        lesson.click("nextPath");
        QVERIFY(solves(figures::cycleOf(lesson.scene()), shared_));
        lesson.click("openCycle");
        QVERIFY(lesson.chosen == std::pair(shared_, figures::cycleOf(lesson.scene())));
        lesson.click("previousPath");
        QCOMPARE(figures::pathOf(lesson.scene()), trace.positionsOf(trace.steps.back().path));
    }

    void playsToTheAnswerAndStopsWhenHidden() {
        Watch lesson({6, 4, 2, 2, 4, 5});
        QTRY_VERIFY(lesson.player().isEnabled());
        lesson.pressIn("pathSpeed", Qt::Key_End);
        lesson.press(Qt::Key_Space);
        QTRY_VERIFY(lesson.says("infeasible") && !lesson.player().isPlaying());
        lesson.pressIn("pathSpeed", Qt::Key_Home);
        lesson.click("playPaths");
        QVERIFY(lesson.player().isPlaying());
        lesson.page.hide();
        QVERIFY(!lesson.player().isPlaying() && !lesson.find<views::Stage>()->clock().isTicking());
    }

    void switchesChangeTheRunAndTheChart() {
        const Instance roomy{8, 6, 4, 3, 6, 8, 10};
        const Watch lesson(roomy);
        lesson.pressIn("preset", Qt::Key_Home);
        lesson.click("square-diamond");
        QTRY_VERIFY(lesson.player().isEnabled());
        lesson.pressIn("shownPaths", Qt::Key_End);
        lesson.click("nextPath");
        QVERIFY(lesson.says("Square Diamond"));
        QVERIFY(lesson.rows().back().options == thesis::SolveOptions{.squareDiamond = true});
        for (const auto& row : lesson.rows()) {
            QTRY_VERIFY(row.count);
            QCOMPARE(row.count->validatedPaths, thesis::solve(roomy, row.options).validatedPaths);
        }
    }

    void saysWhenItStopsCounting() {
        const Watch lesson(Instance::uniform(31, 50).with(15, 7));
        QTRY_VERIFY_WITH_TIMEOUT(lesson.player().isEnabled(), 60'000);
        lesson.press(Qt::Key_End);
        QVERIFY(lesson.says("recording ends") && figures::cycleOf(lesson.scene()).isEmpty());
        QTRY_VERIFY_WITH_TIMEOUT(lesson.rows().back().count, 60'000);
        QVERIFY(lesson.find<teaching::ComparisonChart>()->accessibleDescription().contains("stopped at"));
    }

    void offersAnExampleWhenZigzagsDecide() {
        const Watch lesson({2, 2, 4, 2, 4});
        QTRY_VERIFY(lesson.says("zigzag"));
        QVERIFY(solves(figures::cycleOf(lesson.scene()), lesson.page.instance()));
        QApplication::processEvents();
        lesson.click("example");
        QTRY_VERIFY(lesson.player().isEnabled());
        lesson.click("back");
        QCOMPARE(lesson.closeRequests, 1);
    }
};

PATROL_TEST(WatchTest)
#include "watch_test.moc"

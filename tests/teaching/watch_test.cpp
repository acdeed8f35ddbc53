// Watch it solve, played through.
#include "explorer/teaching/comparison_chart.h"
#include "explorer/teaching/trace_player.h"
#include "explorer/teaching/tree_view.h"
#include "explorer/teaching/watch_page.h"
#include "lesson.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

#include <map>
#include <set>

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
            QCOMPARE(lesson.says(QString("station %1 waits").arg(step.late.station)),
                     step.fate == thesis::Fate::Invalid);
        }
        lesson.click("nextPath");
        QVERIFY(solves(figures::cycleOf(lesson.scene()), shared_));
        lesson.click("openCycle");
        QVERIFY(lesson.chosen == std::pair(shared_, figures::cycleOf(lesson.scene())));
        lesson.click("previousPath");
        QCOMPARE(figures::pathOf(lesson.scene()), trace.positionsOf(trace.steps.back().path));
    }

    void eachLatePathHasItsSum() {
        const Watch lesson(shared_);
        QTRY_VERIFY(lesson.player().isEnabled());
        std::set<bool> kinds;
        for (lesson.press(Qt::Key_Right); lesson.player().step() != nullptr; lesson.press(Qt::Key_Right)) {
            if (lesson.player().step()->fate != thesis::Fate::Invalid) {
                continue;
            }
            const thesis::Lateness late = lesson.player().step()->late;
            const std::vector<Position> path = figures::pathOf(lesson.scene());
            const auto visit = std::find_if(path.rbegin(), path.rend(),
                                            [&](Position at) { return at.visits(late.station); });
            const auto awayFrom = [&](Position at) {
                return std::min(std::abs(at.x - late.station), std::abs(at.y - late.station));
            };
            QCOMPARE(late.before.has_value(), visit == path.rend());
            QCOMPARE(late.during, std::min(visit - path.rbegin(), std::ssize(path) - 1));
            QVERIFY(late.after >= awayFrom(path.back()) &&
                    late.before.value_or(99) >= awayFrom(path.front()));
            const int limit = shared_[late.station].steps();
            QVERIFY(late.total() > limit);
            const QString sum = QString("%1 + %2 = %3").arg(late.during).arg(late.after).arg(late.total());
            QVERIFY(lesson.says(QString("%1, but it may wait %2").arg(sum).arg(limit)));
            QVERIFY(lesson.scene().all<figures::DistanceMark>().at(0).text.contains(sum));
            kinds.insert(late.before.has_value());
        }
        QCOMPARE(kinds.size(), 2U);
    }

    void theTreeGrowsByABranchForEachPath() {
        const Watch lesson({6, 4, 1, 4, 6});
        QTRY_VERIFY(lesson.player().isEnabled());
        auto& tree = *lesson.find<teaching::TreeView>();
        const thesis::Trace& trace = lesson.player().trace();
        std::map<std::vector<Position>, QPointF> placeOfPath;
        for (const thesis::Trace::Step& step : trace.steps) {
            const std::size_t before = tree.branches().size();
            lesson.press(Qt::Key_Right);
            QCOMPARE(tree.branches().size(), before + 1);
            std::vector<Position> path = trace.positionsOf(step.path);
            const teaching::PathTree::Branch branch = tree.branches().back();
            QCOMPARE(branch.to.x(), std::ssize(path) - 1);
            placeOfPath[path] = branch.to;
            path.pop_back();
            QCOMPARE(placeOfPath.try_emplace(path, branch.from).first->second, branch.from);
        }
        QTest::mouseClick(&tree, Qt::LeftButton, {}, tree.pointOf(tree.branches()[2].to).toPoint());
        QCOMPARE(lesson.player().step(), &trace.steps[2]);
        QCOMPARE(tree.branches().size(), 3U);
    }

    void aLargeTreeIsThinned() {
        const thesis::Trace trace = thesis::trace({10, 8, 6, 3, 6, 8, 10}, {}, 200'000);
        const teaching::PathTree tree(trace);
        QVERIFY(trace.steps.size() > 100'000 && tree.branches().size() <= teaching::PathTree::mostBranches);
        QCOMPARE(tree.branches().back().outcome, teaching::Outcome::Solution);
    }

    void saysWhyBestCanBeBeaten() {
        Watch lesson({6, 4, 1, 4, 6});
        const QLabel& note = *lesson.find<QLabel>("chartNote");
        QTRY_VERIFY(lesson.rows().front().count);
        QVERIFY(lesson.rows()[4].count->validatedPaths > lesson.rows()[2].count->validatedPaths);
        QVERIFY(note.isVisible() && note.text().contains("Fewer starts") &&
                note.text().contains("Babysitting"));
        lesson.page.setInstance({16, 16, 7, 16, 2, 16, 16, 16, 16});
        QTRY_VERIFY(lesson.rows()[3].count);
        QVERIFY(!note.isVisible());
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
        QVERIFY(!lesson.find<QCheckBox>("square-diamond")->isVisible());
        lesson.click("improvements");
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

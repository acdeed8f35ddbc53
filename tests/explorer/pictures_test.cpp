#include "explorer/views/playback_bar.h"
#include "figures/maps.h"
#include "rig.h"

#include <QAccessible>
#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QSlider>
#include <QToolTip>
#include <QVBoxLayout>

using namespace patrol;
using test::Rig;

class PicturesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { test::startAfresh(); }

    void theFirstStartIsInMotion() {
        Rig rig;
        QVERIFY(solves(figures::cycleOf(rig.stage.scene()), rig.instance()));
        const QImage before = rig.line.grab().toImage();
        QTRY_VERIFY(rig.line.grab().toImage() != before);
    }

    void nothingTicksWhilePausedOrUnseen() {
        Rig rig;
        rig.press(Qt::Key_Space);
        QVERIFY(!rig.clock.isTicking());
        for (const QTimer* timer : rig.window.findChildren<QTimer*>()) {
            QVERIFY(!timer->isActive() || timer->isSingleShot());
        }
        rig.click("play");
        QVERIFY(rig.clock.isTicking());
        rig.window.showMinimized();
        QTRY_VERIFY(!rig.clock.isTicking());
    }

    void stepsWrapAroundTheCycle() {
        Rig rig;
        rig.click("play");
        rig.click("restart");
        rig.click("stepForward");
        rig.press(Qt::Key_Right, Qt::ControlModifier);
        QTRY_VERIFY(!rig.clock.isTicking());
        QCOMPARE(rig.clock.time(), 2.0);
        QCOMPARE(rig.find<QLabel>("stepLabel")->text(), "Step 2 of 8");
        for (int step = 0; step < 3; ++step) {
            rig.click("stepBack");
        }
        QTRY_VERIFY(!rig.clock.isTicking());
        QCOMPARE(rig.clock.time(), 7.0);
    }

    void theSliderAndTheTimelineScrub() {
        Rig rig;
        rig.click("play");
        rig.click("scrubber");
        QTRY_COMPARE(rig.clock.time(), 4.0);
        views::TimelineView& timeline = rig.pictures.timeline();
        QTest::mouseClick(timeline.viewport(), Qt::LeftButton, {}, timeline.pointOf(5.8, 2));
        QTRY_COMPARE(rig.clock.time(), 6.0);
        QCOMPARE(rig.find<QSlider>("scrubber")->value() * 8 / rig.find<QSlider>("scrubber")->maximum(), 6);
        rig.press(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(rig.clock.speed(), 2 * views::Clock::usualSpeed);
    }

    void anOpenPathStopsAtItsEnd() {
        views::Stage stage;
        stage.setScene(figures::sceneOfPath({9, 9, 9}, {{1, 0}, {2, 0}, {2, 1}}));
        stage.clock().setSpeed(100);
        stage.clock().setPlaying(true);
        QTRY_VERIFY(!stage.clock().isPlaying());
        QCOMPARE(stage.clock().time(), 2.0);
    }

    void nobodySeesATimeOutsideTheRoute() {
        views::Clock clock;
        clock.setRoute(25, true, 2);
        clock.seek(20);
        QList<double> seen;
        const auto look = [&] { seen << clock.time(); };
        connect(&clock, &views::Clock::routeChanged, this, look);
        connect(&clock, &views::Clock::timeChanged, this, look);
        clock.setRoute(8, true, 1);
        clock.setRoute(0, false, 1e-9);
        QCOMPARE(seen, (QList<double>{4, 4, 0, 0}));
    }

    void aMapRunsInContinuousTime() {
        views::Stage stage;
        views::Clock& clock = stage.clock();
        views::Pictures pictures(stage);
        views::PlaybackBar bar(clock);
        stage.setScene(
            figures::sceneOf(test::fence(1), test::circling(true).atSpeed(1, Decimal::nearest(0.8))));
        pictures.resize(900, 500);
        pictures.show();
        bar.show();
        QVERIFY(QTest::qWaitForWindowExposed(&pictures));
        const auto* label = bar.findChild<QLabel*>("stepLabel");
        QCOMPARE(label->text(), "Time 0.0 of 25.0");
        const auto pressAndSettle = [&](const char* button) {
            QTest::mouseClick(bar.findChild<QWidget*>(button), Qt::LeftButton);
            return QTest::qWaitFor([&] { return !clock.isTicking(); }) ? clock.time() : -1;
        };
        // The lap ends in a short step.
        QCOMPARE(clock.stepLength(), 2.0);
        QCOMPARE(pressAndSettle("stepBack"), 24.0);
        QCOMPARE(pressAndSettle("stepForward"), 0.0);
        QCOMPARE(pressAndSettle("stepForward"), 2.0);
        QTest::mouseClick(pictures.timeline().viewport(), Qt::LeftButton, {},
                          pictures.timeline().pointOf(7.3, 2));
        QVERIFY(!clock.isTicking() && std::abs(clock.time() - 7.3) < 0.1);
        QVERIFY(pictures.timeline().accessibleValue().contains("Robot 1 is on its way from Shed to Dock"));
    }

    void thePicturesShareTheRoom() {
        views::Stage stage;
        views::Pictures pictures(stage);
        pictures.resize(900, 500);
        pictures.show();
        QVERIFY(QTest::qWaitForWindowExposed(&pictures));
        figures::Scene town = figures::sceneOf(test::town(3, 2));
        stage.setScene(town);
        QTRY_VERIFY(!pictures.graph().isVisible() && pictures.line().height() > 450 &&
                    pictures.line().width() > 450);
        town.stations.back().place.setX(20); // Dragged far out, it does not rearrange the pictures.
        stage.setScene(town);
        QCoreApplication::processEvents();
        QVERIFY(pictures.line().height() > 450);
        town.junctions.resize(2); // Another map, and a wide one.
        stage.setScene(town);
        QTRY_VERIFY(pictures.line().width() > 800 && pictures.timeline().width() > 800);
        stage.setScene(figures::sceneOf(test::pipeline()));
        QTRY_VERIFY(pictures.graph().isVisible() && pictures.line().width() > 800);
        pictures.setShown({figures::View::Line, figures::View::Timeline});
        QTRY_VERIFY(!pictures.graph().isVisible() && pictures.timeline().width() > 800);
        pictures.setShown({figures::View::Line});
        QTRY_VERIFY(!pictures.timeline().isVisible() && pictures.line().height() > 450);
    }

    void pointingLightsUpTheOtherPictures() {
        Rig rig;
        rig.clock.setPlaying(false);
        const QImage unlit = rig.pictures.timeline().grab().toImage();
        test::pointAt(rig.line.viewport(), rig.line.pointOf(3));
        QCOMPARE(rig.stage.highlight().station, 3);
        QVERIFY(rig.pictures.timeline().grab().toImage() != unlit);
        test::pointAt(rig.find("verdict"), {5, 5});
        QCOMPARE(rig.pictures.timeline().grab().toImage(), unlit);
    }

    void anExcludedPositionSaysWhy() {
        Rig rig;
        QWidget* viewport = rig.pictures.graph().viewport();
        const QPoint point = rig.pictures.graph().pointOf({6, 4});
        QHelpEvent help(QEvent::ToolTip, point, viewport->mapToGlobal(point));
        QApplication::sendEvent(viewport, &help);
        QVERIFY2(QToolTip::text().contains("tation 0"), qPrintable(QToolTip::text()));
    }

    void zoomsAndFits() {
        Rig rig;
        views::GraphView& graph = rig.pictures.graph();
        const QPoint corner = graph.pointOf({6, 0});
        graph.setFocus();
        rig.press(Qt::Key_Plus);
        rig.press(Qt::Key_Plus);
        QVERIFY(graph.horizontalScrollBar()->maximum() > 0);
        rig.press(Qt::Key_Down);
        QCOMPARE(rig.stage.highlight().position, (Position{6, 0}));
        rig.clock.seek(0); // The robots are elsewhere, but the view stays with the cursor.
        QVERIFY(graph.viewport()->rect().contains(graph.pointOf({6, 0})));
        QTest::mouseClick(graph.parentWidget()->findChild<QWidget*>("fit"), Qt::LeftButton);
        QCOMPARE(graph.pointOf({6, 0}), corner);
    }

    void picturesHaveNamesAndValues() {
        Rig rig;
        rig.press(Qt::Key_End);
        QCOMPARE(QAccessible::queryAccessibleInterface(&rig.line)->text(QAccessible::Value),
                 "Station 6 of 0 to 6, waiting time 8");
        for (auto* view : rig.window.findChildren<views::PictureView*>()) {
            const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(view);
            QVERIFY(!accessible->text(QAccessible::Name).isEmpty() &&
                    !accessible->text(QAccessible::Value).isEmpty());
        }
    }

    void fitsTheSmallestScreenWithAllPanels() {
        Rig rig;
        rig.choose("Above the roof");
        rig.window.resize(1024, 640);
        rig.settle();
        QCOMPARE(rig.window.size(), QSize(1024, 640));
    }

    void onlyKeysBringTheFocusRing() {
        views::Stage stage;
        stage.setScene(figures::sceneOf({4, 2, 4}));
        QWidget page;
        auto* layout = new QVBoxLayout(&page);
        auto* done = new QPushButton;
        auto* line = new views::LineView(stage);
        layout->addWidget(done);
        layout->addWidget(line);
        line->setFixedSize(400, 200);
        page.show();
        QVERIFY(QTest::qWaitForWindowActive(&page));
        done->setFocus();
        const QImage plain = line->grab().toImage();
        done->hide();
        QVERIFY(line->hasFocus());
        QCOMPARE(line->grab().toImage(), plain);

        done->show();
        done->setFocus();
        QTest::keyClick(done, Qt::Key_Tab);
        QVERIFY(line->grab().toImage() != plain);
    }
};

PATROL_TEST(PicturesTest)
#include "pictures_test.moc"

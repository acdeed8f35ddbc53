#include "explorer/exporting/export_form.h"
#include "explorer/exporting/preview_pane.h"
#include "explorer/teaching/lesson_page.h"
#include "explorer/teaching/message_panel.h"
#include "explorer/verdict/argument_panel.h"
#include "explorer/verdict/map_panel.h"
#include "explorer/window/slide.h"
#include "rig.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSettings>

using namespace patrol;
using test::Rig;

class PresentTest : public QObject {
    Q_OBJECT

    /// The first entry with that text, in the menu of the document panel's button.
    static void chooseForSlide(Rig& rig, const QString& text) {
        QMenu* menu = rig.find<QToolButton>("slideOptions")->menu();
        menu->popup({});
        menu->hide();
        rig.activate();
        QList<QAction*> actions = menu->actions();
        for (const QMenu* submenu : menu->findChildren<QMenu*>()) {
            actions += submenu->actions();
        }
        const auto named = [&](const QAction* action) { return action->text().remove('&') == text; };
        const auto found = std::find_if(actions.begin(), actions.end(), named);
        QVERIFY(found != actions.end());
        (*found)->trigger();
    }

private slots:
    void init() { test::startAfresh(); }

    void aClickerWalksTheDocument() {
        Rig rig;
        rig.document.reset(
            {{{.instance = {1, 1}, .caption = "One"}, {.instance = {2, 2, 2, 2}, .caption = "<i>Two"}}});
        rig.press(Qt::Key_F5);
        QVERIFY(rig.window.isFullScreen());
        QVERIFY(!rig.find("instanceField")->isVisible() && !rig.window.menuWidget()->isVisible());
        const auto* caption = rig.find<QLabel>("presentedCaption");
        QVERIFY(caption->font().pointSizeF() > 1.5 * QApplication::font().pointSizeF());
        rig.press(Qt::Key_PageDown);
        rig.press(Qt::Key_PageDown);
        QTRY_COMPARE(caption->text(), "<i>Two");
        rig.press(Qt::Key_Period);
        QVERIFY(!caption->isVisible());
        rig.press(Qt::Key_Period);
        rig.press(Qt::Key_Left);
        QTRY_COMPARE(caption->text(), "One");
        QVERIFY(caption->isVisible() && rig.clock.isTicking());
        rig.press(Qt::Key_Escape);
        QVERIFY(!rig.window.isFullScreen());
        QVERIFY(rig.find("instanceField")->isVisible());
    }

    void largeTextIsNotEnlargedTwice() {
        Rig rig;
        rig.document.reset({{{.instance = {1, 1}, .caption = "One"}}});
        const auto presentedSize = [&](int percent) {
            look::Theme::current().setTextSize(percent);
            rig.press(Qt::Key_F5);
            QApplication::processEvents();
            const double size = rig.find("presentedCaption")->font().pointSizeF();
            rig.press(Qt::Key_Escape);
            return size;
        };
        const double usual = presentedSize(100);
        QVERIFY(std::abs(presentedSize(110) - usual) < 0.1);
        QVERIFY(presentedSize(200) > usual);
    }

    void theKeysAreHintedOnce() {
        Rig rig;
        rig.press(Qt::Key_F5);
        const QWidget* hint = rig.find("keyHint");
        QVERIFY(hint->isVisible());
        rig.press(Qt::Key_Space);
        QVERIFY(!hint->isVisible());
        rig.press(Qt::Key_Escape);
        rig.press(Qt::Key_F5);
        QVERIFY(!hint->isVisible());
        rig.press(Qt::Key_Question);
        QVERIFY(hint->isVisible());
    }

    void anEntryChoosesWhatItShows() {
        Rig rig;
        rig.document.reset({{{.instance = {6, 4, 1, 4, 6}}, {.instance = {2, 2, 2, 2}}}});
        chooseForSlide(rig, "Position Graph");
        chooseForSlide(rig, "Station 4");
        rig.settle();
        QVERIFY(!rig.pictures.graph().isVisible() && rig.pictures.timeline().isVisible());
        QVERIFY(rig.stage.scene().all<figures::RangeMark>() == std::vector{figures::RangeMark{4}});
        QVERIFY(parseDocument(QString::fromUtf8(toBytes(rig.document.contents()))) ==
                rig.document.contents());

        rig.press(Qt::Key_F5);
        const auto* presented = &rig.find<views::Pictures>("presentedPictures")->graph();
        QVERIFY(!presented->isVisible());
        rig.press(Qt::Key_PageDown);
        QTRY_VERIFY(presented->isVisible() && !rig.stage.scene().has<figures::RangeMark>());
        rig.press(Qt::Key_PageUp);
        rig.press(Qt::Key_Escape);

        rig.choose("Mirror");
        QCOMPARE(rig.document.shown().staging.overlays.value().ranges, std::vector{0});
        for (int edit = 0; edit < 3; ++edit) {
            rig.press(Qt::Key_Z, Qt::ControlModifier);
        }
        QTRY_VERIFY(rig.pictures.graph().isVisible() && !rig.document.isModified());
    }

    void anAnswerIsHeldBackUntilTheNextKey() {
        Rig rig;
        rig.document.reset({{{.instance = {6, 4, 1, 4, 5}}, {.instance = {2, 2, 2, 2}}}});
        chooseForSlide(rig, "Hold Back the Answer");
        const auto tellsNothing = [&] {
            return rig.stage.scene().tracks.empty() && figures::conflictOf(rig.stage.scene()).empty();
        };
        QCOMPARE(rig.verdict(), "Is there a schedule?");
        QVERIFY(tellsNothing() && !rig.find("showWhy")->isVisible());
        rig.click("reveal");
        QVERIFY(rig.verdict().contains("No schedule") && !tellsNothing());

        rig.press(Qt::Key_F5);
        const QWidget* verdict = rig.find("presentedVerdict");
        QVERIFY(tellsNothing() && verdict->accessibleName() == "Is there a schedule?");
        rig.press(Qt::Key_PageDown);
        QVERIFY(rig.document.currentRow() == 0 && verdict->accessibleName().contains("No schedule"));
        QVERIFY(verdict->font().pointSizeF() > 1.5 * QApplication::font().pointSizeF());
        rig.press(Qt::Key_PageDown);
        QCOMPARE(rig.document.currentRow(), 1);
        rig.press(Qt::Key_PageUp);
        rig.settle();
        QVERIFY(tellsNothing());
    }

    void aWaitingTimeIsEditedAndArgued() {
        Rig rig;
        rig.document.reset({{{.instance = {6, 4, 1, 4, 6}}, {.instance = {2, 2, 2, 2}}}});
        rig.settle();
        rig.press(Qt::Key_F5);
        QApplication::processEvents();
        auto* line = rig.find<views::LineView>("presentedLine");
        QTest::mouseClick(line->viewport(), Qt::LeftButton, {}, line->pointOf(4));
        rig.press(Qt::Key_5);
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.instance(), (Instance{6, 4, 1, 4, 5}));
        const int steps = argue::stepCount(*rig.settle().argument);
        QVERIFY(rig.find("presentedVerdict")->accessibleName().contains("No schedule"));

        rig.press(Qt::Key_W);
        const auto* argument = rig.window.findChild<window::Slide*>()->findChild<verdict::ArgumentPanel*>();
        for (int step = 0; step < steps; ++step) {
            QVERIFY(argument->isVisible() && rig.document.currentRow() == 0);
            rig.press(Qt::Key_Right);
        }
        QVERIFY(!argument->isVisible() && rig.document.currentRow() == 1);
        rig.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.instance(), (Instance{6, 4, 1, 4, 6}));
        rig.settle();
        rig.press(Qt::Key_E);
        rig.press(Qt::Key_9);
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.instance(), (Instance{6, 4, 1, 4, 9}));
        QVERIFY(!rig.stage.highlight().station);
    }

    void theAudienceTriesItself() {
        Rig rig;
        rig.document.reset({{{.instance = {2, 2, 2, 2}, .staging = {.holdsBackAnswer = true}}}});
        rig.press(Qt::Key_F5);
        rig.click("presentPractice");
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_E, Qt::Key_Z}) {
            rig.press(key);
        }
        QCOMPARE(rig.window.findChild<teaching::MessagePanel*>()->message().tone,
                 teaching::Message::Tone::Good);
        rig.press(Qt::Key_Escape);
        QVERIFY(rig.window.isFullScreen() && rig.find("presentedLine")->isVisible());
        QVERIFY(rig.stage.scene().tracks.empty() && !rig.document.isModified());
    }

    void aMapComesWithItsAnswerAndItsReasons() {
        Rig rig;
        rig.choose("What a third robot buys");
        rig.settle();
        rig.press(Qt::Key_F5);
        QVERIFY(rig.find("presentedVerdict")->accessibleName().contains("No schedule"));
        QVERIFY(rig.window.findChild<window::Slide*>()->findChild<verdict::MapPanel*>()->isVisible());
        rig.press(Qt::Key_T);
        QVERIFY(rig.find("presentedLine")->isVisible() && !rig.find("presentPractice")->isVisible());
    }

    void lessonsComeAndGo() {
        Rig rig;
        rig.type("2 2 2 2");
        for (const Qt::Key key : {Qt::Key_F3, Qt::Key_F4}) {
            rig.press(key);
            QVERIFY(!rig.line.isVisible() && !rig.clock.isTicking());
            rig.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(rig.instance(), (Instance{2, 2, 2, 2}));
            rig.press(Qt::Key_Escape);
            QVERIFY(rig.line.isVisible());
        }
        const Cycle cycle({{3, 1}, {2, 0}});
        emit rig.window.findChild<teaching::LessonPage*>()->cycleChosen({2, 2, 2, 2}, cycle);
        rig.settle();
        QCOMPARE(figures::cycleOf(rig.stage.scene()), cycle);
    }

    void aboutCreditsTheThesis() {
        Rig rig;
        rig.choose("About Patrol Explorer");
        QString text;
        for (const QLabel* label : QApplication::activeModalWidget()->findChildren<QLabel*>()) {
            text += label->text();
        }
        QVERIFY(text.contains("Gustafsson and Radjavi") && text.contains("Patsch"));
    }

    void picturesLeaveByDialogAndClipboard() {
        Rig rig;
        rig.choose("As TikZ");
        QVERIFY(QApplication::clipboard()->text().contains("tikzpicture"));
        rig.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(rig.window.workspace().page().findChild<QDialog*>()->isVisible());
    }

    void exportStartsFromTheChosenPictures() {
        QSettings().setValue("export/view", "timeline");
        Rig rig;
        rig.document.reset({{{.instance = {6, 4, 1, 4, 6}, .staging = {.pictures = {{true, true, false}}}}}});
        rig.settle();
        rig.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(rig.find<QComboBox>("view")->currentText(), "As on the slide");
        const auto* pane = rig.window.findChild<exporting::PreviewPane*>();
        QTRY_VERIFY_WITH_TIMEOUT(pane->isCurrent(), 20'000);
        const std::vector<figures::Panel>& panels = pane->preview().figure->panels;
        QCOMPARE(panels.size(), 2U);
        QVERIFY(panels.back().name.startsWith("The position graph"));

        rig.window.findChild<exporting::ExportForm*>()->remember();
        QCOMPARE(QSettings().value("export/view"), "timeline");
    }
};

PATROL_TEST(PresentTest)
#include "present_test.moc"

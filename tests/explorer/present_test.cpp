#include "explorer/teaching/lesson_page.h"
#include "rig.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>

using namespace patrol;
using test::Rig;

class PresentTest : public QObject {
    Q_OBJECT

private slots:
    void init() { test::startAfresh(); }

    void theTourShowsEachCaptionWhole() {
        Rig rig;
        rig.window.resize(1024, 640);
        rig.choose("Take the Tour");
        QVERIFY(rig.document.count() >= 8);
        for (int row = 0; row < rig.document.count(); ++row) {
            if (row > 0) {
                rig.click("nextEntry");
            }
            rig.settle();
            const auto* caption = rig.find<QLabel>("caption");
            QCOMPARE(caption->text(), rig.document.contents().entries[row].caption);
            QVERIFY(caption->height() >= caption->heightForWidth(caption->width()));
        }
        QVERIFY(!rig.document.isModified());
    }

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

    void theTourNamesNoSharedZoneBeforeExplainingIt() {
        Rig rig;
        rig.choose("Take the Tour");
        for (int row = 0; !rig.document.contents().entries.at(row).caption.contains("shared zone"); ++row) {
            rig.document.setCurrentRow(row);
            rig.settle();
            QVERIFY(!rig.find("verdict")->accessibleDescription().contains("zone"));
        }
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
};

PATROL_TEST(PresentTest)
#include "present_test.moc"

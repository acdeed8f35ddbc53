#include "explorer/look/icons.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "support/test.h"

#include <QMenu>
#include <QMessageBox>
#include <QMetaEnum>
#include <QTextDocument>

using namespace patrol::look;

class LookTest : public QObject {
    Q_OBJECT

    /// As WCAG defines it.
    static double contrast(QColor one, QColor other) {
        const auto luminance = [](QColor colour) {
            const auto linear = [](double part) {
                return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
            };
            return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
                   0.0722 * linear(colour.blueF());
        };
        return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
    }

    static bool hasInk(const QImage& image, QColor ink) {
        for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
            if (image.pixelColor(pixel % image.width(), pixel / image.width()) == ink) {
                return true;
            }
        }
        return false;
    }

private slots:
    void everyIconFollowsTheTheme() {
        const QMetaEnum icons = QMetaEnum::fromType<Icon>();
        for (int index = 0; index < icons.keyCount(); ++index) {
            const QIcon made = icon(static_cast<Icon>(index));
            for (const auto choice : {Theme::Choice::Light, Theme::Choice::Dark}) {
                Theme::current().setChoice(choice);
                QVERIFY2(hasInk(made.pixmap(48).toImage(), colours().text), icons.key(index));
            }
        }
        QCOMPARE(icon(Icon::Play).pixmap(QSize(20, 20), 2).size(), QSize(40, 40));
    }

    void textCanBeRead() {
        for (const auto choice : {Theme::Choice::Light, Theme::Choice::Dark}) {
            Theme::current().setChoice(choice);
            const Colours& all = colours();
            for (const QColor text : {all.text, all.muted, all.accent, all.good, all.warning, all.bad}) {
                QVERIFY2(contrast(text, all.surface) >= 4.5, qPrintable(text.name()));
            }
            QVERIFY(contrast(all.muted, all.window) >= 4.5);
            QVERIFY(contrast(all.onAccent, all.accent) >= 4.5);
        }
    }

    void headingsFollowTheTextSize() {
        const std::unique_ptr<QLabel> title(label("A", TextRole::Title));
        const double usual = title->font().pointSizeF();
        Theme::current().setTextSize(150);
        QCOMPARE(title->font().pointSizeF(), 1.5 * usual);
    }

    void aQuestionShowsWhichAnswerEnterGives() {
        const QColor accent = colours().accent;
        QMessageBox question(QMessageBox::Question, {}, "Save?", QMessageBox::Save | QMessageBox::Discard);
        question.setDefaultButton(QMessageBox::Save);
        question.show();
        QVERIFY(hasInk(question.button(QMessageBox::Save)->grab().toImage(), accent));
        QVERIFY(!hasInk(question.button(QMessageBox::Discard)->grab().toImage(), accent));
    }

    void aButtonGoesOutWhenItsMenuCloses() {
        QWidget window;
        window.setGeometry(0, 0, 400, 300);
        QToolButton* button = toolButton(Icon::Examples, "Examples");
        button->setParent(&window);
        QMenu menu;
        menu.addAction("One");
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        QTest::mouseMove(window.windowHandle(), button->rect().center());
        QVERIFY(button->underMouse());
        menu.popup({0, 40});
        QCursor::setPos(300, 200);
        QTest::keyClick(&menu, Qt::Key_Escape);
        QVERIFY(!button->underMouse());
    }

    void toolTipsStayText() {
        QTextDocument tip;
        tip.setHtml(plainToolTip("a<b> & c"));
        QCOMPARE(tip.toPlainText(), "a<b> & c");
    }
};

PATROL_TEST(LookTest)
#include "look_test.moc"

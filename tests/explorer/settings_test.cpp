#include "explorer/window/placement.h"
#include "language/language.h"
#include "rig.h"
#include "support/samples.h"

#include <QAction>
#include <QMenu>
#include <QMenuBar>
#include <QScopeGuard>
#include <QScreen>
#include <QSettings>
#include <QSignalSpy>
#include <QSplitter>

using namespace patrol;
using namespace patrol::window;
using test::Answers;
using test::Rig;

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { test::startAfresh(); }

    void readsVersion1() {
        const Preferences stored = Preferences::read(
            QSettings(test::sourcePath("tests/explorer/samples/settings-1.ini"), QSettings::IniFormat));
        QCOMPARE(stored.theme, look::Theme::Choice::Dark);
        QCOMPARE(stored.textSize, 120);
        QCOMPARE(stored.language, "sv");
        QCOMPARE(stored.engine, verdict::Engine::Thesis);
        QCOMPARE(stored.speed, 3.0);
        QVERIFY(stored.stepNumbers && !stored.stripes);
        QCOMPARE(stored.recentFiles, (QStringList{"lektion 1.patrol", "ett, två.patrol"}));
        QVERIFY(stored.layout.sideShown == true && !stored.layout.whyShown && !stored.layout.searchShown);
    }

    void nonsenseKeepsTheDefaults() {
        for (const char* key : {"theme", "textSize", "speed", "geometry", "sideSplit"}) {
            QSettings().setValue(QString("window/") + key, "-7 nonsense");
        }
        const Rig rig;
        QCOMPARE(look::Theme::current().textSize(), 100);
        QCOMPARE(rig.clock.speed(), views::Clock::usualSpeed);
    }

    void aNewerReleasesSettingsAreLeftAlone() {
        QSettings().setValue("window/version", Preferences::version + 1);
        QSettings().setValue("window/theme", "sepia");
        Rig rig;
        rig.choose("Dark");
        QVERIFY(rig.window.close());
        QCOMPARE(QSettings().value("window/theme").toString(), "sepia");
    }

    void theLayoutAndTheLookAreRemembered() {
        QByteArray split;
        {
            Rig rig;
            rig.choose("Dark");
            rig.press(Qt::Key_Plus, Qt::ControlModifier);
            rig.press(Qt::Key_3, Qt::ControlModifier);
            rig.press(Qt::Key_4, Qt::ControlModifier);
            rig.pictures.splitter().setSizes({200, 700});
            split = rig.pictures.splitter().saveState();
            QVERIFY(rig.window.close());
        }
        look::Theme::current().setChoice(look::Theme::Choice::Light);
        look::Theme::current().setTextSize(100);
        const Rig next;
        QVERIFY(look::Theme::current().isDark());
        QCOMPARE(look::Theme::current().textSize(), 110);
        QVERIFY(!next.find("why")->isVisible());
        QVERIFY(next.pictures.graph().options().stepNumbers);
        QCOMPARE(next.pictures.splitter().saveState(), split);
    }

    void theSidePanelFollowsTheRoomUntilItIsChosen() {
        MainWindow window;
        QAction& side = window.workspace().sideAction();
        const auto isShownAt = [&](int width) {
            window.resize(width, 640);
            QApplication::processEvents();
            return side.isChecked();
        };
        window.show();
        QVERIFY(isShownAt(1400));
        QVERIFY(!isShownAt(1024));
        const QSize pictures = window.workspace().page().pictures().size();
        QVERIFY(2 * pictures.width() * pictures.height() > 1024 * 640);
        QVERIFY(!window.workspace().savedLayout().sideShown);
        side.trigger();
        QVERIFY(isShownAt(1100));
        QVERIFY(window.workspace().savedLayout().sideShown == true);
    }

    void theWindowOpensOnTheScreen() {
        const QRect laptop(0, 0, 1366, 768);
        QVERIFY(laptop.contains(fittedToScreen({180, 120, 1400, 860}, laptop)));
        QCOMPARE(fittedToScreen({100, 100, 800, 600}, laptop), QRect(100, 100, 800, 600));

        QWidget elsewhere;
        const QRect screen = elsewhere.screen()->availableGeometry();
        elsewhere.setGeometry(screen.width() / 3, screen.height() / 3, 2 * screen.width(), screen.height());
        QWidget restored;
        placeWindow(restored, elsewhere.saveGeometry());
        QVERIFY(screen.contains(restored.geometry()));
    }

    void theWindowFitsAFullHdScreenAtDoubleScale() {
        MainWindow window;
        window.show();
        const QSize room = fittedToScreen({0, 0, 960, 600}, {0, 0, 960, 540}).size();
        window.resize(room);
        QApplication::processEvents();
        QCOMPARE(window.size(), room);
    }

    void numbersFollowTheLanguage() {
        const auto backToEnglish = qScopeGuard([] { language::installTranslators(); });
        const auto written = [](const char* language) {
            language::installTranslators(language);
            return QString("%L1 %L2").arg(1330).arg(0.1);
        };
        QCOMPARE(written("de"), "1.330 0,1");
        QCOMPARE(written("sv"), "1\u00a0330 0,1");
        QCOMPARE(written("en"), "1,330 0.1");
    }

    void aNewLanguageOffersARestart() {
        Rig rig;
        const QSignalSpy restarts(&rig.window, &MainWindow::restartRequested);
        const Answers answers({Answers::button("Later"), Answers::button("Restart Now")});
        rig.choose("Svenska");
        QCOMPARE(Preferences::load().language, "sv");
        QCOMPARE(restarts.size(), 0);
        rig.choose("Deutsch");
        QCOMPARE(Preferences::load().language, "de");
        QCOMPARE(restarts.size(), 1);
    }

    void noTwoEntriesOfAMenuShareALetter() {
        const auto backToEnglish = qScopeGuard([] { language::installTranslators("en"); });
        QStringList clashes;
        for (const char* language : {"en", "sv", "de"}) {
            language::installTranslators(language);
            const MainWindow window;
            QList<const QWidget*> menus{window.findChild<QMenuBar*>()};
            for (const QMenu* menu : window.findChildren<QMenu*>()) {
                menus << menu;
            }
            for (const QWidget* menu : menus) {
                QHash<QKeySequence, QString> taken;
                for (const QAction* action : menu->actions()) {
                    const QKeySequence letter = QKeySequence::mnemonic(action->text());
                    if (!letter.isEmpty() && taken.contains(letter)) {
                        clashes << taken[letter] + " / " + action->text();
                    }
                    taken[letter] = action->text();
                }
            }
        }
        QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join('\n')));
    }

    void noTwoCommandsShareAKey() {
        const Rig rig;
        QSet<QKeySequence> taken;
        for (const QAction* action : rig.window.findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken.insert(keys);
            }
        }
    }
};

PATROL_TEST(SettingsTest)
#include "settings_test.moc"

#include "io/files.h"
#include "rig.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QTemporaryDir>

using namespace patrol;
using namespace patrol::window;
using test::Answers;
using test::Rig;

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QStringList copies() { return QDir(document::Recovery::folder()).entryList({"*.patrol"}); }

private slots:
    void init() { test::startAfresh(); }

    void aTableBringsItsStationsNames() {
        const QString path = folder_.filePath("pumps.csv");
        writeFileAtomically(path, ",station,wait\n0,Gate,2\n1,Hall,1\n2,Dock,2\n");
        Rig rig;
        rig.window.openArgument(path);
        QTRY_COMPARE(rig.document.shown().stationNames, (QStringList{"Gate", "Hall", "Dock"}));
        QCOMPARE(rig.instance(), (Instance{2, 1, 2}));
        QVERIFY(rig.document.path().isEmpty()); // Saving must not replace the table by a document.
        rig.paste("station\twait\nNorth\t3\nSouth\t4\n");
        QCOMPARE(rig.document.shown().stationNames, (QStringList{"North", "South"}));
        QCOMPARE(rig.instance(), (Instance{3, 4}));
    }

    void savesAndOpensPathsInAnyScript() {
        const QString path = folder_.filePath("巡回 Ø & %1 [*].patrol");
        Rig rig;
        rig.type("2 2 2");
        const Answers answers({Answers::file(path.chopped(7)), Answers::file(path)});
        rig.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readDocument(path).entries.at(0).instance, (Instance{2, 2, 2}));
        QVERIFY(!rig.window.isWindowModified());
        rig.activate();
        rig.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(rig.instance().m(), 6);
        rig.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(rig.instance(), (Instance{2, 2, 2}));

        rig.activate();
        rig.press(Qt::Key_N, Qt::ControlModifier);
        rig.press(Qt::Key_F, Qt::AltModifier);
        QTRY_VERIFY(QApplication::activePopupWidget());
        QApplication::activePopupWidget()->close();
        rig.find<QMenu>("recent")->actions().at(0)->trigger();
        QCOMPARE(rig.document.path(), path);
    }

    void asksBeforeWorkIsLost() {
        Rig rig;
        rig.type("2 2 2");
        const Answers answers({Answers::button(QMessageBox::Cancel), Answers::button(QMessageBox::Save),
                               [](QDialog& saveAs) { saveAs.reject(); },
                               Answers::button(QMessageBox::Discard)});
        QVERIFY(!rig.window.close());
        rig.choose("New");
        QCOMPARE(rig.instance(), (Instance{2, 2, 2}));
        QVERIFY(rig.window.close());
        QVERIFY(answers.areUsedUp());
    }

    void aFailedOpenOrSaveLosesNothing() {
        const QString newer = folder_.filePath("newer.patrol");
        writeFileAtomically(newer, R"({"format":"patrol-document","version":99,"entries":[]})");
        Rig rig;
        rig.document.reset(document::OpenDocument::fresh(), folder_.filePath("gone/a.patrol"));
        rig.type("2 2 2");
        const Answers answers({Answers::button(QMessageBox::Ok), Answers::button(QMessageBox::Ok)});
        rig.window.openArgument(newer);
        rig.choose("Save");
        QVERIFY(answers.texts().at(0).contains("newer.patrol"));
        QVERIFY(answers.texts().at(1).contains("could not be saved"));
        QCOMPARE(rig.instance(), (Instance{2, 2, 2}));
        QVERIFY(rig.document.isModified());
    }

    void takesAnInstanceOrAListFromTheCommandLine() {
        Rig rig;
        rig.window.openArgument("6.0 4 1 4 6.0");
        QCOMPARE(rig.instance(), (Instance{6, 4, 1, 4, 6}));
        QVERIFY(!rig.document.isModified());
        rig.window.openArgument("4,0,2");
        QVERIFY(rig.find<QLabel>("mistake")->text().contains("tation 1"));

        writeFileAtomically(folder_.filePath("список.txt"), "(2,2,2,2)\n(6,4,1,4,6)\n");
        rig.window.openArgument(folder_.filePath("список.txt"));
        QTRY_COMPARE(Preferences::load().recentFiles, QStringList{folder_.filePath("список.txt")});
        QVERIFY(rig.find("critical")->isVisible());
    }

    void opensADroppedFile() {
        const QString path = folder_.filePath("dropped.patrol");
        writeDocument({{{.instance = {3, 3}}}}, path);
        Rig rig;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        const QPoint point = rig.line.mapTo(&rig.window, QPoint(50, 50));
        QDragEnterEvent enter(point, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(rig.window.windowHandle(), &enter);
        QDropEvent drop(point, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(rig.window.windowHandle(), &drop);
        QTRY_COMPARE(rig.instance(), (Instance{3, 3}));
    }

    void recoversOnlyWhatNoWindowHolds() {
        const QString path = folder_.filePath("lecture.patrol");
        auto crashing = std::make_unique<Rig>();
        crashing->document.reset(document::OpenDocument::fresh(), path);
        crashing->type("5 5 5");
        QTRY_COMPARE(copies().size(), 1);
        Rig rig;
        QVERIFY(document::Recovery::findLost().empty());

        crashing.reset(); // Never closed.
        const Answers answers({Answers::button("Ask Next Time"), Answers::button("Restore")});
        rig.window.files().offerRecovery();
        QCOMPARE(rig.instance().m(), 6);
        rig.window.files().offerRecovery();
        QCOMPARE(rig.instance(), (Instance{5, 5, 5}));
        QVERIFY(rig.window.isWindowModified());
        QVERIFY(document::Recovery::findLost().empty());
        QCOMPARE(copies().size(), 1);

        rig.choose("Save");
        QCOMPARE(readDocument(path).entries.at(0).instance, (Instance{5, 5, 5}));
        QTRY_COMPARE(copies().size(), 0);
    }

    void discardedWorkIsNotOfferedAgain() {
        {
            Rig rig;
            rig.type("5 5 5");
            QTRY_COMPARE(copies().size(), 1);
            const Answers answers({Answers::button(QMessageBox::Discard)});
            QVERIFY(rig.window.close());
        }
        QCOMPARE(QDir(document::Recovery::folder()).entryList(QDir::Files), QStringList());
    }
};

PATROL_TEST(FilesTest)
#include "files_test.moc"

// Nothing that was typed or saved goes missing without a question.
#include "io/files.h"
#include "rig.h"

#include <QApplication>
#include <QClipboard>
#include <QTemporaryDir>

using namespace patrol;
using test::Answers;
using test::Rig;

class LostWorkTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QString path_ = folder_.filePath("shared.patrol");
    const Document theirs_{{{.instance = {6, 4, 1, 4, 6}, .caption = "Theirs"}, {.instance = {3, 3}}}};

    static void typeOnTheLine(Rig& rig, const QString& text) {
        rig.settle();
        rig.line.setFocus();
        rig.press(Qt::Key_Home);
        rig.press(Qt::Key_Return);
        QTest::keyClicks(QApplication::focusWidget(), text);
    }

private slots:
    void init() {
        test::startAfresh();
        writeDocument({{{.instance = {6, 4, 1, 4, 6}}}}, path_);
    }

    void aCaptionSavedInAnotherWindowIsKept() {
        Rig second;
        second.window.openArgument(path_);
        Rig first;
        first.window.openArgument(path_);
        first.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "Hello");
        first.press(Qt::Key_S, Qt::ControlModifier);
        QTRY_COMPARE(second.document.shown().caption, "Hello");
        QVERIFY(!second.document.isModified());

        second.activate();
        second.type("7 4 1 4 6");
        second.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readDocument(path_), (Document{{{.instance = {7, 4, 1, 4, 6}, .caption = "Hello"}}}));
        QTRY_COMPARE(first.instance(), (Instance{7, 4, 1, 4, 6}));
    }

    void aClashIsTheUsersToSettle_data() {
        QTest::addColumn<QString>("choice");
        QTest::addColumn<bool>("bySaving");
        for (const char* choice : {"Reload", "Overwrite", "Save As…", "Cancel"}) {
            QTest::newRow(choice) << choice << true;
        }
        QTest::newRow("unasked") << "Reload" << false;
    }

    void aClashIsTheUsersToSettle() {
        QFETCH(const QString, choice);
        QFETCH(const bool, bySaving);
        Rig rig;
        rig.window.openArgument(path_);
        rig.type("2 2 2");
        const Document mine = rig.document.contents();
        const QString beside = folder_.filePath("beside.patrol");
        const Answers answers({Answers::button(choice), Answers::file(beside)});
        writeDocument(theirs_, path_);
        if (bySaving) {
            rig.window.files().save();
        }
        QTRY_COMPARE(rig.document.contents(), choice == "Reload" ? theirs_ : mine);
        QCOMPARE(answers.texts().size(), 1);
        QCOMPARE(readDocument(path_), choice == "Overwrite" ? mine : theirs_);
        QCOMPARE(rig.document.isModified(), choice == "Cancel");
        if (choice == "Save As…") {
            QCOMPARE(readDocument(beside), mine);
        } else if (choice == "Reload") {
            rig.document.undoStack().undo();
            QCOMPARE(rig.document.contents(), mine);
        }
    }

    void aFileSpoiltOnDiskLeavesTheDocumentUnsaved() {
        Rig rig;
        rig.window.openArgument(path_);
        writeFileAtomically(path_, "{\"format\":");
        QTRY_VERIFY(rig.document.isModified());
        QCOMPARE(rig.instance(), (Instance{6, 4, 1, 4, 6}));
    }

    void anOpenEditorCommitsFirst() {
        Rig rig;
        rig.window.openArgument(path_);
        typeOnTheLine(rig, "77");
        rig.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readDocument(path_).entries.at(0).instance, (Instance{77, 4, 1, 4, 6}));
        QVERIFY(rig.line.hasFocus());

        typeOnTheLine(rig, "78");
        rig.choose("Copy with Cycle");
        QVERIFY(QApplication::clipboard()->text().startsWith("(78,4,1,4,6): "));
        typeOnTheLine(rig, "79");
        rig.choose("As SVG");
        QVERIFY(QApplication::clipboard()->text().contains(">79<"));

        rig.choose("Save");
        typeOnTheLine(rig, "80");
        const Answers answers({Answers::button(QMessageBox::Save)});
        QVERIFY(rig.window.close());
        QCOMPARE(readDocument(path_).entries.at(0).instance, (Instance{80, 4, 1, 4, 6}));
    }

    void eventsAreHandledWhileAFileIsReadAndWritten() {
        Rig rig;
        int handled = 0;
        const auto post = [&] { QMetaObject::invokeMethod(this, [&] { ++handled; }, Qt::QueuedConnection); };
        post();
        rig.window.files().open(path_);
        QCOMPARE(handled, 1);
        post();
        QVERIFY(rig.window.files().save());
        QCOMPARE(handled, 2);
    }
};

PATROL_TEST(LostWorkTest)
#include "lost_work_test.moc"

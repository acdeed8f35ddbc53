#include "explorer/document/entry_edits.h"
#include "rig.h"
#include "support/samples.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPlainTextEdit>

using namespace patrol;
using namespace patrol::window;
using test::Rig;

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void init() { test::startAfresh(); }

    void anyEditsCanBeUndoneAndRedone() {
        document::OpenDocument document;
        const QAbstractItemModelTester tester(&document);
        test::Dice dice(3);
        std::vector<Document> history{document.contents()};
        for (int round = 0; round < 300; ++round) {
            const Instance instance = dice.instance(dice.between(1, 5), 9);
            const std::array<std::function<void()>, 6> edits{
                [&] { document.add({{.instance = instance}, {.caption = "second"}}); },
                [&] { document.removeCurrent(); },
                [&] { document.moveRow({}, document.currentRow(), {}, dice.between(0, document.count())); },
                [&] { document.edit({}, &document::mirrored); },
                [&] {
                    document.edit({}, [](const DocumentEntry& entry) {
                        return document::withNames(entry, {"a", "b"});
                    });
                },
                [&] {
                    document.edit({}, [&](const DocumentEntry& entry) {
                        return document::withInstance(entry, instance);
                    });
                }};
            document.setCurrentRow(dice.between(0, document.count()));
            edits[dice.between(0, 5)]();
            history.resize(document.undoStack().count() + 1, document.contents());
        }
        for (int round = 0; round < 40; ++round) {
            document.undoStack().setIndex(round == 0 ? 0 : dice.between(0, document.undoStack().count()));
            QVERIFY(document.contents() == history[document.undoStack().index()]);
            QCOMPARE(document.isModified(), document.undoStack().index() > 0);
        }
    }

    void thePanelAddsMovesAndRemoves() {
        Rig rig;
        rig.click("addEntry");
        rig.type("2 2 2 2");
        rig.click("moveUp");
        QCOMPARE(rig.document.contents().entries[0].instance, (Instance{2, 2, 2, 2}));
        auto* list = rig.find<QListView>("entries");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(rig.document.index(1)).center());
        QCOMPARE(rig.document.currentRow(), 1);
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.document.count(), 1);
        QVERIFY(!rig.find("removeEntry")->isEnabled());
        for (int edit = 0; edit < 4; ++edit) {
            rig.press(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(rig.document.contents() == document::OpenDocument::fresh());
        QVERIFY(!rig.window.isWindowModified());
    }

    void aCaptionIsOneEditAndStaysText() {
        Rig rig;
        rig.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "<b>50%1 & more");
        QCOMPARE(rig.document.shown().caption, "<b>50%1 & more");
        QCOMPARE(rig.find<QLabel>("caption")->text(), "<b>50%1 & more");
        QCOMPARE(rig.find<QLabel>("caption")->textFormat(), Qt::PlainText);
        rig.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.find<QPlainTextEdit>("captionEditor")->toPlainText(), "");
        QVERIFY(!rig.document.isModified());
    }

    void namesFollowTheirStations() {
        Rig rig;
        rig.type("2 2 4");
        const test::Answers answers({[](QDialog& dialog) {
            QTest::keyClicks(dialog.findChildren<QLineEdit*>().at(0), "Gate");
            QTest::keyClick(&dialog, Qt::Key_Return);
        }});
        rig.click("nameStations");
        QTRY_VERIFY(answers.areUsedUp());
        rig.activate();
        rig.settle();
        rig.click("addLeft");
        QCOMPARE(rig.document.shown().stationNames, (QStringList{"", "Gate", "", ""}));
        rig.press(Qt::Key_R, Qt::ControlModifier);
        rig.type("9 9 9 9"); // Passes through shorter lines.
        rig.settle();
        QCOMPARE(figures::stationNamesOf(rig.stage.scene()), (QStringList{"", "", "Gate"}));
    }

    void aPreviewLeavesTheDocumentAloneUntilItIsEdited() {
        Rig rig;
        rig.choose("Short waiting times everywhere");
        QCOMPARE(rig.verdict(), "No schedule exists (infeasible)");
        QCOMPARE(rig.document.undoStack().count(), 0);
        rig.click("endPreview");
        QCOMPARE(rig.instance(), document::OpenDocument::fresh().entries[0].instance);

        rig.choose("Short waiting times everywhere");
        rig.line.setFocus();
        rig.press(Qt::Key_Up);
        QCOMPARE(rig.document.count(), 2);
        QVERIFY(rig.document.contents().entries[0] == document::OpenDocument::fresh().entries[0]);
        QCOMPARE(rig.instance(), (Instance{3, 2, 3, 2, 2}));
        rig.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.instance(), (Instance{2, 2, 3, 2, 2}));
    }
};

PATROL_TEST(DocumentTest)
#include "document_test.moc"

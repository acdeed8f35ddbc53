// The export dialog, driven with mouse and keys, and the export of charts.
#include "explorer/exporting/chart_reader.h"
#include "explorer/exporting/export_actions.h"
#include "explorer/exporting/preview_pane.h"
#include "explorer/look/theme.h"
#include "figures/maps.h"
#include "figures/scenes.h"
#include "io/files.h"
#include "support/dialogs.h"
#include "support/test.h"

#include <QApplication>
#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChart>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QLogValueAxis>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryDir>

using namespace patrol;
using namespace patrol::exporting;

class DialogTest : public QObject {
    Q_OBJECT

    const figures::Subject subject_{test::eightStepScene(), "Eight steps"};
    std::optional<QTemporaryDir> folder_;
    QPointer<QDialog> dialog_;

    template <typename Widget>
    Widget* child(const QString& name = {}) const {
        return dialog_->findChild<Widget*>(name);
    }
    void choose(const QString& name, const QString& firstLetters) const {
        QTest::keyClicks(child<QComboBox>(name), firstLetters);
    }
    bool previewArrives() const {
        return QTest::qWaitFor([this] { return child<PreviewPane>()->isCurrent(); }, 20'000);
    }
    void saveAs(const QString& name) const {
        QTest::mouseClick(child<QPushButton>("export"), Qt::LeftButton);
        test::Answers::file(folder_->filePath(name))(*dialog_->findChildren<QFileDialog*>().back());
    }

private slots:
    void init() {
        look::Theme::current().setChoice(look::Theme::Choice::Dark);
        QSettings().remove("export");
        folder_.emplace();
    }
    void cleanup() { delete dialog_; }

    void previewsAndWritesTheChoices() {
        dialog_ = openExportDialog(nullptr, subject_, 3);
        QVERIFY(previewArrives());
        const QImage before = child<PreviewPane>()->preview().image;
        choose("view", "Line");
        choose("format", "TikZ");
        QTest::keyClicks(child<QLineEdit>("caption"), "<1> ");
        QVERIFY(previewArrives());
        QVERIFY(child<PreviewPane>()->preview().image != before);
        saveAs("figure");
        QTRY_VERIFY(!dialog_);
        QCOMPARE(readFile(folder_->filePath("figure.tex")),
                 figures::encode({subject_.scene, "<1> Eight steps"}, {.view = figures::View::Line},
                                 figures::Format::Tikz));

        dialog_ = openExportDialog(nullptr, subject_);
        QVERIFY(child<QComboBox>("format")->currentText().startsWith("TikZ"));
    }

    void saysWhatIsWrongAndStaysOpen() {
        dialog_ = openExportDialog(nullptr, subject_);
        QVERIFY(previewArrives());
        saveAs("figure.jpg");
        QTRY_VERIFY(child<QLabel>("problem")->text().contains("figure.jpg"));
        QCOMPARE(dialog_->focusWidget(), child<QPushButton>("export"));
        choose("format", "PNG");
        QTest::keyClick(child<QComboBox>("size"), Qt::Key_End);
        QTest::keyClick(child<QComboBox>("size"), Qt::Key_Up);
        child<QDoubleSpinBox>("width")->setValue(8);
        child<QSpinBox>("dpi")->setValue(2400);
        QVERIFY(previewArrives());
        QVERIFY(child<QLabel>("problem")->text().contains("16384"));
        QVERIFY(!child<QPushButton>("export")->isEnabled());
    }

    void aDotInANameIsNoEnding() {
        writeFileAtomically(folder_->filePath("fig2.1.svg"), "old");
        dialog_ = openExportDialog(nullptr, subject_);
        QVERIFY(previewArrives());
        const test::Answers answers({test::Answers::button(QMessageBox::Yes)});
        saveAs("fig2.1");
        QTRY_VERIFY(!dialog_);
        QVERIFY(readFile(folder_->filePath("fig2.1.svg")).startsWith("<?xml"));
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files), QStringList{"fig2.1.svg"});
        QVERIFY(answers.texts().value(0).contains("“fig2.1.svg” already exists"));
    }

    void offersSizesForPrintAndWarnsOfTooSmallOnes() {
        dialog_ = openExportDialog(nullptr, subject_);
        choose("format", "PDF");
        choose("size", "Column");
        QVERIFY(previewArrives());
        QVERIFY(child<QLabel>("note")->text().startsWith("8.5 × "));
        QVERIFY(!child<QLabel>("warning")->isVisible());
        for (int item = 0; item < 4; ++item) {
            QTest::keyClick(child<QComboBox>("size"), Qt::Key_Down);
        }
        child<QDoubleSpinBox>("width")->setValue(3);
        QVERIFY(previewArrives());
        QVERIFY(child<QLabel>("warning")->isVisible() &&
                child<QLabel>("warning")->text().contains("least width"));
        QVERIFY(child<QPushButton>("export")->isEnabled());
    }

    void offersWhatTheSubjectHas() {
        dialog_ = openExportDialog(nullptr, subject_);
        QVERIFY(!child<QComboBox>("output")->isVisible());
        delete dialog_;

        dialog_ = openExportDialog(nullptr, {test::solvedScene({6, 4, 1, 4, 5})});
        choose("format", "GIF");
        choose("output", "The argument");
        QVERIFY(child<QComboBox>("format")->currentText().startsWith("SVG"));
        QVERIFY(previewArrives());
        child<QPushButton>("copy")->menu()->actions().back()->trigger();
        QVERIFY(QApplication::clipboard()->text().contains("\\item[1.] Station 2"));
        saveAs("why");
        QTRY_VERIFY(!dialog_);
        QVERIFY(readFile(folder_->filePath("why.svg")).contains("has no schedule"));

        dialog_ = openExportDialog(nullptr, figures::subjectOf({.map = test::building()}), 0, {},
                                   Output::TimetableCsv);
        QVERIFY(previewArrives());
        saveAs("stops");
        QTRY_VERIFY(!dialog_);
        QVERIFY(readFile(folder_->filePath("stops.csv")).contains("Server room"));
    }

    void aWorksheetsKeyReplacesNothingUnasked() {
        writeFileAtomically(folder_->filePath("week3-answers.pdf"), "old");
        dialog_ = openBatchDialog(nullptr, {1, [this](int) { return subject_; }}, Output::Worksheet);
        QVERIFY(previewArrives());
        const test::Answers answers({test::Answers::button(QMessageBox::Yes)});
        saveAs("week3");
        QTRY_VERIFY(!dialog_);
        QVERIFY(answers.texts().value(0).contains("week3-answers.pdf"));
        for (const char* name : {"week3.pdf", "week3-answers.pdf"}) {
            QVERIFY(readFile(folder_->filePath(name)).startsWith("%PDF"));
        }
    }

    void copies() {
        const QClipboard* clipboard = QApplication::clipboard();
        copyPicture(subject_, CopyAs::Image);
        QCOMPARE(clipboard->image().pixelColor(0, 0), QColor(Qt::white));
        copyPicture(subject_, CopyAs::Svg);
        QCOMPARE(clipboard->mimeData()->data("image/svg+xml"),
                 figures::encode(subject_, {}, figures::Format::Svg));
        dialog_ = openExportDialog(nullptr, subject_);
        QVERIFY(previewArrives());
        child<QPushButton>("copy")->menu()->actions().back()->trigger();
        QVERIFY(clipboard->text().startsWith("\\begin{tikzpicture}"));
        QVERIFY(figures::encode(subject_, {}, figures::Format::Tikz).contains(clipboard->text().toUtf8()));
    }

    void exportsRowsAndCanBeCancelled() {
        const auto rows = [this](int count) {
            return figures::Subjects{count, [this](int) { return subject_; }};
        };
        dialog_ = openBatchDialog(nullptr, rows(3), Output::FileEach);
        QVERIFY(previewArrives());
        saveAs("row");
        QTRY_VERIFY(!dialog_);
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files).size(), 3);

        dialog_ = openBatchDialog(nullptr, rows(20'000), Output::Atlas);
        QVERIFY(previewArrives());
        saveAs("atlas");
        QTRY_VERIFY_WITH_TIMEOUT(child<QProgressBar>()->value() > 0, 60'000);
        QTest::keyClick(dialog_, Qt::Key_Escape);
        QTRY_VERIFY(child<QPushButton>("export")->isEnabled());
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden).size(), 3);
    }

    void redrawsAChartWhateverItsTheme() {
        QChart chart;
        chart.setTitle("a &lt; b");
        auto* counts = new QBarSet("paths");
        *counts << 10 << 1000;
        auto* bars = new QBarSeries;
        bars->append(counts);
        chart.addSeries(bars);
        auto* names = new QBarCategoryAxis;
        names->append({"Basic", "All improvements"});
        auto* values = new QLogValueAxis;
        chart.addAxis(names, Qt::AlignBottom);
        chart.addAxis(values, Qt::AlignLeft);
        bars->attachAxis(names);
        bars->attachAxis(values);
        values->setRange(1, 1000);

        std::vector<int> heights;
        const figures::Figure figure = figures::chartFigure(readChart(chart), {}, {}, figures::Format::Svg);
        for (const figures::Shape& shape : figure.panels.front().drawing.shapes) {
            if (const auto* bar = std::get_if<figures::Box>(&shape)) {
                heights.push_back(qRound(3 * bar->rect.height() / figure.panels.front().axes.unit.height()));
            }
        }
        QCOMPARE(heights, (std::vector{1, 3}));

        const auto exported = [&] {
            const figures::Chart data = readChart(chart);
            const figures::Figure drawn = figures::chartFigure(data, data.title, {}, figures::Format::Svg);
            return figures::encodeFigure(drawn, {}, figures::Format::Svg);
        };
        const QByteArray svg = exported();
        chart.setTheme(QChart::ChartThemeDark);
        QCOMPARE(exported(), svg);
        QVERIFY(svg.contains(">a &lt; b<") && svg.contains(">All improvements<") && svg.contains(">100<"));
    }

    void aDocumentStartsFromItsChosenPictures() {
        const DocumentEntry staged{.instance = {4, 2, 4}, .staging = {.pictures = {{false, false, true}}}};
        dialog_ =
            openBatchDialog(nullptr, figures::subjectsOf(Document{{staged, {{2, 2}}}}), Output::FileEach);
        QVERIFY(previewArrives());
        QCOMPARE(child<QComboBox>("view")->currentText(), "As on the slide");
        const std::vector<figures::Panel>& panels = child<PreviewPane>()->preview().figure->panels;
        QCOMPARE(panels.size(), 1U);
        QVERIFY(panels.front().name.startsWith("The timeline"));
    }
};

PATROL_TEST(DialogTest)
#include "dialog_test.moc"

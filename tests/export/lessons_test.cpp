// Arguments, worksheets and answer keys.
#include "argue/argue.h"
#include "export/tools.h"
#include "figures/export/argument_export.h"
#include "figures/export/worksheet.h"
#include "figures/maps.h"
#include "figures/scenes.h"
#include "support/test.h"

#include <patrol/error.h>

using namespace patrol;
using namespace patrol::figures;

namespace {

QString wordsOf(const Figure& figure) {
    QStringList words;
    for (const Panel& panel : figure.panels) {
        for (const Shape& shape : panel.drawing.shapes) {
            if (const auto* label = std::get_if<Label>(&shape)) {
                words << label->text;
            }
        }
    }
    return words.join(' ');
}

/// One instance of each kind of argument.
std::vector<Instance> arguedInstances() {
    return {{1, 9, 1, 9, 1}, {6, 4, 1, 4, 5}, {9, 5, 2, 3, 5, 7, 8}};
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

    const QTemporaryDir folder_;

    static std::vector<Figure> figuresOf(const Booklet& booklet) {
        std::vector<Figure> all;
        for (std::vector<Band> bands = booklet.more(); !bands.empty(); bands = booklet.more()) {
            for (const Band& band : bands) {
                for (const Band::Placed& placed : band.figures) {
                    all.push_back(placed.figure);
                }
            }
        }
        return all;
    }

private slots:
    void aFigureHoldsEveryStepAndNoPanelsOverlap() {
        for (const Instance& instance : arguedInstances()) {
            const ArgumentExport argued({sceneOf(instance)}, {}, {});
            for (const Medium medium : {Medium::Column, Medium::Page}) {
                const Figure figure = argued.figure(frameOf({.width = widthFor(medium)}, Format::Pdf));
                QVERIFY(figure.isLegible() && figure.printedSize().height() < 23.1 * pixelsPerCm);
                const QString words = wordsOf(figure).remove(' ');
                for (const argue::Step& step : stepsOf(*argue::findArgument(instance), {.english = true})) {
                    QVERIFY2(words.contains(step.number + '.' + QString(step.text).remove(' ')),
                             qPrintable(step.text));
                }
                std::vector<QRectF> taken;
                for (const Panel& panel : figure.panels) {
                    const QRectF own = panel.drawing.bounds().translated(panel.offset);
                    QVERIFY(std::ranges::none_of(taken,
                                                 [&](const QRectF& other) { return other.intersects(own); }));
                    taken.push_back(own);
                }
            }
        }
    }

    void onlyANoHasAnArgument() {
        QVERIFY_THROWS_EXCEPTION(Error, ArgumentExport({test::eightStepScene()}, {}, {}));
        QVERIFY_THROWS_EXCEPTION(Error, ArgumentExport(subjectOf({.map = test::fence()}), {}, {}));
    }

    void aWorksheetShowsEachEntrysPicturesAndNoAnswer() {
        DocumentEntry entry{.instance = {6, 4, 3, 3, 4, 6, 8}, .cycle = cycleOf(test::eightStepScene())};
        Document document{{entry, entry, {.instance = {6, 4, 3, 3, 4, 6, 7}}}};
        document.entries[1].staging = {Staging::Pictures{.graph = false, .timeline = false},
                                       Staging::Overlays{.ranges = {2, 40}}};
        const std::vector<Figure> figures = figuresOf(worksheetOf(subjectsOf(document), {}, {}));
        QCOMPARE(figures.size(), 3U + 1 + 3);
        QVERIFY(wordsOf(figures[3]).contains("range of station 2") && !wordsOf(figures[0]).contains("range"));
        for (const Figure& figure : figures) {
            for (const char* telling : {"cycle", "conflict", "No schedule", "longest gap"}) {
                QVERIFY2(!wordsOf(figure).contains(telling), telling);
            }
        }
    }

    void theKeyHasCyclesArgumentsAndTimetables() {
        if (!test::areInstalled({"pdftotext"})) {
            QSKIP("Poppler is not installed");
        }
        const Document document{{{.instance = {6, 4, 3, 3, 4, 6, 8},
                                  .caption = "First <b>&",
                                  .cycle = cycleOf(test::eightStepScene())},
                                 {.instance = {6, 4, 1, 4, 5}},
                                 {.map = test::fence()},
                                 {.map = test::pipeline(1)}}};
        exportWorksheet(subjectsOf(document), {}, "Week 3",
                        {folder_.filePath("sheet.pdf"), folder_.filePath("key.pdf")});
        const QString sheet = test::textOfPdf(folder_, "sheet.pdf").simplified();
        const QString key = test::textOfPdf(folder_, "key.pdf").simplified();
        for (const char* heading :
             {"Week 3", "1. (6, 4, 3, 3, 4, 6, 8)", "2. (6, 4, 1, 4, 5)", "3. Ring of 5", "4. Line of 7"}) {
            QVERIFY2(sheet.contains(heading) && key.contains(heading), heading);
        }
        QVERIFY(sheet.contains("First <b>&"));
        for (const char* answer : {"(2,1) (3,0) (4,1)", "3 + 3 = 6", "Arrives", "cannot all be kept"}) {
            QVERIFY2(key.contains(answer) && !sheet.contains(answer), answer);
        }
    }

    void aFigureTallerThanAPageGoesOnOverTheNext() {
        Figure tall{.size = {100, 3000}};
        for (int row = 0; row < 30; ++row) {
            tall.panels.push_back(
                {.drawing = {.shapes = {Box{{0, 0, 100, 80}, 0, Qt::black}}}, .offset = {0, 100.0 * row}});
        }
        std::vector<Band> bands(1);
        addFigure(bands, tall);
        QCOMPARE(bands.size(), 30U);
        QVERIFY(std::ranges::all_of(bands,
                                    [](const Band& band) { return 80 < band.height && band.height < 100; }));
    }
};

PATROL_TEST(LessonsTest)
#include "lessons_test.moc"

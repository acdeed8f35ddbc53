// The file formats, read back by Qt and, where they are installed, by outside programs.
#include "figures/scenes.h"
#include "io/files.h"
#include "support/test.h"

#include <patrol/error.h>

#include <QImageReader>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace patrol;
using namespace patrol::figures;

namespace {

constexpr auto awkwardCaption = R"(a<b & 50% of $x_1$ \end #{})";

class Shouting : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char* /*context*/, const char* text, const char* /*comment*/,
                      int /*count*/) const override {
        return QString::fromUtf8(text).toUpper();
    }
};

/// The distances from the left, top, right and bottom edge to the first pixel that is not transparent.
QList<int> clearMargins(const QImage& image) {
    QRect ink;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (qAlpha(image.pixel(x, y)) > 0) {
                ink |= QRect(x, y, 1, 1);
            }
        }
    }
    return {ink.left(), ink.top(), image.width() - 1 - ink.right(), image.height() - 1 - ink.bottom()};
}

bool areInstalled(const QStringList& programs) {
    return std::ranges::none_of(
        programs, [](const QString& name) { return QStandardPaths::findExecutable(name).isEmpty(); });
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

    const QTemporaryDir folder_;
    const Subject subject_{test::eightStepScene(), awkwardCaption};

    /// Standard output, or nothing after a failure.
    std::optional<QString> outputOf(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
        const bool succeeded = process.waitForFinished(120'000) && process.exitCode() == 0;
        return succeeded ? std::optional(QString::fromUtf8(process.readAllStandardOutput())) : std::nullopt;
    }

private slots:
    void svgKeepsTextAsText() {
        Subject named = subject_;
        setStationNames(named.scene, {"]]></text>\x01", "%1"});
        QXmlStreamReader xml(encode(named, {}, Format::Svg));
        QStringList texts;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
                texts << xml.readElementText();
            }
        }
        QVERIFY(!xml.hasError());
        QVERIFY(texts.contains(awkwardCaption) && texts.contains("]]></text>") && texts.contains("%1"));
    }

    void bytesIgnoreLocaleAndLanguage() {
        for (const Scene& scene : test::variedScenes()) {
            for (const Format format : {Format::Svg, Format::Tikz}) {
                const QByteArray plain = encode({scene}, {}, format);
                QVERIFY(!QString::fromUtf8(plain).contains(QRegularExpression(R"(\de-\d|\bnan\b|\binf\b)")));
                Shouting translator;
                QCoreApplication::installTranslator(&translator);
                QLocale::setDefault(QLocale("ar_EG"));
                const QByteArray foreign = encode({scene}, {}, format);
                QLocale::setDefault(QLocale::c());
                QCOMPARE(foreign, plain);
            }
        }
    }

    void isCroppedWithAnEvenMargin() {
        for (const View view : {View::Line, View::Graph, View::Timeline}) {
            const QImage image = QImage::fromData(
                encode({subject_.scene}, {.view = view, .transparent = true, .dpi = 96}, Format::Png));
            for (const int margin : clearMargins(image)) {
                QVERIFY2(std::abs(margin - Figure::margin) <= 1.5, qPrintable(QString::number(margin)));
            }
        }
    }

    void pngHasTheChosenSize() {
        QCOMPARE(QImage::fromData(encode(subject_, {.width = parseWidth("777")}, Format::Png)).width(), 777);
        const QImage image = QImage::fromData(encode(
            subject_, {.blackAndWhite = true, .width = parseWidth("50.8mm"), .dpi = 200}, Format::Png));
        QCOMPARE(image.width(), 400);
        QCOMPARE(qRound(image.dotsPerMeterX() * 0.0254), 200);
        QCOMPARE(image.pixelColor(0, 0), QColor(Qt::white));
        QVERIFY(image.allGray());
        for (const char* bad : {"", "0", "-3", "8,5cm", "3 feet", "1e9"}) {
            QVERIFY_THROWS_EXCEPTION(Error, parseWidth(bad));
        }
    }

    void gifLoopsWithoutAJump() {
        const ExportOptions options{.view = View::Line};
        exportPicture({subject_.scene}, options, folder_.filePath("loop.gif"));
        QImageReader reader(folder_.filePath("loop.gif"));
        QCOMPARE(reader.loopCount(), -1);
        const int frames = reader.imageCount();
        QVERIFY(frames > 8 && frames % 8 == 0);
        // Each decoded frame is nearer to its own moment than to those next to it; so is the last, before the
        // first.
        const Composition composition({subject_.scene}, options, true);
        const auto distance = [&](const QImage& decoded, int frame) {
            Figure figure = composition.still();
            figure.panels.push_back(composition.moving(8.0 * frame / frames).panels.front());
            const QImage drawn = renderImage(figure, {.dpi = 96});
            qint64 sum = 0;
            for (int y = 0; y < drawn.height(); y += 2) {
                for (int x = 0; x < drawn.width(); ++x) {
                    sum += std::abs(qGray(drawn.pixel(x, y)) - qGray(decoded.pixel(x, y)));
                }
            }
            return sum;
        };
        for (int frame = 0; frame < frames; ++frame) {
            const QImage decoded = reader.read();
            if (frame == 0 || frame == frames - 1) {
                QVERIFY(3 * distance(decoded, frame) <
                        std::min(distance(decoded, frame - 1), distance(decoded, frame + 1)));
            }
        }
    }

    void aThirtyStepGifStaysSmall() {
        const Scene scene = sceneOf(zigzagInstance(9, 3), billiardBallCycle(9, 3));
        QCOMPARE(cycleOf(scene).length(), 30);
        QVERIFY(encode({scene}, {}, Format::Gif).size() < 3'000'000);
    }

    void aFailureLeavesTheFileAlone() {
        const QString path = folder_.filePath("kept.png");
        writeFileAtomically(path, "old");
        QVERIFY_THROWS_EXCEPTION(Error, exportPicture(subject_, {.width = parseWidth("16385")}, path));
        QVERIFY_THROWS_EXCEPTION(Error, exportPicture(subject_, {.picture = {.range = 7}}, path));
        QVERIFY_THROWS_EXCEPTION(Error, exportPicture(subject_, {}, folder_.filePath("kept.jpg")));
        QVERIFY_THROWS_EXCEPTION(Error, exportPicture(subject_, {}, folder_.filePath("missing/kept.png")));
        const ExportRun run;
        run.budget.cancellation.cancel();
        QVERIFY_THROWS_EXCEPTION(Stopped, exportPicture(subject_, {}, path, run));
        QCOMPARE(readFile(path), "old");
    }

    void aCancelledAtlasLeavesTheFileAlone() {
        const QString path = folder_.filePath("kept.pdf");
        writeFileAtomically(path, "old");
        ExportRun run;
        run.report = [&run](int done, int) {
            if (done == 20) {
                run.budget.cancellation.cancel();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Stopped, exportAtlas({50, [this](int) { return subject_; }},
                                                      {.view = View::Graph}, {}, path, run));
        QCOMPARE(readFile(path), "old");
    }

    void aWrongCycleIsNeverDrawn() {
        const Instance instance{6, 4, 1, 4, 6};
        QVERIFY(solves(cycleOf(solved({sceneOf(instance, Cycle({{2, 0}, {3, 1}}))}, {}).scene), instance));
        QVERIFY(!conflictOf(test::solvedScene({2, 2, 3, 2, 2})).empty());
    }

    void pdfIsVectorAndTheAtlasLabelsEachRow() {
        if (!areInstalled({"pdftotext", "pdfinfo"})) {
            QSKIP("Poppler is not installed");
        }
        exportPicture(subject_, {.width = parseWidth("5in")}, folder_.filePath("one.pdf"));
        QVERIFY(outputOf("pdftotext", {"one.pdf", "-"}).value_or("").contains(awkwardCaption));
        QVERIFY(
            outputOf("pdfinfo", {"one.pdf"}).value_or("").contains(QRegularExpression("Page size: +360 x")));
        QVERIFY(!readFile(folder_.filePath("one.pdf")).contains("/Subtype /Image"));

        const Subjects rows{30, [](int index) { return Subject{sceneOf({index + 1, 4, 2, inf})}; }};
        exportAtlas(rows, {.view = View::Graph}, awkwardCaption, folder_.filePath("atlas.pdf"));
        const QString text = outputOf("pdftotext", {"atlas.pdf", "-"}).value_or("");
        QVERIFY(text.count('\f') > 1 && text.count(awkwardCaption) == text.count('\f'));
        for (int row = 1; row <= rows.count; ++row) {
            QVERIFY(text.contains(QString("%1. (%1, 4, 2, ∞)").arg(row)));
        }
    }

    void tikzCompilesAloneAndInADocument() {
        if (!areInstalled({"pdflatex", "pdftotext", "kpsewhich"}) || !outputOf("kpsewhich", {"tikz.sty"})) {
            QSKIP("LaTeX with TikZ, or Poppler, is not installed");
        }
        exportPicture(subject_, {.step = 3}, folder_.filePath("alone.tex"));
        QVERIFY(readFile(folder_.filePath("alone.tex")).contains("(4,1) -- (5,2);"));
        QVERIFY(outputOf("pdflatex", {"-interaction=batchmode", "alone.tex"}));
        const QString text = outputOf("pdftotext", {"alone.pdf", "-"}).value_or("");
        QVERIFY(text.contains(awkwardCaption) && text.count('\f') == 1);

        const Scene vast = sceneOf({60'000, 2, 2}, {}, {"Åsa ~^\"", "Ж\n\\par"}).add(ConflictMark{{0, 1}});
        exportPicture({vast}, {.view = View::Timeline}, folder_.filePath("vast.tex"));
        writeFileAtomically(
            folder_.filePath("paper.tex"),
            R"(\documentclass{article}\usepackage{tikz}\begin{document}\input{vast}\input{vast} Afterwards\end{document})");
        QVERIFY(outputOf("pdflatex", {"-interaction=batchmode", "paper.tex"}));
        QVERIFY(outputOf("pdftotext", {"paper.pdf", "-"}).value_or("").contains("Afterwards"));
    }
};

PATROL_TEST(FilesTest)
#include "files_test.moc"

// The file formats, read back by Qt and, where they are installed, by outside programs.
#include "export/tools.h"
#include "figures/scenes.h"
#include "io/files.h"
#include "support/test.h"

#include <patrol/error.h>

#include <QImageReader>
#include <QRegularExpression>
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

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

    const QTemporaryDir folder_;
    const Subject subject_{test::eightStepScene(), awkwardCaption};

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
            const double scale = Composition({subject_.scene}, {.view = view}, Format::Png).still().scale;
            for (const int margin : clearMargins(image)) {
                QVERIFY2(std::abs(margin - scale * Figure::margin) <= 1.5,
                         qPrintable(QString::number(margin)));
            }
        }
    }

    void pngHasTheChosenSize() {
        const QImage inPixels = QImage::fromData(encode(subject_, {.width = parseWidth("777")}, Format::Png));
        QCOMPARE(inPixels.width(), 777);
        QCOMPARE(qRound(inPixels.dotsPerMeterX() * 0.0254), 300);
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
        const Composition composition({subject_.scene}, options, Format::Gif);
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
        QVERIFY_THROWS_EXCEPTION(Stopped, exportBooklet(atlasOf({50, [this](int) { return subject_; }},
                                                                {.view = View::Graph}, {}, run),
                                                        path));
        QCOMPARE(readFile(path), "old");
    }

    void aWrongCycleIsNeverDrawn() {
        const Instance instance{6, 4, 1, 4, 6};
        QVERIFY(solves(cycleOf(solved({sceneOf(instance, Cycle({{2, 0}, {3, 1}}))}, {}).scene), instance));
        QVERIFY(!conflictOf(test::solvedScene({2, 2, 3, 2, 2})).empty());
    }

    void pdfIsVectorAndTheAtlasLabelsEachRow() {
        if (!test::areInstalled({"pdftotext", "pdfinfo"})) {
            QSKIP("Poppler is not installed");
        }
        exportPicture(subject_, {.width = parseWidth("5in")}, folder_.filePath("one.pdf"));
        QVERIFY(test::outputOf(folder_, "pdftotext", {"one.pdf", "-"}).value_or("").contains(awkwardCaption));
        QVERIFY(test::outputOf(folder_, "pdfinfo", {"one.pdf"})
                    .value_or("")
                    .contains(QRegularExpression("Page size: +360 x")));
        QVERIFY(!readFile(folder_.filePath("one.pdf")).contains("/Subtype /Image"));

        const Subjects rows{30, [](int index) { return Subject{sceneOf({index + 1, 4, 2, inf})}; }};
        exportBooklet(atlasOf(rows, {.view = View::Graph}, awkwardCaption), folder_.filePath("atlas.pdf"));
        const QString text = test::outputOf(folder_, "pdftotext", {"atlas.pdf", "-"}).value_or("");
        QVERIFY(text.count('\f') > 1 && text.count(awkwardCaption) == text.count('\f'));
        for (int row = 1; row <= rows.count; ++row) {
            QVERIFY(text.contains(QString("%1. (%1, 4, 2, ∞)").arg(row)));
        }
    }
};

PATROL_TEST(FilesTest)
#include "files_test.moc"

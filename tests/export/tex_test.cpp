// TikZ and LaTeX, compiled by pdflatex in the classes that people use.
#include "export/tools.h"
#include "figures/export/argument_export.h"
#include "figures/export/formats.h"
#include "figures/maps.h"
#include "figures/scenes.h"
#include "io/files.h"
#include "support/test.h"

#include <QRegularExpression>

using namespace patrol;
using namespace patrol::figures;

class TexTest : public QObject {
    Q_OBJECT

    const QTemporaryDir folder_;
    const Subject subject_{test::eightStepScene(), R"(a<b & 50% of $x_1$ \end #{})"};

    /// What went wrong, and all that LaTeX complained of.
    QString complaintsOf(const QString& name) const {
        const bool compiled =
            test::outputOf(folder_, "pdflatex", {"-interaction=batchmode", name}).has_value();
        static const QRegularExpression complaint("^!|Font Warning|^Overfull|^Missing character");
        const QStringList log = QString::fromUtf8(readFile(folder_.filePath(name + ".log"))).split('\n');
        return log.filter(complaint).join('\n') + (compiled ? "" : " It did not compile.");
    }
    QString complaintsOf(const QString& documentClass, const QString& body) const {
        const QString text = "\\documentclass{" + documentClass + "}\\usepackage{tikz}\\begin{document}\n" +
                             body + "\n\\end{document}\n";
        writeFileAtomically(folder_.filePath(documentClass + ".tex"), text.toUtf8());
        return complaintsOf(documentClass);
    }
    QImage rendering(const QString& pdf) const {
        test::outputOf(folder_, "pdftoppm", {"-png", "-gray", "-singlefile", "-r", "400", pdf, "page"});
        return QImage(folder_.filePath("page.png"));
    }
    static double darkness(const QImage& image, const QRect& part) {
        double sum = 0;
        for (int y = part.top(); y <= part.bottom(); ++y) {
            for (int x = part.left(); x <= part.right(); ++x) {
                sum += 1 - qGray(image.pixel(x, y)) / 255.0;
            }
        }
        return sum / (part.width() * part.height());
    }

private slots:
    void initTestCase() {
        if (!test::areInstalled({"pdflatex", "pdftotext", "pdftoppm", "kpsewhich"}) ||
            !test::outputOf(folder_, "kpsewhich", {"tikz.sty", "beamer.cls"})) {
            QSKIP("LaTeX with TikZ and beamer, or Poppler, is not installed");
        }
    }

    void compilesAlone() {
        exportPicture(subject_, {.step = 3}, folder_.filePath("alone.tex"));
        QVERIFY(readFile(folder_.filePath("alone.tex")).contains("(4,1) -- (5,2);"));
        QCOMPARE(complaintsOf("alone"), "");
        const QString text = test::textOfPdf(folder_, "alone.pdf");
        QVERIFY2(text.contains(subject_.caption) && text.count('\f') == 1, qPrintable(text));
    }

    void anArticleTakesTheDefaultWithoutComplaint() {
        exportPicture(subject_, {}, folder_.filePath("usual.tex"));
        Scene vast = sceneOf({60'000, 2, 2}, {}, {"Åsa ~^\"|", "Ж\n\\par"});
        exportPicture({vast.add(ConflictMark{{0, 1}})}, {.view = View::Timeline},
                      folder_.filePath("vast.tex"));
        QCOMPARE(complaintsOf("article", "\\input{usual}\n\n\\input{vast}\n\n\\input{vast}\n\nAfterwards"),
                 "");
        QVERIFY(test::textOfPdf(folder_, "article.pdf").contains("Afterwards"));
    }

    void aBeamerFrameTakesPastedText() {
        const ExportOptions options{.width = widthFor(Medium::Slide)};
        const Figure figure = Composition(subject_, options, Format::Tikz).figure();
        const auto frame = [](const QString& body) {
            return "\\begin{frame}{Title}\n" + body + "\\end{frame}\n";
        };
        const QString wholeFile =
            QString::fromUtf8(encode(subject_, {.view = View::Line, .width = options.width}, Format::Tikz));
        QCOMPARE(complaintsOf("beamer", frame(toTikzPicture(figure, figure.scale)) + frame(wholeFile)), "");
        QCOMPARE(test::textOfPdf(folder_, "beamer.pdf").count(subject_.caption), 2);
    }

    void anArgumentIsLatexAndAMapIsTikz() {
        exportArgument({sceneOf({6, 4, 1, 4, 5}, {}, {"#1 & $", "", "Ж"})}, {}, folder_.filePath("why.tex"));
        QCOMPARE(complaintsOf("why"), "");
        QVERIFY(test::textOfPdf(folder_, "why.pdf").simplified().contains("3 + 3 = 6"));
        exportPicture(subjectOf({.map = test::fence()}), {}, folder_.filePath("ring.tex"));
        QCOMPARE(complaintsOf("article", "\\input{why}\n\n\\input{ring}"), "");
    }

    void aVeryLongPathFitsInTex() {
        std::vector<Position> path(100'001);
        for (int step = 0; step < std::ssize(path); ++step) {
            path[step] = {2 + step % 2, step % 2};
        }
        const Style style = exportStyle(false);
        const auto picture = makePicture(View::Timeline, sceneOfPath({2, 2, 2, 2}, path), style, {500, 150},
                                         {.forFile = true});
        const Figure figure{{{{}, picture->still(), picture->axes()}}, picture->size(), {}, style};
        writeFileAtomically(folder_.filePath("long.tex"), toTikz(figure, 1));
        QCOMPARE(complaintsOf("long"), "");
    }

    /// The two differ in their fonts, so the labels are left out.
    void looksLikeThePdfAtAnySize() {
        Figure figure = Composition(subject_, {}, Format::Tikz).figure();
        for (Panel& panel : figure.panels) {
            std::erase_if(panel.drawing.shapes,
                          [](const Shape& shape) { return std::holds_alternative<Label>(shape); });
        }
        // Whole points, as a PDF's page is.
        figure.size = (figure.size / 8).toSize() * 8;
        constexpr double scale = 0.5;
        writeFileAtomically(folder_.filePath("same.tex"), toTikz(figure, scale));
        writeFileAtomically(folder_.filePath("painted.pdf"), toPdf(figure, scale));
        QCOMPARE(complaintsOf("same"), "");
        const QImage tikz = rendering("same.pdf");
        const QImage pdf = rendering("painted.pdf");
        QVERIFY(std::abs(tikz.width() - pdf.width()) <= 1 && std::abs(tikz.height() - pdf.height()) <= 1);
        QVERIFY(darkness(pdf, pdf.rect()) > 0.02);
        constexpr int tile = 24;
        double worst = 0;
        for (int y = 0; y + tile < pdf.height(); y += tile) {
            for (int x = 0; x + tile < pdf.width(); x += tile) {
                const QRect part(x, y, tile, tile);
                worst = std::max(worst, std::abs(darkness(tikz, part) - darkness(pdf, part)));
            }
        }
        QVERIFY2(worst < 0.04, qPrintable(QString::number(worst)));
    }
};

PATROL_TEST(TexTest)
#include "tex_test.moc"

// Sizes in print, measured in the SVG as a typesetter would.
#include "figures/export/chart.h"
#include "figures/inspect.h"
#include "figures/scenes.h"
#include "support/test.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace patrol;
using namespace patrol::figures;

namespace {

struct Printed {
    QSizeF cm;
    double text = 1000; ///< The smallest, in points.
    double line = 1000;
    QString warning;

    bool isLegible() const { return text >= 6 && line >= 0.25; }
};

Printed measureSvg(const QByteArray& svg) {
    Printed printed;
    double points = 0;
    for (QXmlStreamReader xml(svg); !xml.atEnd(); xml.readNext()) {
        const QXmlStreamAttributes given = xml.attributes();
        if (given.hasAttribute("viewBox")) {
            printed.cm =
                QSizeF(given.value("width").toDouble(), given.value("height").toDouble()) * 2.54 / 96;
            points = 0.75 * given.value("width").toDouble() / given.value("viewBox").split(' ')[2].toDouble();
        }
        for (const auto& [name, least] :
             {std::pair{"font-size", &printed.text}, {"stroke-width", &printed.line}}) {
            if (given.hasAttribute(name)) {
                *least = std::min(*least, points * given.value(name).toDouble());
            }
        }
    }
    return printed;
}

Printed printedAt(const Scene& scene, const QString& width, std::optional<View> view = {}) {
    QString warning;
    Printed printed = measureSvg(
        encode({scene, "A caption that is long enough to need a second line in a column"},
               {.view = view, .width = width.isEmpty() ? std::nullopt : std::optional(parseWidth(width))},
               Format::Svg, {.warn = [&warning](const QString& text) { warning = text; }}));
    printed.warning = warning;
    return printed;
}

Scene longScene() {
    static const Scene scene = test::solvedScene({108, 38, 14, 8, 4, 4, 5, 8, 8, 10, 12, 34});
    return scene;
}

} // namespace

class PrintTest : public QObject {
    Q_OBJECT

private slots:
    void isLegibleAtJournalWidths() {
        for (const Scene& scene : {test::eightStepScene(), longScene(), test::solvedScene({2, 2, 3, 2, 2})}) {
            for (const double cm : {8.5, 12.0, 17.0}) {
                const Printed printed = printedAt(scene, QString::number(cm) + "cm");
                QCOMPARE(printed.warning, "");
                QVERIFY(printed.isLegible());
                QVERIFY(std::abs(printed.cm.width() - cm) < 0.01);
            }
        }
    }

    void theDefaultFitsAnArticleAndASlideItsFrame() {
        for (const Scene& scene : {test::eightStepScene(), longScene()}) {
            const Printed printed = printedAt(scene, "");
            QVERIFY(printed.isLegible() && printed.cm.width() <= 345 / 72.27 * 2.54);
        }
        QVERIFY(printedAt(test::eightStepScene(), "").cm.height() < 12);
        for (const std::optional<View> view : {std::optional<View>(), {View::Graph}, {View::Timeline}}) {
            const Printed slide = printedAt(test::eightStepScene(), "wide-slide", view);
            QVERIFY2(slide.isLegible() && slide.cm.width() <= 14 && slide.cm.height() <= 7.51,
                     qPrintable(slide.warning));
        }
        QVERIFY(printedAt(longScene(), "slide").warning.contains("tall"));
    }

    void warnsExactlyWhenIllegibleAndNamesAWidthThatWorks() {
        const QRegularExpression named(R"(least width is (\d+\.\d) cm)");
        for (const Scene& scene : test::variedScenes()) {
            const Printed narrow = printedAt(scene, "2cm");
            QVERIFY(!narrow.isLegible());
            const double least = named.match(narrow.warning).captured(1).toDouble();
            const Printed enough = printedAt(scene, QString::number(least) + "cm");
            QVERIFY(enough.isLegible() && enough.warning.isEmpty());
            const Printed less = printedAt(scene, QString::number(least - 0.2) + "cm");
            QVERIFY(!less.isLegible() && named.match(less.warning).captured(1).toDouble() == least);
        }
    }

    void theDefaultGrowsRatherThanBecomeIllegible() {
        const Printed printed = printedAt(test::widestScene(), "");
        QVERIFY(printed.isLegible() && printed.warning.contains("least width"));
    }

    void aLongTimelineWrapsIntoRowsOfOneScale() {
        const Figure figure =
            Composition({longScene()}, {.view = View::Timeline, .width = widthFor(Medium::Column)},
                        Format::Pdf)
                .figure();
        QVERIFY(figure.panels.size() > 1);
        double bottom = 0;
        for (const Panel& row : figure.panels) {
            const QSizeF difference = row.axes.unit - figure.panels.front().axes.unit;
            QVERIFY(std::abs(difference.width()) < 0.01 && std::abs(difference.height()) < 0.01);
            const QRectF extent = row.drawing.bounds().translated(row.offset);
            QVERIFY(extent.top() > bottom);
            bottom = extent.bottom();
        }
    }

    void aChartIsLaidOutForItsWidthToo() {
        Chart chart{.across = {"m", 0, 10}, .up = {"instances", 0, 1000}};
        chart.across.chooseTicks();
        chart.up.chooseTicks();
        chart.series = {{.name = "The first series", .points = QList{QPointF(0, 0), QPointF(10, 900)}},
                        {.name = "And the second one", .points = QList{QPointF(0, 0), QPointF(10, 500)}}};
        const ExportOptions options{.width = widthFor(Medium::Column)};
        const Printed printed =
            measureSvg(encodeFigure(chartFigure(chart, {}, options, Format::Svg), options, Format::Svg));
        QVERIFY(printed.isLegible() && std::abs(printed.cm.width() - 8.5) < 0.01);
    }

    void theValuesOfNarrowBarsStayWholeAndApart() {
        Chart chart{.across = {{}, 0.5, 4.5}, .up = {{}, 0, 2}};
        chart.series = {{.kind = ChartSeries::Kind::UprightBars,
                         .points = QList{QPointF(1, 1), QPointF(2, 1), QPointF(3, 0), QPointF(4, 0)},
                         .barWidth = 0.5,
                         .labels = {"0.000875", "0.000874–0.001", "whichever", "whichever"}}};
        for (const double width : {120, 160, 400}) {
            const Drawing drawing = chartPanel(chart, exportStyle(false), {width, 160}).drawing;
            QCOMPARE(test::overlapIn(drawing), QString());
            QVERIFY(test::textsIn(drawing).contains("0.000875"));
        }
    }
};

PATROL_TEST(PrintTest)
#include "print_test.moc"

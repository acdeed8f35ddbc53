// Maps in every format, their timetables, and the chart of speeds.
#include "explorer/verdict/speed_chart.h"
#include "export/tools.h"
#include "figures/export/export.h"
#include "figures/export/timetable_pages.h"
#include "figures/maps.h"
#include "io/files.h"
#include "support/test.h"

#include <patrol/error.h>
#include <patrol/map_file.h>

#include <QBuffer>
#include <QImageReader>
#include <QRegularExpression>

using namespace patrol;
using namespace patrol::figures;

class MapsTest : public QObject {
    Q_OBJECT

    const QTemporaryDir folder_;
    /// One robot must go 12 in time 4; two have a station each.
    const Map pair_{.places = {test::stationAt("Gate", 4, 0), test::stationAt("Dock", 4, 6)}, .robots = 1};

private slots:
    void everyFormOfMapIsLegibleInPrint() {
        for (const Map& map : {test::pipeline(), test::pipeline(1), test::fence(3), test::building()}) {
            const Subject subject = solved(subjectOf({.map = map}), {});
            for (const std::optional<Width> width : {std::optional<Width>(), {widthFor(Medium::Column)}}) {
                const Figure figure = Composition(subject, {.width = width}, Format::Pdf).figure();
                QCOMPARE(warningFor(figure, {.width = width}, Format::Pdf), "");
                QVERIFY(figure.panels.size() >= 2);
            }
        }
        QVERIFY_THROWS_EXCEPTION(
            Error, encode(subjectOf({.map = test::building()}), {.view = View::Graph}, Format::Svg));
    }

    void popplerFindsNoFaultInAMapsPdf() {
        if (!test::areInstalled({"pdftoppm"})) {
            QSKIP("Poppler is not installed");
        }
        exportPicture(subjectOf({.map = test::pipeline()}), {}, folder_.filePath("map.pdf"));
        QProcess reader;
        reader.start("pdftoppm", {"-r", "10", folder_.filePath("map.pdf")});
        QVERIFY(reader.waitForFinished(120'000) && !reader.readAllStandardOutput().isEmpty());
        QVERIFY(!reader.readAllStandardError().contains("Syntax"));
    }

    void oneChoiceServesADocumentOfInstancesAndMaps() {
        Document document{{{.instance = {2, 2}}, {.map = test::building()}}};
        const ExportOptions options{.view = View::Graph, .picture = {.stepNumbers = true}};
        exportEach(subjectsOf(document), options, {}, folder_.filePath("each.svg"));
        QVERIFY(readFile(folder_.filePath("each-2_map.svg")).contains(">Vault<"));
        QVERIFY(!firstPage(atlasOf(subjectsOf(document), options, {}), 100).isNull());

        document.entries[1].map->roads.clear();
        try {
            firstPage(atlasOf(subjectsOf(document), options, {}), 100);
            QFAIL("A map without roads was drawn");
        } catch (const Error& error) {
            QVERIFY2(error.message().startsWith("number 2: "), qPrintable(error.message()));
        }
    }

    void aGifLastsOnePeriod() {
        const Subject subject = solved(subjectOf({.map = test::fence()}), {});
        const ExportOptions options{.view = View::Line, .width = parseWidth("120")};
        const Composition composition(subject, options, Format::Gif);
        const auto at = [&](double steps) {
            return encodeFigure(composition.moving(steps), {}, Format::Svg);
        };
        QCOMPARE(at(composition.steps() + 0.37), at(0.37));
        QVERIFY(at(composition.steps() / 3.0) != at(0));
        QBuffer gif;
        gif.setData(encode(subject, options, Format::Gif));
        QCOMPARE(QImageReader(&gif).imageCount(), 10 * composition.steps());
    }

    void theTimetableHasEveryStop() {
        const Subject subject = solved(subjectOf({.map = test::building()}), {});
        exportTimetable(subject, {}, folder_.filePath("stops.csv"));
        QCOMPARE(readTimetable(folder_.filePath("stops.csv"), *subject.map).timetable, subject.timetable);
        QVERIFY_THROWS_EXCEPTION(Error,
                                 exportTimetable(subjectOf({.map = pair_}), {}, folder_.filePath("no.csv")));
        if (!test::areInstalled({"pdftotext"})) {
            QSKIP("Poppler is not installed");
        }
        // Forty rounds, so that the table needs a second page.
        Subject walked = subjectOf({.map = pair_});
        walked.map->speed = 3;
        walked.timetable = {Decimal(160), {{}}};
        for (int stop = 0; stop < 80; ++stop) {
            walked.timetable.routes[0].push_back({stop % 2, Decimal(2 * stop), Decimal(2 * stop)});
        }
        walked.scene = sceneOf(*walked.map, walked.timetable);
        exportTimetable(walked, {}, folder_.filePath("stops.pdf"));
        const QString text = test::textOfPdf(folder_, "stops.pdf");
        QVERIFY(text.count('\f') > 1 && text.count("Arrives") == text.count('\f'));
        for (int stop = 0; stop < 80; ++stop) {
            QVERIFY(text.contains(QRegularExpression(
                QString("%1 +%2 +%2\\b").arg(stop % 2 == 0 ? "Gate" : "Dock").arg(2 * stop))));
        }
    }

    void speedsAreRoundedAgainstTheirClaims() {
        const FleetSpeeds speeds = fleetSpeedsOf(pair_, std::chrono::seconds(60));
        QCOMPARE(speeds.size(), 4U);
        QCOMPARE(speedText(speeds[0], true), "3");
        QCOMPARE(speedText(speeds[1], true), "any");
        QCOMPARE(speedText({Decimal::nearest(1.2301), Decimal::nearest(1.23)}, true), "1.24");
        QCOMPARE(speedText({Decimal::nearest(1.2301), Decimal::nearest(0.9999)}, true), "0.999–1.24");
    }

    void aTieIsNotShownAsTooSlow() {
        using test::stationAt;
        const Map ring{.shape = Map::Shape::Ring,
                       .places = {stationAt("A", 6, 0), stationAt("B", 4, 1.5), stationAt("C", 6, 3),
                                  stationAt("D", 5, 10), stationAt("E", 4, 11), stationAt("F", 5, 12.5)},
                       .ringLength = 20};
        QCOMPARE(plan(ring).feasibility, Feasibility::Feasible);
        const Budget budget;
        const FleetSpeeds speeds =
            fleetSpeedsOf(ring, std::chrono::seconds(60), budget, [&](const FleetSpeeds& known) {
                if (known.size() > 2 && known[1].shown() == 1) {
                    budget.cancellation.cancel();
                }
            });
        QCOMPARE(speedText(speeds[1], true), "1");
    }

    void theChartWorksInSightAndAClickChoosesABar() {
        verdict::SpeedChart chart;
        std::optional<std::pair<int, Decimal>> chosen;
        connect(&chart, &verdict::SpeedChart::chosen, this,
                [&](int robots, Decimal speed) { chosen = {robots, speed}; });
        chart.setMap(pair_);
        QVERIFY(!chart.isWorking());
        chart.show();
        QTRY_VERIFY_WITH_TIMEOUT(chart.speeds().size() == 4 && !chart.isWorking(), 60'000);
        chart.grab();
        QTest::mouseClick(&chart, Qt::LeftButton, {}, {chart.width() / 5, chart.height() / 2});
        QVERIFY(chosen == std::pair(1, Decimal(3)));
        QTest::keyClick(&chart, Qt::Key_Right);
        QTest::keyClick(&chart, Qt::Key_Return);
        QVERIFY(chosen == std::pair(2, Decimal(1)));

        Map changed = pair_;
        changed.speed = 3;
        chart.setMap(changed);
        QVERIFY(!chart.isWorking() && chart.speeds().size() == 4);
        changed.places[1].position = 8;
        chart.setMap(changed);
        QVERIFY(chart.speeds().empty());
        QTRY_VERIFY_WITH_TIMEOUT(!chart.isWorking(), 60'000);
        QCOMPARE(speedText(chart.speeds().front(), true), "4");
    }
};

PATROL_TEST(MapsTest)
#include "maps_test.moc"

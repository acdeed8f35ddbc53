// Uneven lines, rings and free maps in the three pictures.
#include "figures/export/export.h"
#include "figures/graph_ground.h"
#include "figures/inspect.h"
#include "figures/line_picture.h"
#include "figures/maps.h"
#include "figures/timeline_picture.h"
#include "support/test.h"

#include <QImage>
#include <QLineF>
#include <QPainter>

#include <set>

using namespace patrol;
using namespace patrol::figures;

class MapPictureTest : public QObject {
    Q_OBJECT

    const Style style_ = exportStyle(false);

    static bool isNear(QPointF one, QPointF other, double error = 1e-6) {
        return QLineF(one, other).length() < error;
    }

private slots:
    void nothingIsClippedOrOverlaps() {
        QStringList faults;
        for (std::size_t index = 0; index < test::variedMapScenes().size(); ++index) {
            const Scene& scene = test::variedMapScenes()[index];
            for (const View view : {View::Line, View::Graph, View::Timeline}) {
                const QSizeF pane =
                    view == View::Line ? QSizeF(800, scene.form == Form::Line ? 140 : 230) : QSizeF(330, 280);
                for (const QSizeF size : {minimumSize(view, scene, style_), naturalSize(view, scene, style_),
                                          pane, QSizeF(3840, 2160)}) {
                    const QString fault = hasView(view, scene)
                                              ? test::layoutFault(*makePicture(view, scene, style_, size))
                                              : QString();
                    if (!fault.isEmpty()) {
                        faults << QString("scene %1, view %2, %3 wide: %4")
                                      .arg(index)
                                      .arg(static_cast<int>(view))
                                      .arg(size.width())
                                      .arg(fault);
                    }
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void survivesHalfDrawnMapsAndNoRoom() {
        std::vector<Scene> scenes = test::variedMapScenes();
        for (const Map::Shape shape : {Map::Shape::Line, Map::Shape::Ring, Map::Shape::Free}) {
            scenes.push_back(sceneOf(Map{.shape = shape}));
            scenes.push_back(sceneOf(Map{.shape = shape, .places = {{"Hall"}}, .ringLength = 1}));
            scenes.push_back(sceneOf(Map{shape,
                                         {{"A", 0}, {"A", -1}, {"", Decimal::infinite(), 9}},
                                         {{0, 0, 1}, {0, 7, 1}, {0, 1, 0}},
                                         2,
                                         2,
                                         0},
                                     test::circling(true), {0, 9}));
        }
        for (const Scene& scene : scenes) {
            for (const View view : {View::Line, View::Graph, View::Timeline}) {
                for (const QSizeF size : {QSizeF(0, 0), naturalSize(view, scene, style_)}) {
                    const auto picture =
                        makePicture(view, scene, style_, size, {.property = 400, .range = 0});
                    Drawing drawing = picture->still();
                    drawing.append(picture->moving(-3.5, {0, Position{1, 0}, 9999}));
                    QVERIFY(std::isfinite(drawing.bounds().width() + drawing.bounds().height() +
                                          picture->focus(1).x()));
                    picture->toolTip({size.width() / 2, size.height() / 2});
                }
            }
        }
    }

    void gapsAreThoseOfTheExactChecker() {
        Map twinned = test::fence(1);
        twinned.places.insert(twinned.places.end(),
                              {test::stationAt("Zero", 12, 0), test::stationAt("Twenty", 12, 20)});
        for (const Map& map : {test::pipeline(), test::pipeline(3), test::fence(), twinned, test::building(),
                               test::building(3)}) {
            const SpeedBracket bracket = slowestSpeed(map, 0.05);
            const Timetable& timetable = bracket.timetable;
            const Route route(sceneOf(map, timetable));
            const std::vector<PlaceIndex> stations = map.stations();
            for (Station station = 0; station < std::ssize(stations); ++station) {
                const double exact = longestWaits(map, timetable)[stations[station]]->length.toDouble();
                QVERIFY(std::abs(route.gapOf(station)->length() - exact) < 1e-9);
                QVERIFY(route.lateWaits(station).empty());
            }
            const QPolygonF course = route.course(Robot::X, {0, route.duration()});
            for (qsizetype index = 1; index < course.size() && map.shape != Map::Shape::Free; ++index) {
                const QPointF move = course[index] - course[index - 1];
                QVERIFY(std::abs(move.y()) <= move.x() * bracket.speed.toDouble() * 1.001 + 1e-9);
            }
        }
    }

    void robotsKeepGoingRoundARing() {
        for (const bool forwards : {true, false}) {
            const Scene scene = sceneOf(test::fence(1), test::circling(forwards));
            const Route route(scene);
            for (const double time : {0.0, 0.5, 7.0, 18.0, 19.9}) {
                QVERIFY(std::abs(std::remainder(route.place(Robot::X, time) - (forwards ? time : -time),
                                                20)) < 1e-9);
            }
            const LinePicture ring(scene, style_, {700, 300});
            const QPointF robot = test::shapesIn<Box>(ring.moving(18)).back().rect.center();
            QVERIFY(isNear(ring.toMap(robot), {forwards ? 18.0 : 2.0, 0}));
        }
    }

    void aTrackThatLeavesTheTimelineComesInAgain() {
        Timetable timetable = test::circling(true);
        for (Stop& stop : timetable.routes.front()) {
            stop.leave = stop.arrive = stop.arrive + Time(3);
        }
        const TimelinePicture timeline(sceneOf(test::fence(1), timetable), style_, {500, 400});
        std::vector<Polyline> pieces = test::shapesIn<Polyline>(timeline.still());
        std::erase_if(pieces, [this](const Polyline& line) { return line.stroke.colour != style_.robotX; });
        QCOMPARE(pieces.size(), 2U);
        QVERIFY(std::abs(timeline.timeAt(pieces[0].points.back()) - 3) < 1e-6);
        QVERIFY(pieces[0].points.back().y() < timeline.pointOf(0, 4).y());
        QVERIFY(pieces[1].points.front().y() > timeline.pointOf(0, 0).y());
    }

    void theAreaHoldsJustTheValidPositions() {
        for (const Map& map : {test::pipeline(), test::fence()}) {
            const GraphPicture graph(sceneOf(map), style_, {600, 600});
            QImage image(600, 600, QImage::Format_RGB32);
            QPainter painter(&image);
            graph.still().paint(painter);
            const double length = graph.grid().places.to;
            int valid = 0;
            for (double x = 0.37; x < length; x += 1) {
                for (double y = 0.83; y < x - 0.2; y += 1) {
                    double slack = noLimit;
                    for (const Site& station : graph.scene().stations) {
                        const auto way = [&](double place) {
                            const double straight = std::abs(place - station.place.x());
                            return map.shape == Map::Shape::Ring ? std::min(straight, length - straight)
                                                                 : straight;
                        };
                        slack = std::min(slack, station.limit / 2 - std::min(way(x), way(y)));
                    }
                    const QPointF point = graph.grid().ofPlaces(x, y);
                    const QColor colour = image.pixelColor(point.toPoint());
                    if (std::abs(slack) > 0.15) {
                        valid += int{slack > 0};
                        QCOMPARE(colour.green() > colour.red() + 10, slack > 0);
                        QCOMPARE(graph.toolTip(point).contains("Valid"), slack > 0);
                    }
                }
            }
            QVERIFY(valid > 10);
        }
    }

    void theScheduleIsAClosedCurve() {
        const GraphPicture graph(test::plannedScene(test::pipeline()), style_, {400, 400},
                                 {.animated = false});
        std::vector<Polyline> curves = test::shapesIn<Polyline>(graph.still());
        std::erase_if(curves, [this](const Polyline& line) { return line.stroke.colour != style_.route; });
        QCOMPARE(curves.size(), 1U);
        QVERIFY(isNear(curves[0].points.front(), curves[0].points.back(), 0.2));
        QVERIFY(!hasView(View::Graph, sceneOf(test::pipeline(3))) &&
                !hasView(View::Graph, sceneOf(test::building())));
    }

    void findsSitesRoadsAndPlaces() {
        for (const Map& map : {test::pipeline(), test::fence(), test::building()}) {
            const Scene scene = sceneOf(map);
            const LinePicture picture(scene, style_, {800, 400}, {.editable = true});
            for (SiteIndex site = 0; site < map.placeCount(); ++site) {
                QCOMPARE(scene.site(site).name, map.places[placesOfSites(map)[site]].name);
                QCOMPARE(picture.siteAt(picture.centreOf(site)), site);
                QVERIFY(
                    isNear(picture.toMap(picture.toPicture(scene.site(site).place)), scene.site(site).place));
            }
            for (int road = 0; road < std::ssize(scene.roads); ++road) {
                QCOMPARE(picture.roadAt(0.7 * picture.centreOf(scene.roads[road].from) +
                                        0.3 * picture.centreOf(scene.roads[road].to)),
                         road);
            }
            QVERIFY(!picture.siteAt({1, 399}) && !picture.roadAt({1, 399}));
        }
    }

    void aRouteIsShownWhole() {
        const Scene scene = test::plannedScene(test::building());
        const LinePicture picture(Scene(scene).add(RouteMark{Robot::Y}), style_, {600, 500});
        std::set<SiteIndex> passed;
        for (const Polyline& line : test::shapesIn<Polyline>(picture.still())) {
            QVERIFY(line.stroke.colour != style_.robotX);
            for (const QPointF end : line.stroke.colour == style_.robotY ? line.points : QPolygonF()) {
                passed.insert(*picture.siteAt(end));
            }
        }
        std::set<SiteIndex> halted;
        std::ranges::transform(scene.tracks[1].halts, std::inserter(halted, halted.end()), &Halt::site);
        QVERIFY(halted.size() > 1);
        QCOMPARE(passed, halted);
    }

    void aFixedFrameHoldsThePictureStill() {
        for (const Map& map : {test::pipeline(), test::building()}) {
            Scene scene = sceneOf(map);
            const LinePicture before(scene, style_, {800, 400});
            scene.stations.back().place += QPointF(50, 0);
            const LinePicture after(scene, style_, {800, 400}, {.frame = before.frame()});
            QVERIFY(isNear(after.toPicture({3, 1}), before.toPicture({3, 1})));
        }
    }

    void aLayoutHeedsLengthsAndKeepsCoordinates() {
        Map map = laidOut(test::building());
        QCOMPARE(map, laidOut(test::building()));
        const auto lineOf = [&](const Road& road) {
            const Coordinates from = *map.places[road.from].coordinates;
            const Coordinates to = *map.places[road.to].coordinates;
            return QLineF(from.x, from.y, to.x, to.y);
        };
        for (const Road& road : map.roads) {
            QVERIFY(std::abs(lineOf(road).length() / road.length.toDouble() - 1) < 0.35);
            for (const Road& other : map.roads) {
                const bool meet = std::set{road.from, road.to, other.from, other.to}.size() < 4;
                QVERIFY(meet || lineOf(road).intersects(lineOf(other)) != QLineF::BoundedIntersection);
            }
        }
        Map partly = test::town(4, 1);
        partly.places[5].coordinates.reset();
        map = laidOut(partly);
        QCOMPARE(map.places[6], partly.places[6]);
        QVERIFY(isNear({map.places[5].coordinates->x, map.places[5].coordinates->y}, {1, 1}, 0.2));
    }

    void aWaitIsNeverRoundedOntoItsLimit() {
        const PictureOptions english{.forFile = true};
        QCOMPARE(figureAgainst(12.50004, 12.5, english), "12.50004");
        QCOMPARE(figureAgainst(12.4999, 12.5, english), "12.4999");
        QCOMPARE(figureAgainst(0.1 + 0.2, 0.3, english), "0.3");
        QCOMPARE(figureAgainst(7.123456, 12.5, english), "7.12");
    }
};

PATROL_TEST(MapPictureTest)
#include "map_test.moc"

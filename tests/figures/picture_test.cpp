// Layout, hit testing and meaning of the three pictures.
#include "figures/graph_picture.h"
#include "figures/inspect.h"
#include "figures/line_picture.h"
#include "figures/scenes.h"
#include "figures/timeline_picture.h"
#include "support/test.h"

using namespace patrol;
using namespace patrol::figures;

using test::layoutFault;
using test::shapesIn;
using test::textsIn;

class PictureTest : public QObject {
    Q_OBJECT

    const Style style_ = exportStyle(false);

private slots:
    void nothingIsClippedOrOverlaps() {
        for (const Scene& scene : test::variedScenes()) {
            for (const View view : {View::Line, View::Graph, View::Timeline}) {
                for (const bool numbers : {false, true}) {
                    const PictureOptions options{.editable = !numbers, .stepNumbers = numbers};
                    const QSizeF small = view == View::Line ? QSizeF(700, 120) : QSizeF(330, 260);
                    for (const QSizeF size :
                         {minimumSize(view, scene, style_, options),
                          naturalSize(view, scene, style_, options), small, QSizeF(3840, 2160)}) {
                        const QString fault = layoutFault(*makePicture(view, scene, style_, size, options));
                        QVERIFY2(fault.isEmpty(), qPrintable(QString("%1, view %2, numbers %3, %4 wide: %5")
                                                                 .arg(toText(*scene.instance))
                                                                 .arg(static_cast<int>(view))
                                                                 .arg(numbers)
                                                                 .arg(size.width())
                                                                 .arg(fault)));
                    }
                }
            }
        }
    }

    void theMinimumSizeLeavesNoStationOut() {
        const Scene scene = test::widestScene();
        for (const View view : {View::Line, View::Graph, View::Timeline}) {
            const QStringList texts =
                textsIn(makePicture(view, scene, style_, minimumSize(view, scene, style_))->still());
            for (Station station = 0; station <= scene.instance->m(); ++station) {
                QVERIFY(texts.contains(QString::number(station)));
            }
        }
    }

    void survivesNoRoomAndStaleHighlights() {
        for (Scene scene : test::variedScenes()) {
            scene.add(AlarmMark{40})
                .add(RangeMark{40})
                .add(ConflictMark{{40}})
                .add(DistanceMark{0, 40})
                .add(WaitMark{40, {0, 1}});
            for (const View view : {View::Line, View::Graph, View::Timeline}) {
                const auto picture = makePicture(view, scene, style_, {0, 0}, {.property = 40, .range = -1});
                Drawing drawing = picture->still();
                drawing.append(picture->moving(-3.5, {40, Position{40, 39}, 9999}));
                QVERIFY(std::isfinite(drawing.bounds().width() + drawing.bounds().height()));
            }
        }
    }

    void ringsShowTheTimeLeft() {
        const LinePicture line(test::eightStepScene(), style_, {700, 120});
        std::vector<int> left;
        for (const Arc& ring : shapesIn<Arc>(line.moving(3))) {
            left.push_back(
                qRound(ring.share * line.scene().stations[*line.hitTest(ring.centre).station].limit));
        }
        QCOMPARE(left, (std::vector{4, 3, 3, 1, 3, 6, 1}));
    }

    void retracedEdgesLieSideBySide() {
        const GraphPicture graph(test::eightStepScene(), style_, {400, 400}, {.animated = false});
        std::vector<Arrow> arrows = shapesIn<Arrow>(graph.still());
        arrows.pop_back(); // The key's.
        QCOMPARE(arrows.size(), 8U);
        for (const Arrow& arrow : arrows) {
            QVERIFY(isOneStep(*graph.hitTest(arrow.from).position, *graph.hitTest(arrow.to).position));
            QVERIFY(2 * arrow.aside > arrow.stroke.width);
        }
    }

    void numbersEveryStep() {
        const Scene scene = test::solvedScene({28, 8, 2, 3, 8, 6, 8, 10, 28});
        const PictureOptions options{.stepNumbers = true};
        const GraphPicture graph(scene, style_, GraphPicture::naturalSize(scene, style_, options), options);
        int numbered = 0;
        for (const Label& label : shapesIn<Label>(graph.still())) {
            if (const std::optional<Position> position = graph.hitTest(label.anchor).position;
                position && position->x > 0 && label.colour == style_.ink && label.face == Face::Regular) {
                for (const QString& number : label.text.split(' ')) {
                    QCOMPARE(cycleOf(scene).at(number.toInt()), *position);
                    ++numbered;
                }
            }
        }
        QCOMPARE(numbered, cycleOf(scene).length());
    }

    void findsWhatIsPointedAt() {
        const Scene scene = test::eightStepScene();
        const LinePicture line(scene, style_, {700, 120}, {.editable = true});
        QCOMPARE(line.hitTest(line.waitingTimeRect(4).center()).station, 4);
        for (const auto end : {LinePicture::End::Left, LinePicture::End::Right}) {
            QVERIFY(QRectF(0, 0, 700, 120).contains(line.endRect(end)));
        }
        const GraphPicture graph(scene, style_, {330, 260});
        QCOMPARE(graph.hitTest(graph.centreOf({5, 2})), (Highlight{.position = Position{5, 2}, .step = 3}));
        QCOMPARE(graph.hitTest(graph.grid().at(1, 5)), Highlight{});
        QVERIFY(graph.toolTip(graph.centreOf({6, 0}))
                    .contains("station 2: neither robot is in its range [1, 3]"));
        const TimelinePicture timeline(scene, style_, {330, 260});
        QCOMPARE(timeline.hitTest(timeline.pointOf(4, 1)), (Highlight{1, Position{6, 3}, 4}));
        QCOMPARE(timeline.hitTest(timeline.pointOf(8, 1)).step, 0);
        QCOMPARE(timeline.timeAt(timeline.pointOf(2.5, 0)), 2.5);
    }

    void theTimelineSetsGapsAgainstLimits() {
        const Scene scene = sceneOf({9, 4, 3, 3, 4, 6, inf}, cycleOf(test::eightStepScene()));
        const QStringList texts = textsIn(TimelinePicture(scene, style_, {500, 400}).still());
        QVERIFY(texts.contains("6 / 9") && texts.contains("8 / ∞") && texts.contains("3 / 3"));
        QVERIFY(textsIn(TimelinePicture(test::solvedScene({2, 2, 3, 2, 2}), style_, {500, 400}).still())
                    .front()
                    .startsWith("No schedule"));
    }

    void aNearMissRunsOutAndIsMarked() {
        const Scene scene = test::nearMissScene();
        const TimelinePicture timeline(scene, style_, {500, 400});
        std::vector<Interval> overdue;
        for (const Box& bar : shapesIn<Box>(timeline.still())) {
            if (bar.fill == style_.danger) {
                QCOMPARE(timeline.hitTest(bar.rect.center()).station, 6);
                overdue.push_back({std::round(timeline.timeAt(bar.rect.topLeft())),
                                   std::round(timeline.timeAt(bar.rect.topRight()))});
            }
        }
        QCOMPARE(overdue, (std::vector{Interval{2, 4}}));
        const LinePicture line(scene, style_, {700, 120});
        const auto alarmsAt = [&](double time) {
            return std::ranges::count(shapesIn<Circle>(line.moving(time)), style_.danger, &Circle::fill);
        };
        QCOMPARE(alarmsAt(1.9), 0);
        QCOMPARE(alarmsAt(2.1), 1);
        QCOMPARE(alarmsAt(4), 0);
    }

    void pointingAtAStationDrawsItsRangeEverywhere() {
        const Scene scene = test::eightStepScene(); // Station 4 may wait 4 steps.
        const Highlight pointed{.station = 4};
        const LinePicture line(scene, style_, {700, 120});
        const QRectF band = shapesIn<Box>(line.moving(0, pointed)).front().rect;
        const GraphPicture graph(scene, style_, {400, 400});
        const std::vector<Polygon> polygons = shapesIn<Polygon>(graph.moving(0, pointed));
        const QPolygonF stripes = polygons[polygons.size() - 2].points;
        const TimelinePicture timeline(scene, style_, {500, 400});
        const QRectF rows = shapesIn<Box>(timeline.moving(0, pointed)).front().rect;
        for (Station station = 0; station <= 6; ++station) {
            QCOMPARE(band.contains(line.centreOf(station)), station >= 2);
            QCOMPARE(stripes.containsPoint(graph.centreOf({station, 0}), Qt::OddEvenFill), station >= 2);
            QCOMPARE(rows.contains(timeline.pointOf(1, station)), station >= 2);
        }
    }

    void struckPositionsLoseTheirEdges() {
        Scene scene = sceneOf({2, 2, 2}).add(ValidityMark{{inf, inf, inf}}).add(DetailMark{.stripes = false});
        const auto linesThrough = [&](Position position) {
            const GraphPicture graph(scene, style_, {400, 400});
            return std::ranges::count_if(shapesIn<Polyline>(graph.still()), [&](const Polyline& edge) {
                return edge.points.contains(graph.centreOf(position));
            });
        };
        QCOMPARE(linesThrough({2, 0}), 3);
        scene.add(EdgeMarks{{{{2, 1}, {2, 0}}}, Sign::Faded});
        QCOMPARE(linesThrough({2, 0}), 2);
        scene.add(PositionMarks{{{2, 0}}, Sign::Faded});
        QCOMPARE(linesThrough({2, 0}), 0);
    }

    void axesStayInSightWhenScrolled() {
        const TimelinePicture timeline(test::widestScene(), style_, {2000, 600});
        QVERIFY(timeline.pinned({0, 0, 2000, 600}).shapes.empty());
        const QRectF visible(900, 0, 330, 600);
        const Drawing pinned = timeline.pinned(visible);
        QVERIFY(textsIn(pinned).contains("31") && textsIn(pinned).contains("32 / 32"));
        QVERIFY(visible.adjusted(-2, -2, 2, 2).contains(pinned.bounds()));
    }
};

PATROL_TEST(PictureTest)
#include "picture_test.moc"

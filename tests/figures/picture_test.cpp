// Layout, hit testing and meaning of the three pictures.
#include "figures/graph_picture.h"
#include "figures/line_picture.h"
#include "figures/scenes.h"
#include "figures/timeline_picture.h"
#include "support/test.h"

using namespace patrol;
using namespace patrol::figures;

namespace {

template <typename Kind>
std::vector<Kind> shapesIn(const Drawing& drawing) {
    std::vector<Kind> found;
    for (const Shape& shape : drawing.shapes) {
        if (const auto* one = std::get_if<Kind>(&shape)) {
            found.push_back(*one);
        }
    }
    return found;
}

QStringList textsIn(const Drawing& drawing) {
    QStringList texts;
    for (const Label& label : shapesIn<Label>(drawing)) {
        texts << label.text;
    }
    return texts;
}

/// What is clipped or overlaps; empty if nothing.
QString layoutFault(const Picture& picture) {
    const QRectF pane = QRectF({}, picture.size()).adjusted(-0.5, -0.5, 0.5, 0.5);
    Drawing drawing = picture.still();
    std::vector<std::pair<QRectF, QString>> labels;
    for (const Label& label : shapesIn<Label>(drawing)) {
        const QRectF box = boundsOf(label, drawing.fontFamily).adjusted(0.3, 0.3, -0.3, -0.3);
        for (const auto& [other, text] : labels) {
            if (box.intersects(other)) {
                return label.text + " overlaps " + text;
            }
        }
        labels.emplace_back(box, label.text);
    }
    for (const double time : {0.0, 2.5, 4.0}) {
        drawing.append(picture.moving(time, {.station = 0, .position = Position{1, 0}}));
    }
    for (const Shape& shape : drawing.shapes) {
        const QRectF box = boundsOf(shape, drawing.fontFamily);
        if (!pane.contains(box.topLeft()) || !pane.contains(box.bottomRight())) {
            return QString("shape %1 is clipped: ").arg(shape.index()) + QDebug::toString(box);
        }
    }
    return {};
}

} // namespace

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

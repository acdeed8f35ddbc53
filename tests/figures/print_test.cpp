// Pictures laid out for a printed width.
#include "figures/inspect.h"
#include "figures/maps.h"
#include "figures/scenes.h"
#include "figures/timeline_picture.h"
#include "support/test.h"

using namespace patrol;
using namespace patrol::figures;

class PrintTest : public QObject {
    Q_OBJECT

    const Style style_ = exportStyle(true);
    const PictureOptions options_{.animated = false, .forFile = true, .key = true};

    QString faultAt(View view, const Scene& scene, double width, const PictureOptions& options) const {
        const QSizeF size = sizeForWidth(view, scene, style_, width, options);
        const auto picture = makePicture(view, scene, style_, size, options);
        for (const Shape& shape : picture->still().shapes) {
            const bool isTooFine = std::visit(
                [this](const auto& one) {
                    if constexpr (requires { one.stroke; }) {
                        return one.stroke.isVisible() && one.stroke.width < thinnestLine * style_.textSize;
                    } else {
                        return one.pixelSize() < smallestText * style_.textSize;
                    }
                },
                shape);
            if (isTooFine) {
                return QString("shape %1 is too fine").arg(shape.index());
            }
        }
        return size.width() > width + 1e-6 ? QString("too wide") : test::layoutFault(*picture);
    }

private slots:
    void everyWidthFromTheLeastIsLegible() {
        std::vector<Scene> scenes = test::variedScenes();
        scenes.insert(scenes.end(), test::variedMapScenes().begin(), test::variedMapScenes().end());
        QStringList faults;
        for (std::size_t index = 0; index < scenes.size(); ++index) {
            const Scene& scene = scenes[index];
            for (const View view : {View::Line, View::Graph, View::Timeline}) {
                const double least = leastWidth(view, scene, style_, options_);
                for (const double width : {least, 1.4 * least, std::max(least, 770.0)}) {
                    PictureOptions options = options_;
                    if (view == View::Timeline && !scene.tracks.empty()) {
                        options.during = timelineRows(scene, style_, width, options_).back();
                    }
                    if (const QString fault =
                            hasView(view, scene) ? faultAt(view, scene, width, options) : QString();
                        !fault.isEmpty()) {
                        faults << QString("scene %1, view %2, %3 wide: %4")
                                      .arg(index)
                                      .arg(static_cast<int>(view))
                                      .arg(width)
                                      .arg(fault);
                    }
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void aLongTimelineWrapsIntoRowsOfOneScale() {
        const Scene scene = test::widestScene();
        QCOMPARE(timelineRows(test::eightStepScene(), style_, 385, options_), (std::vector{Interval{0, 8}}));
        const std::vector<Interval> rows = timelineRows(scene, style_, 770, options_);
        QVERIFY(rows.size() > 2 && rows.back().from < scene.duration && rows.back().to >= scene.duration);
        double from = 0;
        for (const Interval row : rows) {
            QCOMPARE(row, (Interval{from, from + rows.front().length()}));
            from = row.to;
            PictureOptions options = options_;
            options.during = row;
            const TimelinePicture timeline(
                scene, style_, sizeForWidth(View::Timeline, scene, style_, 770, options), options);
            const QStringList texts = test::textsIn(timeline.still());
            QVERIFY(texts.contains(QString::number(row.from)));
            QVERIFY(texts.contains(QString::number(std::min(row.to, scene.duration))));
            QCOMPARE(timeline.moving(1).shapes.empty(), row.from > 0);
        }
    }

    void theTimelineAloneExplainsItselfWithoutColour() {
        const Scene scene = test::solvedScene({108, 38, 14, 8, 4, 4, 5, 8, 8, 10, 12, 34});
        const Drawing drawing = TimelinePicture(scene, style_, {770, 400}, options_).still();
        for (const QString& text :
             QStringList{"robot x", "robot y", "longest gap", QString::number(scene.duration)}) {
            QVERIFY2(test::textsIn(drawing).contains(text), qPrintable(text));
        }
        std::vector<bool> dashed;
        for (const Polyline& line : test::shapesIn<Polyline>(drawing)) {
            if (line.points.size() > 2) {
                dashed.push_back(line.stroke.dashed);
            }
        }
        QCOMPARE(dashed, (std::vector{false, true}));
    }

    void theGraphKeepsItsKey() {
        const Scene scene = test::eightStepScene();
        const QSizeF size = sizeForWidth(View::Graph, scene, style_,
                                         leastWidth(View::Graph, scene, style_, options_), options_);
        QVERIFY(test::textsIn(makePicture(View::Graph, scene, style_, size, options_)->still())
                    .contains("excluded"));
    }
};

PATROL_TEST(PrintTest)
#include "print_test.moc"

// Scrubbing on the timeline.
#include "timeline_view.h"

#include "figures/timeline_picture.h"

#include <QKeyEvent>

namespace patrol::views {

TimelineView::TimelineView(Stage& stage, QWidget* parent)
    : PictureView(figures::View::Timeline, stage, parent) {
    setAccessibleName(tr("Timeline"));
    setAccessibleDescription(
        tr("The robots' tracks over time. Left and Right step; Up and Down light a station."));
    connect(&stage.clock(), &Clock::timeChanged, this, [this] {
        if (const Clock& clock = this->stage().clock();
            hasFocus() && !clock.isPlaying() && clock.time() == clock.step() * clock.stepLength()) {
            announce();
        }
    });
}

QPoint TimelineView::pointOf(double time, Station station) const {
    return toViewport(static_cast<const figures::TimelinePicture&>(picture()).pointOf(time, station))
        .toPoint();
}

double TimelineView::timeAt(const QMouseEvent& event) const {
    return static_cast<const figures::TimelinePicture&>(picture()).timeAt(toPicture(event.position()));
}

QString TimelineView::accessibleValue() const {
    const figures::Scene& scene = stage().scene();
    if (scene.tracks.empty()) {
        return scene.instance ? tr("No cycle") : tr("No schedule");
    }
    if (!scene.instance) {
        return figures::momentTip(scene, figures::Route(scene), stage().clock().time());
    }
    const figures::Walk walk(scene);
    const int step = stage().clock().step();
    return tr("Step %1 of %2: robot y is at station %3, robot x at station %4")
        .arg(step)
        .arg(walk.steps())
        .arg(walk.at(step).y)
        .arg(walk.at(step).x);
}

void TimelineView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && stage().clock().steps() > 0) {
        stage().clock().setPlaying(false);
        stage().clock().seek(timeAt(*event));
    }
}

void TimelineView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        stage().clock().seek(timeAt(*event));
    }
    PictureView::mouseMoveEvent(event);
}

void TimelineView::mouseReleaseEvent(QMouseEvent* event) {
    Clock& clock = stage().clock();
    if (event->button() == Qt::LeftButton && clock.steps() > 0) {
        clock.settle();
    }
}

void TimelineView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        stage().clock().stepBy(key == Qt::Key_Right ? 1 : -1);
    } else if (key == Qt::Key_Home) {
        stage().clock().seek(0);
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        const Station next = stage().highlight().station.value_or(-1) + (key == Qt::Key_Up ? 1 : -1);
        stage().setHighlight({.station = std::max(0, std::min(next, stage().scene().stationCount() - 1))});
    } else {
        PictureView::keyPressEvent(event);
    }
}

} // namespace patrol::views

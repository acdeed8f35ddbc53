// Clicks and a keyboard cursor on the positions.
#include "graph_view.h"

#include "explorer/look/keys.h"
#include "explorer/look/widgets.h"
#include "figures/graph_picture.h"
#include "figures/lettering.h"

#include <patrol/text.h>

#include <QKeyEvent>
#include <QToolTip>

namespace patrol::views {

GraphView::GraphView(Stage& stage, QWidget* parent) : PictureView(figures::View::Graph, stage, parent) {
    setAccessibleName(tr("Position graph"));
    setAccessibleDescription(tr("Each point is a pair of places for the robots. The arrow keys visit them."));
    connect(&stage, &Stage::sceneChanged, this, [this] {
        if (cursor_ && (!this->stage().scene().instance || !this->stage().scene().hasStation(cursor_->x))) {
            cursor_.reset();
        }
    });
}

QPoint GraphView::pointOf(Position position) const {
    return toViewport(static_cast<const figures::GraphPicture&>(picture()).centreOf(position)).toPoint();
}

QString GraphView::accessibleValue() const {
    if (cursor_) {
        return picture().toolTip(toPicture(pointOf(*cursor_)));
    }
    if (const figures::Scene& scene = stage().scene(); !scene.instance) {
        const figures::Route route(scene);
        return route.isEmpty() ? tr("No schedule") : figures::momentTip(scene, route, stage().clock().time());
    }
    const Cycle cycle = figures::cycleOf(stage().scene());
    return cycle.isEmpty() ? tr("No cycle") : toText(cycle);
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    const auto position = picture().hitTest(toPicture(event->position())).position;
    if (event->button() == Qt::LeftButton && position) {
        cursor_ = position;
        emit positionActivated(*position);
    }
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int across = int{key == Qt::Key_Right} - int{key == Qt::Key_Left};
    const int up = int{key == Qt::Key_Up} - int{key == Qt::Key_Down};
    if (cursorKeys_ && stage().scene().instance && (across != 0 || up != 0)) {
        moveCursor(across, up);
    } else if (cursorKeys_ && cursor_ && look::isEnter(key)) {
        emit positionActivated(*cursor_);
    } else {
        PictureView::keyPressEvent(event);
    }
}

void GraphView::moveCursor(int across, int up) {
    const Station m = stage().scene().instance->m();
    const Position next = cursor_ ? Position{cursor_->x + across, cursor_->y + up} : Position{m, 0};
    if (0 <= next.y && next.y < next.x && next.x <= m) {
        cursor_ = next;
    }
    if (!cursor_) {
        return;
    }
    const QPointF centre = toPicture(pointOf(*cursor_));
    reveal(QRectF(centre, QSizeF(1, 1)));
    stage().setHighlight(picture().hitTest(centre));
    QToolTip::showText(viewport()->mapToGlobal(pointOf(*cursor_)), look::plainToolTip(accessibleValue()),
                       this);
    announce();
}

} // namespace patrol::views

// On a line, the first direction of a drag decides: sideways moves the station, up or down its waiting time.
#include "map_editor.h"

#include "explorer/look/numbers.h"
#include "figures/map_scene.h"
#include "map_edits.h"

#include <QMouseEvent>

namespace patrol::mapping {

std::optional<PlaceIndex> MapEditor::placeAt(QPointF point) const {
    const std::optional<figures::SiteIndex> site = line().siteAt(toPicture(point));
    return site ? std::optional(places_[*site]) : std::nullopt;
}

QPointF MapEditor::onMap(QPointF point) const {
    return line().toMap(toPicture(point));
}

void MapEditor::mousePressEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (!isReady()) {
        return EditableLine::mousePressEvent(event);
    }
    if (event->button() == Qt::MiddleButton) {
        drag_ = Drag{.start = point, .moved = true};
    }
    if (event->button() != Qt::LeftButton) {
        return;
    }
    std::optional<PlaceIndex> place = placeAt(point);
    if (tool_ == Tool::Road && (roadStart_ || place)) {
        pointer_ = point;
        roadStart_ = roadStart_ ? roadStart_ : place;
        return;
    }
    const std::optional<Station> station = stationAt(point);
    if (station && (!place || map_.shape == Map::Shape::Line)) {
        choosePlace(places_[*station]);
        EditableLine::mousePressEvent(event);
        if (map_.shape != Map::Shape::Line) {
            return;
        }
        place = places_[*station];
    } else if (place) {
        choosePlace(*place);
    }
    drag_ = Drag{.place = place,
                 .start = point,
                 .startOnMap = onMap(point),
                 .unitsInAPixel = unitsInAPixel(),
                 .frame = line().frame(),
                 .before = place ? figures::laidOut(map_) : Map()};
}

void MapEditor::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (roadStart_) {
        pointer_ = point;
        viewport()->update();
    }
    if (isDraggingWait()) {
        drag_.reset();
        stage().noteDrag();
    }
    if (!drag_) {
        EditableLine::mouseMoveEvent(event);
        if (isReady() && event->buttons() == Qt::NoButton) {
            if (placeAt(point) && tool_ != Tool::Road) {
                viewport()->setCursor(Qt::OpenHandCursor);
            } else if (tool_ != Tool::Move) {
                viewport()->setCursor(Qt::CrossCursor);
            } else if (isFree() && !stationAt(point) && line().roadAt(toPicture(point))) {
                viewport()->setCursor(Qt::PointingHandCursor);
            }
        }
        return;
    }
    constexpr double leastDrag = 6;
    const QPointF way = point - drag_->start;
    const bool couldBeTheWait = drag_->place && map_.shape == Map::Shape::Line;
    if (!drag_->moved && (couldBeTheWait ? std::abs(way.x()) < std::max(leastDrag, std::abs(way.y()))
                                         : way.manhattanLength() < leastDrag)) {
        return EditableLine::mouseMoveEvent(event);
    }
    drag_->moved = true;
    forgetPress();
    viewport()->setCursor(Qt::ClosedHandCursor);
    if (drag_->place) {
        dragPlace(Drag(*drag_), *drag_->place, *event);
    } else {
        panBy(way.toPoint());
        drag_->start = point;
    }
}

void MapEditor::dragPlace(const Drag& drag, PlaceIndex place, const QMouseEvent& event) {
    const Decimal step = look::roundStep(5 * drag.unitsInAPixel);
    const QRectF sight = viewport()->rect();
    const QPointF point(std::clamp(event.position().x(), sight.left(), sight.right()),
                        std::clamp(event.position().y(), sight.top(), sight.bottom()));
    const bool isHome = (point - drag.start).manhattanLength() < 4;
    Map map = drag.before;
    stage().noteDrag();
    if (isFree()) {
        stage().setHighlight({}); // A range over many roads would take a third of each frame.
        pinFrame(drag.frame);
        const QPointF to = mapping::pointOf(map.places[place]) + onMap(point) - drag.startOnMap;
        movePlace(map, place,
                  {look::rounded(to.x(), step).toDouble(), look::rounded(to.y(), step).toDouble()},
                  event.modifiers().testFlag(Qt::ShiftModifier) ? Roads::KeepLengths : Roads::Stretch);
    } else if (Decimal& position = map.places[place].position;
               map.shape == Map::Shape::Ring && map.ringLength > 0) {
        const double length = map.ringLength.toDouble();
        const double along = position.toDouble() + onMap(point).x() - drag.startOnMap.x() + length;
        position = look::rounded(std::fmod(along, length), step);
        position = position >= map.ringLength ? 0 : position;
    } else {
        // By the scale at the press, since the picture must make room for a station that passes an end.
        position =
            look::rounded(position.toDouble() + (point.x() - drag.start.x()) * drag.unitsInAPixel, step);
        QRectF frame = drag.frame;
        frame.setLeft(std::min(frame.left(), position.toDouble()));
        frame.setRight(std::max(frame.right(), position.toDouble()));
        pinFrame(frame);
    }
    edit(tr("Move Station"), [&](Map& shown) { shown = isHome ? drag.before : map; },
         {document::EditRun::Kind::Drag});
}

void MapEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (tool_ == Tool::Road && roadStart_ && event->button() == Qt::LeftButton) {
        return drawRoadTo(event->position());
    }
    const std::optional<Drag> drag = drag_;
    if (!drag) {
        return EditableLine::mouseReleaseEvent(event);
    }
    endDrag();
    if (drag->moved) {
        document_.endRun();
    } else {
        click(*drag);
    }
}

void MapEditor::endDrag() {
    drag_.reset();
    forgetPress();
    viewport()->unsetCursor();
    if (tool_ == Tool::Move) {
        pinFrame({});
    }
    viewport()->update();
    emit dragEnded();
}

void MapEditor::click(const Drag& drag) {
    if (!isReady()) {
        return;
    }
    if (const std::optional<PlaceIndex> place = drag.place) {
        if (!map_.places[*place].isStation() && tool_ != Tool::Junction) {
            toggleStation(*place);
        }
        if (map_.places[*place].isStation()) {
            openEditor(siteOf(*place));
        }
    } else if (tool_ == Tool::Station || tool_ == Tool::Junction) {
        addAt(drag.start, tool_ == Tool::Station);
    } else if (const auto road = isFree() ? line().roadAt(toPicture(drag.start)) : std::nullopt) {
        typeLength(*road);
    } else {
        road_.reset();
        viewport()->update();
    }
}

// A release on the first place leaves the road open, so that two clicks draw one too.
void MapEditor::drawRoadTo(QPointF point) {
    const std::optional<PlaceIndex> from = roadStart_;
    std::optional<PlaceIndex> to = placeAt(point);
    if (to == from) {
        return;
    }
    document_.keepPreview();
    document_.undoStack().beginMacro(tr("Add Road"));
    to = to ? to : addAt(point, false);
    roadStart_ = from;
    finishRoad(to.value_or(from.value_or(0)));
    document_.undoStack().endMacro();
}

void MapEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (!isReady() || event->button() != Qt::LeftButton || tool_ != Tool::Move || placeAt(point)) {
        return mousePressEvent(event);
    }
    const QPointF onRoad = toViewport(line().toPicture(onMap(point)));
    const std::optional<Station> station = stationAt(point);
    const bool isOnLabel = station && line().waitingTimeRect(*station).contains(toPicture(point));
    if (!isOnLabel && QLineF(point, onRoad).length() < 4 * fontMetrics().height()) {
        editor().dismiss();
        addAt(point, true);
    }
}

} // namespace patrol::mapping

// The keys, and the context menu that names them.
#include "map_editor.h"

#include "explorer/look/keys.h"
#include "explorer/look/numbers.h"
#include "map_edits.h"

#include <QKeyEvent>
#include <QMenu>

namespace patrol::mapping {

void MapEditor::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (editing() != Editing::Everything) {
        return EditableLine::keyPressEvent(event);
    }
    if (drag_) {
        return;
    }
    if (key == Qt::Key_Escape && (roadStart_ || road_ || tool_ != Tool::Move)) {
        road_.reset();
        return setTool(roadStart_ ? tool_ : Tool::Move);
    }
    if (places_.empty()) {
        return key == Qt::Key_Insert ? addNextTo(0, true) : event->ignore();
    }
    const Qt::KeyboardModifiers held = event->modifiers() & ~Qt::KeypadModifier;
    if (held == Qt::AltModifier && Qt::Key_Left <= key && key <= Qt::Key_Down) {
        return step(currentPlace(), key == Qt::Key_Left    ? QPoint(-1, 0)
                                    : key == Qt::Key_Right ? QPoint(1, 0)
                                                           : QPoint(0, key == Qt::Key_Up ? 1 : -1));
    }
    if (!held.testAnyFlags(Qt::ControlModifier | Qt::AltModifier) &&
        (handleChoosingKey(key) || (road_ && handleRoadKey(*event, *road_)) ||
         handlePlaceKey(key, currentPlace()))) {
        return;
    }
    if (const PlaceIndex place = currentPlace(); !map_.places[place].isStation()) {
        const bool typesAWait =
            look::isEnter(key) || (event->text().size() == 1 && event->text().front().isDigit());
        if (!typesAWait) {
            return LineView::keyPressEvent(event); // NOLINT(bugprone-parent-virtual-call): no waiting time.
        }
        toggleStation(place);
    }
    EditableLine::keyPressEvent(event);
}

bool MapEditor::handleChoosingKey(int key) {
    if (key != Qt::Key_Left && key != Qt::Key_Right && key != Qt::Key_Home && key != Qt::Key_End) {
        return false;
    }
    const auto rank = [this](PlaceIndex index) {
        const Place& place = map_.places[index];
        return std::tuple(place.position, mapping::pointOf(place).x(), -mapping::pointOf(place).y(), index);
    };
    std::vector<PlaceIndex> order = places_;
    std::sort(order.begin(), order.end(),
              [&](PlaceIndex one, PlaceIndex other) { return rank(one) < rank(other); });
    const auto at = std::find(order.begin(), order.end(), currentPlace()) - order.begin();
    const auto last = std::ssize(order) - 1;
    const auto wanted = key == Qt::Key_Home  ? 0
                        : key == Qt::Key_End ? last
                                             : at + (key == Qt::Key_Left ? -1 : 1);
    const PlaceIndex place = order[std::clamp<std::ptrdiff_t>(wanted, 0, last)];
    pointer_.reset();
    choosePlace(place);
    if (isReady()) {
        reveal(QRectF(toPicture(centreOf(place)), QSizeF()).adjusted(-20, -20, 20, 20));
    }
    return true;
}

bool MapEditor::handleRoadKey(const QKeyEvent& event, int road) {
    const int key = event.key();
    if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeRoad(road);
    } else if (look::isEnter(key) || key == Qt::Key_F2) {
        typeLength(road);
    } else if (event.text().size() == 1 && event.text().front().isDigit()) {
        typeLength(road, event.text());
    } else {
        return key == Qt::Key_Up || key == Qt::Key_Down;
    }
    return true;
}

bool MapEditor::handlePlaceKey(int key, PlaceIndex place) {
    if (roadStart_ && (key == Qt::Key_R || look::isEnter(key))) {
        finishRoad(place);
    } else if (key == Qt::Key_Insert && map_.shape == Map::Shape::Line) {
        addEnd(2 * place < map_.placeCount() - 1 ? End::Left : End::Right);
    } else if (key == Qt::Key_Insert || (key == Qt::Key_J && isFree())) {
        addNextTo(place, key == Qt::Key_Insert);
    } else if (key == Qt::Key_Delete) {
        remove(place);
    } else if (key == Qt::Key_N) {
        typeName(place);
    } else if (key == Qt::Key_P && !isFree()) {
        typePosition(place);
    } else if (key == Qt::Key_S && isFree()) {
        toggleStation(place);
    } else if (key == Qt::Key_R && isFree()) {
        roadStart_ = place;
        pointer_.reset();
    } else if (key == Qt::Key_L && isFree()) {
        chooseNextRoad();
    } else {
        return false;
    }
    return true;
}

void MapEditor::chooseNextRoad() {
    const int count = static_cast<int>(map_.roads.size());
    for (int ahead = 1; ahead <= count; ++ahead) {
        const int road = (road_.value_or(-1) + ahead) % count;
        if (map_.roads[road].from == currentPlace() || map_.roads[road].to == currentPlace()) {
            return chooseRoad(road);
        }
    }
}

void MapEditor::step(PlaceIndex place, QPoint way) {
    const Decimal stride = look::roundStep(10 * unitsInAPixel());
    const auto moved = [&](double from, int strides) {
        return look::rounded(from + strides * stride.toDouble(), stride);
    };
    const QPointF from = isReady() ? stage().scene().site(siteOf(place)).place : QPointF();
    Decimal position = moved(map_.places[place].position.toDouble(), way.x() + way.y());
    if (map_.shape == Map::Shape::Ring) {
        position = position < 0 ? look::roundedDown(map_.ringLength - Decimal::fromMillionths(1), stride)
                   : position >= map_.ringLength ? 0
                                                 : position;
    }
    const QPointF to(way.x() == 0 ? from.x() : moved(from.x(), way.x()).toDouble(),
                     way.y() == 0 ? from.y() : moved(from.y(), way.y()).toDouble());
    edit(tr("Move Station"),
         [&](Map& map) {
             isFree() ? movePlace(map, place, to, Roads::Stretch) : setPosition(map, place, position);
         },
         {document::EditRun::Kind::Step, place});
}

void MapEditor::fillPlaceMenu(QMenu& menu, PlaceIndex place) {
    const auto add = [&](const QString& text, Qt::Key key) {
        menu.addAction(text + '\t' + QKeySequence(key).toString(QKeySequence::NativeText), this,
                       [this, key, place] { handlePlaceKey(key, place); });
    };
    const bool isStation = map_.places[place].isStation();
    if (isStation) {
        addWaitActions(menu, siteOf(place));
    }
    add(tr("Change the &Name"), Qt::Key_N);
    if (!isFree()) {
        add(tr("Type the &Position"), Qt::Key_P);
    } else {
        add(isStation ? tr("&Make It a Junction") : tr("&Make It a Station"), Qt::Key_S);
        menu.addSeparator();
        add(tr("Add a &Station Beside It"), Qt::Key_Insert);
        add(tr("Add a &Junction Beside It"), Qt::Key_J);
        add(tr("Start a &Road Here"), Qt::Key_R);
        add(tr("&Choose Its Next Road"), Qt::Key_L);
    }
    menu.addSeparator();
    add(tr("Remo&ve"), Qt::Key_Delete);
}

void MapEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (!isReady()) {
        return EditableLine::contextMenuEvent(event);
    }
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse || places_.empty();
    const QPoint point = byMouse ? event->pos()
                         : road_ ? middleOf(*road_).toPoint()
                                 : centreOf(currentPlace());
    std::optional<PlaceIndex> place;
    if (byMouse) {
        place = placeAt(point);
    } else if (!road_) {
        place = currentPlace();
    }
    if (const std::optional<Station> station = stationAt(point); byMouse && station && !place) {
        place = places_[*station];
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (place) {
        choosePlace(*place);
        fillPlaceMenu(*menu, *place);
    } else {
        if (const auto road = !byMouse ? road_ : isFree() ? line().roadAt(toPicture(point)) : std::nullopt) {
            chooseRoad(*road);
            menu->addAction(tr("Change the &Length"), this, [this, road] { typeLength(*road); });
            menu->addAction(tr("Remo&ve the Road"), this, [this, road] { removeRoad(*road); });
            menu->addSeparator();
        }
        menu->addAction(tr("Add a &Station Here"), this, [this, point] { addAt(point, true); });
        if (isFree()) {
            menu->addAction(tr("Add a &Junction Here"), this, [this, point] { addAt(point, false); });
        }
    }
    connect(&document_, &document::OpenDocument::shownChanged, menu, &QWidget::close);
    menu->popup(viewport()->mapToGlobal(point));
}

} // namespace patrol::mapping

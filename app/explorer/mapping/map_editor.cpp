// Follows the document, keeps what is chosen, and draws it.
#include "map_editor.h"

#include "explorer/document/entry_edits.h"
#include "explorer/look/numbers.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "figures/map_scene.h"
#include "map_edits.h"

#include <QPainter>
#include <QScrollBar>

namespace patrol::mapping {

MapEditor::MapEditor(views::Stage& stage, document::OpenDocument& document, QWidget* parent)
    : EditableLine(stage, parent), document_(document) {
    setAccessibleDescription(accessibleDescription() + u' ' + tr("The menu key offers all other changes."));
    buttons_ = {makeButtons(End::Left, tr("Add a station on the left"), tr("Remove the first station")),
                makeButtons(End::Right, tr("Add a station on the right"), tr("Remove the last station"))};
    connect(&document, &document::OpenDocument::shownChanged, this, &MapEditor::follow);
    connect(&document, &document::OpenDocument::modelReset, this, [this] { setTool(Tool::Move); });
    connect(&stage, &views::Stage::sceneChanged, this, &MapEditor::makeRoomToDraw);
    connect(this, &PictureView::laidOut, this, &MapEditor::placeButtons);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &MapEditor::placeButtons);
    follow();
    MapEditor::setEditing(Editing::Everything);
}

void MapEditor::setEditing(Editing editing) {
    EditableLine::setEditing(editing);
    figures::PictureOptions wanted = options();
    wanted.editable = editing == Editing::Everything;
    setOptions(wanted);
    placeButtons();
}

void MapEditor::follow() {
    Map map = mapOf(document_.shown());
    if (map != map_ && editor().isOpen()) {
        editor().dismiss();
    }
    if (map.placeCount() != map_.placeCount() || map.roads.size() != map_.roads.size() ||
        map.shape != map_.shape) {
        road_.reset();
        roadStart_.reset();
    }
    map_ = std::move(map);
    places_ = figures::placesOfSites(map_);
    std::vector<Decimal> waits;
    for (const Place& place : map_.places) {
        if (place.wait) {
            waits.push_back(*place.wait);
        }
    }
    setWaits(std::move(waits));
    if (junction_ && (*junction_ >= map_.placeCount() || map_.places[*junction_].isStation())) {
        junction_.reset();
    }
    if (drag_ && !isEditing_) {
        endDrag();
    }
    if (!isFree() && tool_ != Tool::Move) {
        setTool(Tool::Move);
    }
    for (const EndButtons& buttons : buttons_) {
        const bool isMap = document_.shown().map.has_value();
        buttons.add->setEnabled(map_.placeCount() < (isMap ? Map::mostStations : Instance::mostStations));
        buttons.remove->setEnabled(map_.placeCount() > Instance::fewestStations);
    }
}

bool MapEditor::isReady() const {
    const figures::Scene& scene = stage().scene();
    return editing() == Editing::Everything && (scene.form == figures::Form::Free) == isFree() &&
           scene.siteCount() == std::ssize(places_) && (!isFree() || scene.roads.size() == map_.roads.size());
}

void MapEditor::changeWait(Station station, Decimal wait) {
    edit(tr("Change Waiting Time"), [&](Map& map) { map.places[places_[station]].wait = wait; },
         {document::EditRun::Kind::WaitingTime, station});
}

Decimal MapEditor::readWait(const QString& text) const {
    return look::readWait(text);
}

figures::SiteIndex MapEditor::siteOf(PlaceIndex place) const {
    return static_cast<int>(std::find(places_.begin(), places_.end(), place) - places_.begin());
}

PlaceIndex MapEditor::currentPlace() const {
    return places_.empty() ? 0
                           : junction_.value_or(places_[std::min(currentStation(), map_.placeCount() - 1)]);
}

QPoint MapEditor::centreOf(PlaceIndex place) const {
    return isReady() && place < map_.placeCount() ? toViewport(line().centreOf(siteOf(place))).toPoint()
                                                  : QPoint();
}

QPointF MapEditor::middleOf(int road) const {
    return QPointF(centreOf(map_.roads[road].from) + centreOf(map_.roads[road].to)) / 2;
}

double MapEditor::unitsInAPixel() const {
    const double span = line().frame().width() / 100;
    const QPointF from = line().frame().topLeft();
    return span /
           std::max(1e-9, QLineF(line().toPicture(from), line().toPicture(from + QPointF(span, 0))).length());
}

void MapEditor::choosePlace(PlaceIndex place) {
    road_.reset();
    junction_.reset();
    if (map_.places[place].isStation()) {
        setCurrentStation(siteOf(place));
    } else {
        junction_ = place;
        stage().setHighlight({});
        announce();
    }
    viewport()->update();
    emit placeChosen(place);
}

void MapEditor::chooseRoad(int road) {
    road_ = road;
    announce();
    viewport()->update();
    emit roadChosen(road);
}

QString MapEditor::accessibleValue() const {
    if (road_) {
        const Road& road = map_.roads[*road_];
        return tr("Road from %1 to %2, length %3")
            .arg(map_.places[road.from].name, map_.places[road.to].name, look::localText(road.length));
    }
    return junction_ ? tr("Junction %1").arg(map_.places[*junction_].name) : EditableLine::accessibleValue();
}

void MapEditor::setTool(Tool tool) {
    roadStart_.reset();
    if (std::exchange(tool_, tool) != tool) {
        pinFrame(tool == Tool::Move ? std::nullopt : options().frame);
        makeRoomToDraw();
        emit toolChanged(tool);
    }
    viewport()->update();
}

void MapEditor::pinFrame(std::optional<QRectF> frame) {
    figures::PictureOptions wanted = options();
    wanted.frame = frame;
    setOptions(wanted);
}

// While a tool draws, the picture stands still, with empty ground around the map.
void MapEditor::makeRoomToDraw() {
    if (tool_ == Tool::Move || stage().scene().form != figures::Form::Free) {
        return;
    }
    const QRectF used = figures::frameOf(stage().scene());
    const std::optional<QRectF> pinned = options().frame;
    const double spare = 0.15 * std::max(used.width(), used.height());
    const QRectF shown(onMap(viewport()->rect().topLeft() + QPoint(40, 40)),
                       onMap(viewport()->rect().bottomRight() - QPoint(40, 40)));
    if (!pinned || (zoom() <= 1 && !shown.normalized().contains(used))) {
        pinFrame(used.adjusted(-spare, -spare, spare, spare));
    }
}

void MapEditor::paintTag(QPainter& painter, QPointF centre, const QString& text) const {
    QRectF tag(0, 0, fontMetrics().horizontalAdvance(text) + 12, fontMetrics().height() + 2);
    tag.moveCenter(toPicture(centre));
    painter.setPen(Qt::NoPen);
    painter.setBrush(look::colours().accent);
    painter.drawRoundedRect(tag, 5, 5);
    painter.setPen(look::colours().onAccent);
    painter.drawText(tag, Qt::AlignCenter, text);
}

void MapEditor::paintOver(QPainter& painter) {
    if (!junction_ && !road_) {
        EditableLine::paintOver(painter);
    }
    if (!isReady() || places_.empty()) {
        return;
    }
    const auto at = [this](PlaceIndex place) { return toPicture(centreOf(place)); };
    const QColor accent = look::colours().accent;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(accent, 2));
    if (junction_ && hasFocus()) {
        painter.drawEllipse(at(*junction_), 8, 8);
    }
    if (roadStart_) {
        painter.setPen(QPen(accent, 2, Qt::DashLine));
        painter.drawLine(at(*roadStart_), pointer_ ? toPicture(*pointer_) : at(currentPlace()));
    }
    if (road_ && (hasFocus() || editor().isOpen())) {
        painter.setPen(QPen(QColor(accent.red(), accent.green(), accent.blue(), 110), 7));
        painter.drawLine(at(map_.roads[*road_].from), at(map_.roads[*road_].to));
        paintTag(painter, middleOf(*road_), look::localText(map_.roads[*road_].length));
    }
    if (!drag_ || !drag_->moved || !drag_->place) {
        return;
    }
    const PlaceIndex place = *drag_->place;
    if (!isFree()) {
        const QPointF foot = line().toPicture({map_.places[place].position.toDouble(), 0});
        return paintTag(painter, toViewport(foot), look::localText(map_.places[place].position));
    }
    for (int road = 0; road < std::ssize(map_.roads); ++road) {
        if (map_.roads[road].from == place || map_.roads[road].to == place) {
            paintTag(painter, middleOf(road), look::localText(map_.roads[road].length));
        }
    }
}

MapEditor::EndButtons MapEditor::makeButtons(End end, const QString& addName, const QString& removeName) {
    const EndButtons buttons{look::toolButton(look::Icon::Add, addName),
                             look::toolButton(look::Icon::Remove, removeName)};
    const QString side = end == End::Left ? "Left" : "Right";
    buttons.add->setObjectName("add" + side);
    buttons.remove->setObjectName("remove" + side);
    for (QToolButton* button : {buttons.add, buttons.remove}) {
        button->setParent(viewport());
        button->setAutoRaise(false);
        button->setCursor(Qt::ArrowCursor);
    }
    connect(buttons.add, &QToolButton::clicked, this, [this, end] { addEnd(end); });
    connect(buttons.remove, &QToolButton::clicked, this, [this, end] { removeEnd(end); });
    return buttons;
}

void MapEditor::placeButtons() {
    const bool shown = editing() == Editing::Everything && stage().scene().form == figures::Form::Line;
    for (const End end : {End::Left, End::Right}) {
        const EndButtons& buttons = buttons_[end == End::Left ? 0 : 1];
        buttons.add->setVisible(shown);
        buttons.remove->setVisible(shown);
        if (shown) {
            const QRectF room = line().endRect(end);
            const int side = std::min(qRound(room.width()), fontMetrics().height() + 10);
            const QPoint middle = toViewport(room.center()).toPoint();
            buttons.add->setGeometry(middle.x() - side / 2, middle.y() - side - 2, side, side);
            buttons.remove->setGeometry(middle.x() - side / 2, middle.y() + 2, side, side);
        }
    }
}

} // namespace patrol::mapping

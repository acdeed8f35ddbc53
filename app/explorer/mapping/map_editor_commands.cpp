// The edits that the mouse, the keys and the menu all lead to.
#include "map_editor.h"

#include "explorer/document/entry_edits.h"
#include "explorer/look/numbers.h"
#include "map_edits.h"

#include <patrol/error.h>

#include <QScopedValueRollback>

namespace patrol::mapping {

bool MapEditor::edit(const QString& description, const Change& change, document::EditRun run) {
    const QScopedValueRollback editing(isEditing_, true);
    try {
        document::editMap(document_, description, change, run);
        return true;
    } catch (const Error& error) {
        emit refused(error.message());
        return false;
    }
}

void MapEditor::type(const QString& name, const QString& text, const std::function<QPoint()>& centre,
                     const std::function<void(Map&, const QString&)>& change, const QString& typed) {
    const auto take = [=, this](const QString& given) {
        document::editMap(document_, name, [&](Map& map) { change(map, given); });
    };
    editor().setFont(font());
    editor().open({.name = name, .text = text, .characters = 10, .centre = centre, .take = take}, typed);
}

void MapEditor::typeName(PlaceIndex place) {
    type(
        tr("Name"), map_.places[place].name, [=, this] { return centreOf(place); },
        [place](Map& map, const QString& text) { rename(map, place, text); });
}

void MapEditor::typePosition(PlaceIndex place) {
    type(
        tr("Position"), look::localText(map_.places[place].position), [=, this] { return centreOf(place); },
        [place](Map& map, const QString& text) { setPosition(map, place, look::readNumber(text)); });
}

void MapEditor::typeLength(int road, const QString& typed) {
    chooseRoad(road);
    type(
        tr("Length"), look::localText(map_.roads[road].length),
        [=, this] { return middleOf(road).toPoint(); },
        [road](Map& map, const QString& text) { map.roads[road].length = look::readPositive(text); }, typed);
}

void MapEditor::addEnd(End end) {
    if (document_.shown().map) {
        edit(tr("Add Station"), [end](Map& map) { addAtEnd(map, end == End::Left); });
    } else if (const int count = map_.placeCount(); count < Instance::mostStations) {
        document_.edit(tr("Add Station"), [=](const DocumentEntry& entry) {
            return document::withStationAdded(entry, end == End::Left ? 0 : count);
        });
    }
}

void MapEditor::removeEnd(End end) {
    const auto [first, last] = std::ranges::minmax_element(map_.places, {}, &Place::position);
    remove(static_cast<PlaceIndex>((end == End::Left ? first : last) - map_.places.begin()));
}

void MapEditor::remove(PlaceIndex place) {
    const bool isEndOfInstance = !document_.shown().map && (place == 0 || place == map_.placeCount() - 1);
    if (!isEndOfInstance) {
        edit(tr("Remove Station"), [place](Map& map) { removePlace(map, place); });
    } else if (map_.placeCount() > Instance::fewestStations) {
        document_.edit(tr("Remove Station"), [=](const DocumentEntry& entry) {
            return document::withStationRemoved(entry, place);
        });
    }
}

void MapEditor::removeRoad(int road) {
    edit(tr("Remove Road"), [road](Map& map) { map.roads.erase(map.roads.begin() + road); });
}

std::optional<PlaceIndex> MapEditor::addAt(QPointF point, bool station) {
    const QPointF at = onMap(point);
    const Decimal step = look::roundStep(5 * unitsInAPixel());
    const std::optional<int> road = isFree() ? line().roadAt(toPicture(point)) : std::nullopt;
    PlaceIndex place = 0;
    const bool added = edit(station ? tr("Add Station") : tr("Add Junction"), [&](Map& map) {
        const std::optional<Decimal> wait = station ? std::optional(usualWait(map)) : std::nullopt;
        const Decimal x = look::rounded(at.x(), step);
        if (map.shape != Map::Shape::Free) {
            place = addAlong(map, map.shape == Map::Shape::Ring && x >= map.ringLength ? 0 : x, wait);
        } else {
            place = road ? addOnRoad(map, *road, at, wait)
                         : addPlace(map, {x.toDouble(), look::rounded(at.y(), step).toDouble()}, wait);
        }
    });
    if (!added) {
        return std::nullopt;
    }
    choosePlace(place);
    return place;
}

void MapEditor::addNextTo(PlaceIndex place, bool station) {
    PlaceIndex added = 0;
    if (edit(station ? tr("Add Station") : tr("Add Junction"), [&](Map& map) {
            added = map.shape == Map::Shape::Free
                        ? addBeside(map, place, station ? std::optional(usualWait(map)) : std::nullopt)
                        : addAtEnd(map, false);
        })) {
        choosePlace(added);
    }
}

void MapEditor::toggleStation(PlaceIndex place) {
    const bool becomesStation = !map_.places[place].isStation();
    if (edit(becomesStation ? tr("Make Station") : tr("Make Junction"), [&](Map& map) {
            setWait(map, place, becomesStation ? std::optional(usualWait(map)) : std::nullopt);
        })) {
        choosePlace(place);
    }
}

void MapEditor::finishRoad(PlaceIndex to) {
    const PlaceIndex from = std::exchange(roadStart_, std::nullopt).value_or(to);
    int road = 0;
    if (from != to && edit(tr("Add Road"), [&](Map& map) { road = addRoad(map, from, to); })) {
        chooseRoad(road);
    }
    viewport()->update();
}

} // namespace patrol::mapping

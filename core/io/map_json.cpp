#include "io/map_json.h"

#include "io/files.h"
#include "io/json_writer.h"
#include "io/parse_number.h"

#include <QLocale>
#include <QSet>

namespace patrol {
namespace {

class MapObjectReader {
public:
    MapObjectReader(Members& members, MapDraft::Use use) : map_(members), use_(use), draft_(use) {}

    MapDraft read() && {
        if (map_.names("version")) {
            map_.version(mapFormat);
        }
        noteUnknownKeys(map_, {"format", "version", "robots", "speed", "ring", "stations", "junctions",
                               "places", "roads"});
        forEach("roads", [&](Members&) { hasRoads_ = true; });
        if (map_.names("robots")) {
            draft_.setRobots(map_.parsed("robots", parseRobots));
        }
        if (map_.names("speed")) {
            draft_.setSpeed(map_.parsed("speed", parseFineNumber));
        }
        if (!map_.has("places") && !map_.has("junctions")) {
            map_.at("stations");
        }
        forEach("stations", [&](Members& place) { readPlace(place, true); });
        forEach("junctions", [&](Members& place) { readPlace(place, false); });
        forEach("places", [&](Members& place) { readPlace(place, place.names("wait")); });
        if (hasRoads_ || (map_.has("roads") && !hasPositions_)) {
            draft_.makeFree();
        }
        forEach("roads", [&](Members& road) { readRoad(road); });
        if (map_.has("ring")) {
            draft_.closeIntoRing(map_.parsed("ring", parseFineNumber));
        }
        map_.leave();
        return std::move(draft_);
    }

private:
    template <typename Read>
    void forEach(const QString& key, const Read& read) {
        if (map_.has(key)) {
            JsonReader& json = map_.at(key);
            json.readArray([&] {
                Members item(json);
                read(item);
                item.leave();
            });
        }
    }

    /// A misspelt "ring" or "speed" would change the answer unseen.
    void noteUnknownKeys(const Members& members, const QStringList& known) {
        for (const QString& key : members.keys()) {
            if (!known.contains(key) && ++unknownKeys_ <= 3) {
                draft_.note(Messages::tr("the key %1 is not used").arg(excerpt(key)));
            }
        }
    }

    /// A number will do as a name.
    static QString nameAt(JsonReader& json) {
        return json.peek() == JsonReader::Kind::String ? json.readString() : json.readScalar().toString();
    }

    void readPlace(Members& members, bool isStation) {
        const PlaceIndex place = draft_.addPlace(
            members.names("name") ? nameAt(members.at("name")) : QString::number(draft_.placeCount()));
        if (isStation) {
            draft_.setWait(place, members.parsed("wait", parseFineWait));
        } else if (members.has("wait")) {
            throw Error(Messages::tr("the junction %1 has a waiting time; list it among the stations")
                            .arg(quotedName(draft_.nameOf(place))));
        }
        const bool isPair = members.has("at") && members.at("at").peek() == JsonReader::Kind::Array;
        if (isPair && map_.has("roads")) {
            draft_.setCoordinates(place, readCoordinates(members.at("at")));
        } else if (isPair) {
            throw Error(
                Messages::tr("\"at\" is [x, y], but the map has no \"roads\"; on a line it is one number"));
        } else if (hasRoads_ && members.has("at")) {
            draft_.setCoordinates(place, {members.parsed("at", parseCoordinate), 0});
        } else if (members.has("at") || !map_.has("roads") || hasPositions_) {
            draft_.setPosition(place, members.parsed("at", parseFineNumber));
            if (!std::exchange(hasPositions_, true) && place > 0) {
                throw Error(Messages::tr("this place has a position, but those before it have none"));
            }
        }
    }

    static Coordinates readCoordinates(JsonReader& json) {
        std::vector<double> pair;
        json.readArray([&] { pair.push_back(parseCoordinate(json.readScalar())); });
        if (pair.size() != 2) {
            throw Error(Messages::tr("\"at\" is not a pair [x, y]"));
        }
        return {pair[0], pair[1]};
    }

    PlaceIndex readEnd(Members& road, const QString& key) {
        JsonReader& json = road.at(key);
        // Where names are repeated, as they may be in the middle of editing, a document counts the places.
        const bool isCounted = use_ == MapDraft::Use::Keeping && json.peek() == JsonReader::Kind::Literal;
        const QString name = nameAt(json);
        if (const std::size_t place = isCounted ? parseCount(name) : SIZE_MAX;
            std::cmp_less(place, draft_.placeCount())) {
            return static_cast<PlaceIndex>(place);
        }
        return draft_.endOfRoad(name);
    }

    void readRoad(Members& road) {
        const PlaceIndex from = readEnd(road, "from");
        const PlaceIndex to = readEnd(road, "to");
        bool isOneWay = false;
        for (const QString key : {"oneway", "one_way", "directed"}) {
            isOneWay = isOneWay || (road.has(key) && road.parsed(key, parseYesOrNo));
        }
        draft_.addRoad(from, to, road.parsed("length", parseFineNumber),
                       isOneWay ? MapDraft::Listing::OneWay : MapDraft::Listing::TwoWay);
    }

    Members& map_;
    MapDraft::Use use_;
    MapDraft draft_;
    bool hasRoads_ = false;
    bool hasPositions_ = false;
    int unknownKeys_ = 0;
};

QByteArray placeAsJson(const Place& place, Map::Shape shape) {
    const auto coordinate = [](double value) {
        return QByteArray::number(value, 'f', QLocale::FloatingPointShortest);
    };
    JsonLine json;
    json.add("name", toJson(place.name));
    if (place.wait) {
        json.add("wait", toJson(*place.wait));
    }
    if (shape != Map::Shape::Free) {
        json.add("at", toJson(place.position));
    } else if (place.coordinates) {
        json.add("at",
                 '[' + coordinate(place.coordinates->x) + ", " + coordinate(place.coordinates->y) + ']');
    }
    return json.bytes();
}

QByteArrayList roadsAsJson(const Map& map, const std::vector<Road>& roads) {
    QSet<QString> names;
    for (const Place& place : map.places) {
        names.insert(keyOfName(place.name));
    }
    const auto end = [&](PlaceIndex place) {
        return names.size() == map.placeCount() ? toJson(map.places.at(place).name)
                                                : QByteArray::number(place);
    };
    QByteArrayList lines;
    for (const auto& [from, to, length] : roads) {
        lines << JsonLine().add("from", end(from)).add("to", end(to)).add("length", toJson(length)).bytes();
    }
    return lines;
}

JsonBlock& addFigures(JsonBlock& json, const Map& map) {
    json.add("robots", toJson(map.robots)).add("speed", toJson(map.speed));
    return map.shape == Map::Shape::Ring ? json.add("ring", toJson(map.ringLength)) : json;
}

} // namespace

MapDraft readMapObject(Members& members, MapDraft::Use use) {
    return MapObjectReader(members, use).read();
}

QByteArray keptMapAsJson(const Map& map, const QByteArray& indent) {
    QByteArrayList places;
    for (const Place& place : map.places) {
        places << placeAsJson(place, map.shape);
    }
    JsonBlock json(indent);
    addFigures(json, map).addLines("places", places);
    return (map.shape == Map::Shape::Free ? json.addLines("roads", roadsAsJson(map, map.roads)) : json)
        .bytes();
}

QByteArray toBytes(const Map& map) {
    QByteArrayList stations;
    QByteArrayList junctions;
    for (const Place& place : map.places) {
        (place.isStation() ? stations : junctions) << placeAsJson(place, map.shape);
    }
    JsonBlock json;
    json.add("format", toJson(QString(mapFormat.name))).add("version", toJson(mapFormat.version));
    addFigures(json, map).addLines("stations", stations);
    if (!junctions.isEmpty()) {
        json.addLines("junctions", junctions);
    }
    if (map.shape == Map::Shape::Free) {
        // Two roads that were listed from opposite ends would be read as the two directions of one.
        std::set<std::pair<PlaceIndex, PlaceIndex>> listed;
        std::vector<Road> roads = map.roads;
        for (Road& road : roads) {
            if (listed.contains({road.to, road.from})) {
                std::swap(road.from, road.to);
            }
            listed.emplace(road.from, road.to);
        }
        json.addLines("roads", roadsAsJson(map, roads));
    }
    return json.bytes() + '\n';
}

void writeMap(const Map& map, const QString& path) {
    writeFileAtomically(path, toBytes(map));
}

} // namespace patrol

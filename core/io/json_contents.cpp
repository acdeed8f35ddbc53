#include "io/json_contents.h"

#include "io/map_json.h"
#include "io/parse_line.h"
#include "io/parse_number.h"
#include "io/plain_text.h"
#include "io/table.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol {
namespace {

using JsonKind = JsonReader::Kind;

Instance readInstance(JsonReader& json) {
    if (json.peek() == JsonKind::String) {
        return Instance(parseLine(tidied(json.readString())).times);
    }
    std::vector<WaitingTime> times;
    json.readArray([&] {
        const bool isMissing = json.takeNull();
        appendStation(times, isMissing ? QStringView() : json.readScalar());
    });
    return Instance(times);
}

Cycle readCycle(JsonReader& json) {
    if (json.peek() == JsonKind::String) {
        return parseTidiedCycle(tidied(json.readString()));
    }
    std::vector<Position> positions;
    json.readArray([&] {
        Position position;
        std::size_t places = 0;
        json.readArray([&] { (places++ == 0 ? position.x : position.y) = parsePlace(json.readScalar()); });
        if (places != 2) {
            throw Error(
                Messages::tr("position %1 of the cycle is not a pair [x,y]").arg(positions.size() + 1));
        }
        positions.push_back(position);
    });
    return closedWalk(std::move(positions));
}

Staging::Pictures readPictures(JsonReader& json) {
    Staging::Pictures pictures{false, false, false};
    json.readArray([&] {
        const QString name = json.readString();
        const auto known =
            std::find_if(stagedPictures.cbegin(), stagedPictures.cend(),
                         [&](const auto& picture) { return name == QLatin1String(picture.first); });
        if (known == stagedPictures.cend()) {
            throw Error(Messages::tr("a picture is line, graph or timeline, not %1").arg(excerpt(name)));
        }
        pictures.*known->second = true;
    });
    return pictures;
}

Staging::Overlays readOverlays(JsonReader& json) {
    Members members(json);
    Staging::Overlays overlays;
    for (const auto& [name, isOn] : stagedSwitches) {
        if (members.names(name)) {
            overlays.*isOn = members.parsed(name, parseYesOrNo);
        }
    }
    if (members.has("property")) {
        overlays.property = members.parsed("property", parsePlace);
    }
    if (members.has("ranges")) {
        members.at("ranges").readArray([&] { overlays.ranges.push_back(parsePlace(json.readScalar())); });
    }
    members.leave();
    return overlays;
}

/// False, with nothing read, for another key.
bool readVersion2Member(JsonReader& json, const QString& key, DocumentEntry& entry) {
    if (key == u"map") {
        Members members(json);
        entry.map = readMapObject(members, MapDraft::Use::Keeping).finish().map;
    } else if (key == u"pictures") {
        entry.staging.pictures = readPictures(json);
    } else if (key == u"overlays") {
        entry.staging.overlays = readOverlays(json);
    } else if (key == u"hold_back_answer") {
        entry.staging.holdsBackAnswer = parseNamed(excerpt(key), json.readScalar(), parseYesOrNo);
    } else {
        return false;
    }
    return true;
}

/// A document's entry or a list's row: an object, or just the instance.
DocumentEntry readEntry(JsonReader& json, int version) {
    if (json.peek() != JsonKind::Object) {
        return {.instance = readInstance(json)};
    }
    DocumentEntry entry;
    bool hasInstance = false;
    json.readObject([&](const QString& key) {
        if (json.takeNull()) {
            if (key == u"instance") {
                throw Error(Messages::tr("the key %1 is null, but needs a value").arg(excerpt(key)));
            }
        } else if (key == u"instance") {
            entry.instance = readInstance(json);
            hasInstance = true;
        } else if (key == u"cycle") {
            entry.cycle = readCycle(json);
        } else if (key == u"caption") {
            entry.caption = json.readString();
        } else if (key == u"stations") {
            json.readArray([&] {
                checkStationLimit(entry.stationNames.size());
                entry.stationNames << (json.takeNull() ? QString() : json.readString());
            });
        } else if (version < 2 || !readVersion2Member(json, key, entry)) {
            json.skipValue();
        }
    });
    if (entry.map && (hasInstance || !entry.stationNames.isEmpty() || !entry.cycle.isEmpty())) {
        throw Error(Messages::tr("an entry that is a map has no instance, stations or cycle beside it"));
    }
    if (!hasInstance && !entry.map) {
        throw Error(Messages::tr("the key %1 is missing").arg(excerpt(u"instance")));
    }
    if (!entry.stationNames.isEmpty() && entry.stationNames.size() != entry.instance.stationCount()) {
        throw Error(Messages::tr("the instance has %1 stations, but there are names for %2")
                        .arg(entry.instance.stationCount())
                        .arg(entry.stationNames.size()));
    }
    return entry;
}

ListRow readRow(JsonReader& json) {
    DocumentEntry entry = readEntry(json, 1);
    return {entry.instance, std::move(entry.cycle)};
}

Document readDocumentObject(Members& members) {
    const int version = members.version(documentFormat);
    Document document;
    JsonReader& json = members.at("entries");
    json.readArray([&] { document.entries.push_back(readEntry(json, version)); });
    return document;
}

InstanceList readListObject(Members& members) {
    if (members.names("version")) {
        members.version(listFormat);
    }
    // JavaScript and pandas write an infinite roof as null, which must not pass for a list with no header.
    const bool hasHeader = members.has("roof") || (members.has("m") && members.names("roof"));
    ListClaim claim;
    if (members.has("complete") || (hasHeader && members.names("complete"))) {
        const QStringView complete = members.at("complete").readScalar();
        claim.complete = complete.compare(u"true", Qt::CaseInsensitive) == 0;
        if (!claim.complete && complete.compare(u"false", Qt::CaseInsensitive) != 0) {
            throw Error(Messages::tr("\"complete\" is true or false, not %1").arg(excerpt(complete)));
        }
    }
    if (claim.complete || hasHeader) {
        const Station m = members.parsed("m", parseSearchM);
        claim.space = {m, members.parsed("roof", parseRoof)};
    }
    if (members.has("count")) {
        claim.rowCount = members.parsed("count", parseCount);
    }
    std::vector<ListRow> rows;
    JsonReader& json = members.at("instances");
    json.readArray([&] {
        rows.push_back(readRow(json));
        checkRowSize(rows.back().instance, claim);
    });
    return listOf(claim, std::move(rows));
}

/// Nothing, with the reader where it was, if the next value is not a document, a list or a map.
std::optional<ParsedText> readWholeFile(JsonReader& json) {
    const JsonReader start = json;
    if (json.peek() != JsonKind::Object) {
        json.skipValue(); // As for an object, faults of the JSON itself are reported first.
        json = start;
        return std::nullopt;
    }
    Members members(json);
    const bool isMap = members.names("stations") && !members.names("instance");
    if (!members.names("format") && !members.names("entries") && !members.names("instances") && !isMap) {
        json = start;
        return std::nullopt;
    }
    if (json.peek() != JsonKind::End) {
        throw Error(Messages::tr("there is more text after the end of the JSON"));
    }
    if (!members.names("format") && members.names("instances")) {
        return readListObject(members);
    }
    if (!members.names("format") && isMap) {
        return readMapObject(members, MapDraft::Use::Planning);
    }
    const QString format = members.at("format").readString();
    if (format == QLatin1String(documentFormat.name)) {
        return readDocumentObject(members);
    }
    if (format == QLatin1String(listFormat.name)) {
        return readListObject(members);
    }
    if (format == QLatin1String(mapFormat.name)) {
        return readMapObject(members, MapDraft::Use::Planning);
    }
    if (format == QLatin1String(timetableFormat.name)) {
        throw Error(Messages::tr("this is a timetable; open the map that it belongs to"));
    }
    throw Error(Messages::tr("the format %1 is not one of Patrol Explorer's").arg(excerpt(format)));
}

/// Whether the next value is an array of instances rather than of waiting times.
bool isArrayOfRows(QStringView text) {
    static const QRegularExpression start(QStringLiteral(R"(^\[\s*+([\[{]|"[(\[]))"));
    return JsonReader(text).rest().left(1000).toString().contains(start);
}

} // namespace

bool looksLikeJson(QStringView text) {
    static const QRegularExpression start(
        QStringLiteral(R"(^(\{\s*+["}'“\p{L}](?!nf)|\[\s*+[\[{]|\[\s*+"[(\[]|[\[{][^\]}\r\n]*+[\r\n]))"));
    return JsonReader(text).rest().left(1000).toString().contains(start);
}

ParsedText parseJson(QStringView text) {
    JsonReader json(text);
    try {
        if (std::optional<ParsedText> contents = readWholeFile(json)) {
            return *std::move(contents);
        }
        // Several values in a row are JSON Lines, which `patrol solve --json` writes.
        InstanceList list;
        const bool inArrays = isArrayOfRows(text);
        const auto addRow = [&] { list.rows.push_back(readRow(json)); };
        while (json.peek() != JsonKind::End) {
            inArrays ? json.readArray(addRow) : addRow();
        }
        return list;
    } catch (const Error& error) {
        failAtLine(json.line(), error.message());
    }
}

} // namespace patrol

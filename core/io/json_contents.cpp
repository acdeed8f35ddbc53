#include "io/json_contents.h"

#include "io/json_reader.h"
#include "io/parse_line.h"
#include "io/parse_number.h"
#include "io/plain_text.h"
#include "io/table.h"

#include <QRegularExpression>

#include <map>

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

/// A document's entry or a list's row: an object, or just the instance.
DocumentEntry readEntry(JsonReader& json) {
    if (json.peek() != JsonKind::Object) {
        return {.instance = readInstance(json)};
    }
    DocumentEntry entry;
    bool hasInstance = false;
    json.readObject([&](const QString& key) {
        if (json.takeNull()) {
            return;
        }
        if (key == u"instance") {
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
        } else {
            json.skipValue();
        }
    });
    if (!hasInstance) {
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
    DocumentEntry entry = readEntry(json);
    return {entry.instance, std::move(entry.cycle)};
}

/// The members of the outermost object, each as a reader that stands at its value. Keys may come in any
/// order, and the version must be known before anything else is judged.
class Members {
public:
    explicit Members(JsonReader& json) : json_(json), start_(json) {
        json.readObject([&](const QString& key) {
            if (!json.takeNull()) {
                values_.emplace(key, json);
                json.skipValue();
            }
        });
    }

    bool has(const QString& key) const { return values_.contains(key); }

    /// Moves the reader to the member's value.
    JsonReader& at(const QString& key) {
        if (!has(key)) {
            json_ = start_;
            throw Error(Messages::tr("the key %1 is missing").arg(excerpt(key)));
        }
        return json_ = values_.at(key);
    }

    template <typename Parse>
    auto parsed(const QString& key, const Parse& parse) {
        return parseNamed(excerpt(key), tidied(at(key).readScalar()), parse);
    }

private:
    JsonReader& json_;
    JsonReader start_;
    std::map<QString, JsonReader> values_;
};

void checkVersion(Members& members, JsonFormat format) {
    const std::size_t version = members.parsed("version", parseCount);
    if (version == 0) {
        throw Error(Messages::tr("there is no version 0 of this format"));
    }
    if (version > static_cast<std::size_t>(format.version)) {
        throw Error(
            Messages::tr(
                "this is version %1 of the format, from a newer release; this release reads up to version %2")
                .arg(version)
                .arg(format.version));
    }
}

Document readDocumentObject(Members& members) {
    checkVersion(members, documentFormat);
    Document document;
    JsonReader& json = members.at("entries");
    json.readArray([&] { document.entries.push_back(readEntry(json)); });
    return document;
}

InstanceList readListObject(Members& members) {
    if (members.has("version")) {
        checkVersion(members, listFormat);
    }
    ListClaim claim;
    if (members.has("complete")) {
        const QStringView complete = members.at("complete").readScalar();
        claim.complete = complete.compare(u"true", Qt::CaseInsensitive) == 0;
        if (!claim.complete && complete.compare(u"false", Qt::CaseInsensitive) != 0) {
            throw Error(Messages::tr("\"complete\" is true or false, not %1").arg(excerpt(complete)));
        }
    }
    if (claim.complete || members.has("roof")) {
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

/// Nothing, with the reader where it was, if the next value is not a document or a list.
std::optional<Contents> readWholeFile(JsonReader& json) {
    const JsonReader start = json;
    if (json.peek() != JsonKind::Object) {
        json.skipValue(); // As for an object, faults of the JSON itself are reported first.
        json = start;
        return std::nullopt;
    }
    Members members(json);
    if (!members.has("format") && !members.has("entries") && !members.has("instances")) {
        json = start;
        return std::nullopt;
    }
    if (json.peek() != JsonKind::End) {
        throw Error(Messages::tr("there is more text after the end of the JSON"));
    }
    if (!members.has("format") && members.has("instances")) {
        return readListObject(members);
    }
    const QString format = members.at("format").readString();
    if (format == QLatin1String(documentFormat.name)) {
        return readDocumentObject(members);
    }
    if (format == QLatin1String(listFormat.name)) {
        return readListObject(members);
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

Contents parseJson(QStringView text) {
    JsonReader json(text);
    try {
        if (std::optional<Contents> contents = readWholeFile(json)) {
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

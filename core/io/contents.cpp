// The ways in: each reads the text, and asks for the kind of contents that its caller needs.
#include "io/contents.h"

#include "io/files.h"
#include "io/json_contents.h"
#include "io/map_sheet.h"
#include "io/parse_line.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

namespace patrol {
namespace {

Import importOf(MapReading reading) {
    return {{.map = std::move(reading.map)}, std::move(reading.notes)};
}

Import importOf(const EvenLine& line) {
    MapReading reading = line.draft.finish();
    const std::optional<Instance> instance =
        reading.roundingFactor > 1 ? std::nullopt : toInstance(reading.map);
    if (!instance) {
        return importOf(std::move(reading));
    }
    DocumentEntry entry{.instance = *instance};
    if (reading.map != toMap(*instance)) {
        for (const Place& place : reading.map.places) {
            entry.stationNames << place.name;
        }
    }
    return {std::move(entry), std::move(reading.notes)};
}

Contents contentsOf(ParsedText parsed) {
    if (const auto* const draft = std::get_if<MapDraft>(&parsed)) {
        return importOf(draft->finish());
    }
    if (const auto* const line = std::get_if<EvenLine>(&parsed)) {
        return importOf(*line);
    }
    auto* const document = std::get_if<Document>(&parsed);
    return document != nullptr ? Contents(std::move(*document)) : std::get<InstanceList>(std::move(parsed));
}

void refuseMaps(const Document& document) {
    for (std::size_t index = 0; index < document.entries.size(); ++index) {
        if (document.entries[index].map) {
            throw Error(Messages::tr("entry %1 is a map, and only ordinary instances can be used here; "
                                     "'patrol plan' and the explorer take maps")
                            .arg(index + 1));
        }
    }
}

MapDraft readMapDraft(const QString& path) {
    return parseBytes(readFile(path), path, [](QStringView text) { return parseMapDraft(text); });
}

MapReading finishMapOf(const QString& path, const MapDraft& draft) {
    return parseNamed(QDir::toNativeSeparators(path), draft, std::mem_fn(&MapDraft::finish));
}

ListRow onlyRowOf(InstanceList list) {
    if (list.rows.empty()) {
        throw Error(Messages::tr("there is no instance"));
    }
    if (list.rows.size() > 1) {
        throw Error(Messages::tr("one instance is needed here, but there are %1").arg(list.rows.size()));
    }
    return std::move(list.rows.front());
}

} // namespace

Contents parseContents(QStringView text) {
    return contentsOf(parseText(text));
}

InstanceList toList(Contents contents) {
    if (auto* const list = std::get_if<InstanceList>(&contents)) {
        return std::move(*list);
    }
    if (const auto* const import = std::get_if<Import>(&contents); import != nullptr && import->entry.map) {
        // A note would go unseen.
        if (const auto instance = import->notes.isEmpty() ? toInstance(*import->entry.map) : std::nullopt) {
            return {.rows = {{*instance, {}}}};
        }
        throw Error(
            Messages::tr("this is a map, while an ordinary instance has 2 to 32 stations 1 apart and whole "
                         "waiting times up to 60000; 'patrol plan' and the explorer take maps"));
    }
    Document document = toDocument(std::move(contents));
    refuseMaps(document);
    InstanceList list;
    for (DocumentEntry& entry : document.entries) {
        list.rows.push_back({entry.instance, std::move(entry.cycle)});
    }
    return list;
}

Document toDocument(Contents contents) {
    if (auto* const document = std::get_if<Document>(&contents)) {
        return std::move(*document);
    }
    if (auto* const import = std::get_if<Import>(&contents)) {
        return {{std::move(import->entry)}};
    }
    Document document;
    for (ListRow& row : std::get<InstanceList>(contents).rows) {
        document.entries.push_back({.instance = row.instance, .cycle = std::move(row.cycle)});
    }
    return document;
}

Map mapOf(const DocumentEntry& entry) {
    if (entry.map) {
        return *entry.map;
    }
    Map map = toMap(entry.instance);
    for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
        if (!entry.stationNames.value(place).isEmpty()) {
            map.places[place].name = entry.stationNames[place];
        }
    }
    return map;
}

Import withWaits(const Map& map, QStringView table) {
    MapDraft draft(map);
    applyWaits(draft, table);
    return importOf(draft.finish());
}

InstanceList parseList(QStringView text) {
    return toList(parseContents(text));
}

ListRow parseRow(QStringView text) {
    Lines lines(text.trimmed());
    const bool isOneLine = lines.next() && !lines.next();
    if (!isOneLine || looksLikeJson(text)) {
        return onlyRowOf(parseList(text));
    }
    // What is typed into a field has no title, and its messages need no line number.
    try {
        ParsedLine line = parseLine(tidied(text));
        return {Instance(line.times), std::move(line.cycle)};
    } catch (const Error&) {
        if (std::optional<ParsedText> other = parseOtherProgramsText(text)) {
            return onlyRowOf(toList(contentsOf(*std::move(other))));
        }
        throw;
    }
}

Instance parseInstance(QStringView text) {
    return parseRow(text).instance;
}

Document parseDocument(QStringView text, MapEntries maps) {
    ParsedText parsed = looksLikeJson(text) ? parseJson(text) : InstanceList();
    auto* const document = std::get_if<Document>(&parsed);
    if (document == nullptr) {
        throw Error(Messages::tr("this is not a Patrol Explorer document"));
    }
    if (maps == MapEntries::Refuse) {
        refuseMaps(*document);
    }
    return std::move(*document);
}

Document parseDocument(QStringView text) {
    return parseDocument(text, MapEntries::Refuse);
}

MapReading parseMap(QStringView text) {
    return parseMapDraft(text).finish();
}

MapReading parseMap(QStringView text, QStringView waits) {
    MapDraft draft = parseMapDraft(text);
    applyWaits(draft, waits);
    return draft.finish();
}

Contents readContents(const QString& path) {
    return parseBytes(readFile(path), path, parseContents);
}

InstanceList readList(const QString& path) {
    return parseBytes(readFile(path), path, parseList);
}

InstanceList readListFromStandardInput() {
    return parseBytes(readStandardInput(), Messages::tr("standard input"), parseList);
}

Document readDocument(const QString& path, MapEntries maps) {
    return parseBytes(readFile(path), path, [maps](QStringView text) { return parseDocument(text, maps); });
}

Document readDocument(const QString& path) {
    return readDocument(path, MapEntries::Refuse);
}

MapReading readMap(const QString& path) {
    return finishMapOf(path, readMapDraft(path));
}

MapReading readMap(const QString& path, const QString& waitsPath) {
    MapDraft draft = readMapDraft(path);
    parseBytes(readFile(waitsPath), waitsPath, [&](QStringView table) { applyWaits(draft, table); });
    return finishMapOf(path, draft);
}

} // namespace patrol

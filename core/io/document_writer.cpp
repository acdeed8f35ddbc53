// Writes a document, one member a line, so that it can be edited and compared as text.
#include <patrol/document.h>

#include "io/files.h"
#include "io/json_contents.h"
#include "io/json_writer.h"
#include "io/map_json.h"

#include <algorithm>

namespace patrol {
namespace {

QByteArray picturesAsJson(Staging::Pictures pictures) {
    QStringList names;
    for (const auto& [name, isShown] : stagedPictures) {
        if (pictures.*isShown) {
            names << name;
        }
    }
    return jsonArray(names);
}

QByteArray overlaysAsJson(const Staging::Overlays& overlays) {
    JsonLine json;
    for (const auto& [name, isOn] : stagedSwitches) {
        json.add(name, toJson(overlays.*isOn));
    }
    if (overlays.property) {
        json.add("property", toJson(*overlays.property));
    }
    if (!overlays.ranges.empty()) {
        json.add("ranges", jsonArray(overlays.ranges));
    }
    return json.bytes();
}

QByteArray entryAsJson(const DocumentEntry& entry) {
    JsonBlock json("    ");
    if (entry.map) {
        json.add("map", keptMapAsJson(*entry.map, "      "));
    } else {
        json.add("instance", toJson(entry.instance));
    }
    if (!entry.caption.isEmpty()) {
        json.add("caption", toJson(entry.caption));
    }
    if (!entry.map && !entry.stationNames.isEmpty()) {
        QStringList names = entry.stationNames;
        names.resize(entry.instance.stationCount());
        json.add("stations", jsonArray(names));
    }
    if (!entry.map && !entry.cycle.isEmpty()) {
        json.add("cycle", toJson(entry.cycle));
    }
    if (entry.staging.pictures) {
        json.add("pictures", picturesAsJson(*entry.staging.pictures));
    }
    if (entry.staging.overlays) {
        json.add("overlays", overlaysAsJson(*entry.staging.overlays));
    }
    if (entry.staging.holdsBackAnswer) {
        json.add("hold_back_answer", "true");
    }
    return json.bytes();
}

} // namespace

QByteArray toBytes(const Document& document) {
    const bool needsVersion2 =
        std::any_of(document.entries.begin(), document.entries.end(),
                    [](const DocumentEntry& entry) { return entry.map || entry.staging != Staging(); });
    QByteArrayList entries;
    for (const DocumentEntry& entry : document.entries) {
        entries << entryAsJson(entry);
    }
    JsonBlock json;
    json.add("format", toJson(QString(documentFormat.name))).add("version", needsVersion2 ? "2" : "1");
    return json.addLines("entries", entries).bytes() + '\n';
}

void writeDocument(const Document& document, const QString& path) {
    writeFileAtomically(path, toBytes(document));
}

} // namespace patrol

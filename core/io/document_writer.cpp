// Writes a document, one member a line, so that it can be edited and compared as text.
#include <patrol/document.h>

#include "io/files.h"
#include "io/json_contents.h"
#include "io/json_writer.h"

namespace patrol {
namespace {

QByteArray entryAsJson(const DocumentEntry& entry) {
    QByteArray json = "    {\n      \"instance\": " + toJson(entry.instance);
    if (!entry.caption.isEmpty()) {
        json += ",\n      \"caption\": " + toJson(entry.caption);
    }
    if (!entry.stationNames.isEmpty()) {
        QStringList names = entry.stationNames;
        names.resize(entry.instance.stationCount());
        json +=
            ",\n      \"stations\": " + jsonArray(names, [](const QString& name) { return toJson(name); });
    }
    if (!entry.cycle.isEmpty()) {
        json += ",\n      \"cycle\": " + toJson(entry.cycle);
    }
    return json + "\n    }";
}

} // namespace

QByteArray toBytes(const Document& document) {
    QByteArray json = "{\n  \"format\": \"" + QByteArray(documentFormat.name) +
                      "\",\n  \"version\": " + QByteArray::number(documentFormat.version) +
                      ",\n  \"entries\": [";
    const char* separator = "\n";
    for (const DocumentEntry& entry : document.entries) {
        json += std::exchange(separator, ",\n") + entryAsJson(entry);
    }
    return json += "\n  ]\n}\n";
}

void writeDocument(const Document& document, const QString& path) {
    writeFileAtomically(path, toBytes(document));
}

} // namespace patrol

// Opens a file, a paste or a drop, whatever it holds. Each function throws Error.
#pragma once

#include <patrol/document.h>
#include <patrol/instance_list.h>

#include <variant>

namespace patrol {

/// A map, or an instance with its stations' names, from a file that is no document and must not be saved over
/// as one.
struct Import {
    DocumentEntry entry;
    QStringList notes; ///< As in MapReading.
};

/// A document here may hold maps.
using Contents = std::variant<Document, InstanceList, Import>;

/// UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with one, or else Windows-1252. Refuses binary
/// data.
QString decodeText(QByteArrayView bytes);

/// A phrase for MapReading::notes if `decodeText` had to fall back on Windows-1252.
std::optional<QString> doubtAboutEncoding(QByteArrayView bytes);

/// A document if the text says that it is one. A list has no `space` for plain instances.
Contents parseContents(QStringView text);

Contents readContents(const QString& path);

InstanceList readListFromStandardInput();

/// Entries become rows with no header. Refuses maps.
InstanceList toList(Contents contents);

/// An entry for each row, or the one that was imported.
Document toDocument(Contents contents);

/// The entry's map, or its instance as one, with its stations' names.
Map mapOf(const DocumentEntry& entry);

/// The map with the waiting times of a table `station,wait`; its other places become junctions.
Import withWaits(const Map& map, QStringView table);

} // namespace patrol

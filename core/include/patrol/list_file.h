// Lists in files. Each function throws Error, naming the file and the cause.
#pragma once

#include <patrol/instance_list.h>

#include <QByteArray>
#include <QString>

namespace patrol {

/// Text is Patsch's layout.
enum class ListFormat { Text, Csv, Json };

/// By ending: `.csv`, `.json`, and `.txt` or none for Text. Other endings are refused.
ListFormat listFormatOf(const QString& path);

/// Reads whatever `parseList` does, in any usual encoding, whatever the file's ending.
InstanceList readList(const QString& path);

/// Replaces the file atomically, in the format of its ending. Rows keep their order.
void writeList(const InstanceList& list, const QString& path);
/// The same, whatever the path ends in.
void writeListAs(ListFormat format, const InstanceList& list, const QString& path);

/// The bytes that `writeList` writes: UTF-8, the same in every language.
QByteArray toBytes(const InstanceList& list, ListFormat format);

} // namespace patrol

// Opens a file, a paste or a drop that may hold either a document or a list. Each function throws Error.
#pragma once

#include <patrol/document.h>
#include <patrol/instance_list.h>

#include <variant>

namespace patrol {

using Contents = std::variant<Document, InstanceList>;

/// UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with one, or else Windows-1252. Refuses binary
/// data.
QString decodeText(QByteArrayView bytes);

/// A document if the text says that it is one; else a list, which has no `space` for plain instances.
Contents parseContents(QStringView text);

Contents readContents(const QString& path);

InstanceList readListFromStandardInput();

/// A document's entries as rows with no header.
InstanceList toList(Contents contents);

} // namespace patrol

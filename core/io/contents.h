// Opens a file, a paste or a drop that may hold either a document or a list. Each function throws Error.
#pragma once

#include <patrol/document.h>
#include <patrol/instance_list.h>

#include <variant>

namespace patrol {

using Contents = std::variant<Document, InstanceList>;

/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. Refuses binary data.
QString decodeText(QByteArrayView bytes);

/// A document if the text says that it is one; else a list, which has no `space` for plain instances.
Contents parseContents(QStringView text);

Contents readContents(const QString& path);

/// A document's entries as rows with no header.
InstanceList toList(Contents contents);

} // namespace patrol

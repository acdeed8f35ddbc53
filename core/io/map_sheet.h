// Tables with a row for each station or road. Each function throws Error with the line and the cause.
#pragma once

#include "io/parsed_text.h"
#include "io/sheet.h"

namespace patrol {

/// Nothing unless a header names such columns as `station`, `position` and `wait`, or `from` and `to`. The
/// text may have a table of each kind, and a table of stations may be turned on its side.
std::optional<ParsedText> readMapTables(QStringView text);

/// As above, for cells from elsewhere.
std::optional<ParsedText> readMapSheet(Sheet sheet);

/// Rows of a name and a waiting time.
ParsedText readNamedWaits(Sheet sheet);

/// Gives the places that a table `station,wait` names their waiting times, and makes the others junctions.
void applyWaits(MapDraft& draft, QStringView table);

} // namespace patrol

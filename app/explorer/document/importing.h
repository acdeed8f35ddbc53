// What a file or a paste holds, made ready to be shown. This may take a while, on any thread.
#pragma once

#include "io/contents.h"

namespace patrol::document {

/// Gives coordinates to free maps that lack them.
Document withLayouts(Document document);

/// Entries have their layouts, and an imported map that is the thesis's line is an instance.
Contents prepared(Contents contents);

/// The free map with the waiting times of a table `station,wait`. Nothing if `shown` is no free map, or the
/// text is something else. Throws Error for a table that is meant for the map but does not fit it.
std::optional<Import> withWaitsFrom(const DocumentEntry& shown, QStringView text);

} // namespace patrol::document

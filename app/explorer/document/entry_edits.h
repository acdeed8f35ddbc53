// Changes to one entry that keep its station names and chosen cycle true to its instance.
#pragma once

#include "io/contents.h"
#include "open_document.h"

#include <patrol/instance_list.h>

namespace patrol::document {

/// The chosen cycle stays only if it solves the new instance.
DocumentEntry withInstance(DocumentEntry entry, const Instance& instance);
/// As above; a cycle in the row becomes the chosen one.
DocumentEntry withRow(DocumentEntry entry, const ListRow& row);
DocumentEntry withNames(DocumentEntry entry, QStringList names);
DocumentEntry mirrored(DocumentEntry entry);
/// A new station becomes number `at`, with its neighbour's waiting time and two steps more.
DocumentEntry withStationAdded(DocumentEntry entry, Station at);
DocumentEntry withStationRemoved(DocumentEntry entry, Station station);

/// A map that is the thesis's line, with its stations in order, becomes an ordinary instance. Throws
/// Error for a number that could not be read back.
DocumentEntry withMap(DocumentEntry entry, Map map);
/// Edits the entry shown as a map, whose places then all have coordinates if it is free. `change` may throw.
void editMap(OpenDocument& document, const QString& description, const std::function<void(Map&)>& change,
             EditRun run = {});

/// An instance's waiting times, or a few words on a map.
QString summaryOf(const DocumentEntry& entry);

} // namespace patrol::document

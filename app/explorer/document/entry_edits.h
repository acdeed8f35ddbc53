// Changes to one entry that keep its station names and chosen cycle true to its instance.
#pragma once

#include <patrol/document.h>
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

} // namespace patrol::document

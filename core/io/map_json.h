// A map as JSON, in a file of its own or in a document.
#pragma once

#include "io/json_members.h"
#include "io/map_draft.h"

namespace patrol {

inline constexpr JsonFormat mapFormat{"patrol-map", 1};

/// Throws Error with the cause.
MapDraft readMapObject(Members& members, MapDraft::Use use);

/// An object that keeps the order of the places, and any faults. Each line but the first starts with
/// `indent`.
QByteArray keptMapAsJson(const Map& map, const QByteArray& indent);

} // namespace patrol

// The JSON formats: documents, lists, maps, and plain arrays of instances.
#pragma once

#include "io/json_members.h"
#include "io/parsed_text.h"

namespace patrol {

inline constexpr JsonFormat documentFormat{"patrol-document", 2};
inline constexpr JsonFormat listFormat{"patrol-list", 1};
inline constexpr JsonFormat timetableFormat{"patrol-timetable", 1};

// The words of a document's staging.
inline constexpr auto stagedPictures = std::to_array<std::pair<const char*, bool Staging::Pictures::*>>(
    {{"line", &Staging::Pictures::line},
     {"graph", &Staging::Pictures::graph},
     {"timeline", &Staging::Pictures::timeline}});
inline constexpr auto stagedSwitches = std::to_array<std::pair<const char*, bool Staging::Overlays::*>>(
    {{"step_numbers", &Staging::Overlays::stepNumbers},
     {"stripes", &Staging::Overlays::stripes},
     {"staircase", &Staging::Overlays::staircase}});

/// False for lines such as `[6 4 1]` and `{6,4,1}`, which the reader of plain text takes.
bool looksLikeJson(QStringView text);

/// Throws Error with the line and the cause.
ParsedText parseJson(QStringView text);

} // namespace patrol

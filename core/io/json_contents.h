// The JSON formats: documents, lists, and plain arrays of instances.
#pragma once

#include "io/contents.h"

namespace patrol {

struct JsonFormat {
    const char* name;
    int version; ///< The one that is written, and the newest that is read.
};

inline constexpr JsonFormat documentFormat{"patrol-document", 1};
inline constexpr JsonFormat listFormat{"patrol-list", 1};

/// False for lines such as `[6 4 1]` and `{6,4,1}`, which the reader of plain text takes.
bool looksLikeJson(QStringView text);

/// Throws Error with the line and the cause.
Contents parseJson(QStringView text);

} // namespace patrol

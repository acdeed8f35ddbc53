// The checkpoint file of a search; docs/formats.md gives its layout.
#pragma once

#include "search/search_state.h"

#include <QByteArray>
#include <QString>

namespace patrol {

QByteArray encodeCheckpoint(const SearchState& state);
/// Throws Error, with `name` in its message, for bytes that are foreign, newer, cut short or altered.
SearchState decodeCheckpoint(QByteArrayView bytes, const QString& name);

/// Replaces the file atomically, or throws Error and leaves it as it was.
void writeCheckpoint(const QString& path, const SearchState& state);
SearchState readCheckpoint(const QString& path);

} // namespace patrol

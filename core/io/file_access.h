// Who may use a file, which replacing it must not change.
#pragma once

#include <QString>

namespace patrol {

/// Gives the open file `handle` the group, mode, access list and extended attributes of the file at `path`,
/// if there is one, and its owner where that is allowed.
void copyAccess(const QString& path, int handle);

} // namespace patrol

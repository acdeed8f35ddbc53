// Where the list of a search that was stopped may be written.
#pragma once

#include <patrol/instance_list.h>

#include <QString>

namespace patrol {

/// `path`, unless that would cost a finished result; then a file beside it, as `m9.unfinished.txt` for
/// `m9.txt`. A list with no header cannot say whether it is finished, so it is only replaced by one that has
/// all its rows.
QString placeForUnfinished(const InstanceList& unfinished, const QString& path);

} // namespace patrol

// Reads every format that is not JSON: Patsch's layout, CSV, one instance a line, a spreadsheet's column.
#pragma once

#include <patrol/instance_list.h>

#include <QStringView>

namespace patrol {

/// Throws Error with the line and the cause.
InstanceList parseTextList(QStringView text);

} // namespace patrol

// Reads text as people type, paste and save it. Nothing is guessed: each function throws Error, naming the
// line, the station and the cause, for text that it cannot be sure of.
#pragma once

#include <patrol/instance_list.h>

#include <QString>

namespace patrol {

/// `6`, `6.0`, `inf`, `∞`, `\infty`.
WaitingTime parseWaitingTime(QStringView text);

/// `(6,4,1,4,6)`, `6 4 1 4 6`, a spreadsheet's row or column, LaTeX. Refuses more than one instance.
Instance parseInstance(QStringView text);

/// `(2,0)(3,1)(2,0)`, or `[[2,0],[3,1]]`. A last position that repeats the first is not a further step.
/// Whether the cycle solves anything is for `findFault` to say.
Cycle parseCycle(QStringView text);

/// One instance and, if the text has it, its cycle: `(6,4,1,4,6): (4,2)(3,2)...`, or a row of a list.
ListRow parseRow(QStringView text);

/// Any number of instances: one a line, a list in Patsch's layout, CSV, JSON or a document. The format is
/// told from the text. Cycles are read, not checked. Only a list with a header may have no rows.
InstanceList parseList(QStringView text);

} // namespace patrol

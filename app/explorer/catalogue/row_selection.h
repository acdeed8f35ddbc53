// The table's selection in Qt's terms, which is where a screen reader looks for it.
#pragma once

#include "row_model.h"

#include <QItemSelection>

namespace patrol::catalogue {

/// The lines whose rows are marked in `selected`, by id. Qt takes time in the number of separate runs for
/// each cell that it paints, so of very many only those nearest `line` are given.
QItemSelection selectionAround(int line, const RowModel& model, const std::vector<char>& selected);

} // namespace patrol::catalogue

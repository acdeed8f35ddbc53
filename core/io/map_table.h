// Finds the tables of stations and roads in a text. Each function throws Error with the line and the cause.
#pragma once

#include "io/map_columns.h"

#include <algorithm>

namespace patrol {

struct MapTable {
    Sheet sheet;
    MapColumns columns;

    template <typename Test>
    bool allIn(qsizetype column, const Test& test) const {
        return std::all_of(sheet.rows.begin(), sheet.rows.end(),
                           [&](const SheetRow& row) { return test(row.cells.value(column)); });
    }

    template <typename Read>
    void forEachRow(const Read& read) const {
        for (const SheetRow& row : sheet.rows) {
            atLine(row.line, [&] {
                if (row.cells.size() > sheet.header.cells.size()) {
                    throw Error(Messages::tr("there are more cells than the header has columns"));
                }
                read(row.cells);
            });
        }
    }

    void require(qsizetype column, const char* heading) const {
        if (column == MapColumns::none) {
            failAtLine(sheet.header.line,
                       Messages::tr("there is no column %1").arg(excerpt(QString(heading))));
        }
    }
};

/// Where no heading says so, the names are in the first column of words, or else in one of numbering.
MapTable tableOf(Sheet sheet);

/// One table, or several under each other. Nothing if no header names such columns.
std::optional<std::vector<MapTable>> findMapTables(QStringView text);

} // namespace patrol

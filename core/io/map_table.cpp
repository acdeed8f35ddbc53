#include "io/map_table.h"

#include "io/table.h"

#include <QRegularExpression>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;
using std::vector;

namespace {

/// Such as "(km)" and "min", under the headings.
bool isRowOfUnits(const SheetRow& row) {
    static const QRegularExpression unit(QStringLiteral(R"(^(-?|[(\[]\D+[)\]]|[ck]?m|mi|ft|s|sec|min|h)$)"));
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [](const QString& cell) { return cell.contains(unit); });
}

/// Headings may also be the words of a title, such as "Station waits", so the rows must bear them out.
bool isTableOfMap(const MapTable& table, bool hasCertainHeadings) {
    const std::vector<SheetRow>& rows = table.sheet.rows;
    if (hasCertainHeadings && table.sheet.separator != u' ') {
        return rows.empty() || rows.front().cells.size() > 1;
    }
    const auto isAsWide = [&](const SheetRow& row) {
        return row.cells.size() <= table.sheet.header.cells.size();
    };
    return (hasCertainHeadings || (table.columns.station != MapColumns::none && rows.size() >= 2)) &&
           !rows.empty() &&
           isNumberCell(rows.front().cells.value(std::max(table.columns.wait, table.columns.length))) &&
           std::all_of(rows.begin(), rows.end(), isAsWide);
}

/// R gives its column of row labels no heading.
void addCornerIfMissing(Sheet& sheet, QStringView headerLine) {
    const auto isLabelled = [&](const SheetRow& row) {
        return row.cells.size() == sheet.header.cells.size() + 1 && isWholeNumberCell(row.cells.front());
    };
    if ((sheet.separator == u' ' || headerLine.startsWith(u'"')) && !sheet.rows.empty() &&
        std::all_of(sheet.rows.begin(), sheet.rows.end(), isLabelled)) {
        sheet.header.cells.prepend(QString());
    }
}

Sheet turned(const Sheet& sheet) {
    qsizetype width = sheet.header.cells.size();
    for (const SheetRow& row : sheet.rows) {
        width = std::max(width, row.cells.size());
    }
    Sheet upright{sheet.separator};
    upright.rows.resize(width - 1);
    for (qsizetype column = 0; column < width; ++column) {
        QStringList& cells = (column == 0 ? upright.header : upright.rows[column - 1]).cells;
        cells << sheet.header.cells.value(column);
        for (const SheetRow& row : sheet.rows) {
            cells << row.cells.value(column);
        }
    }
    return upright;
}

optional<vector<MapTable>> tablesFrom(Sheet sheet, QStringView headerLine, SheetReader reader) {
    constexpr std::size_t mostSidewaysRows = 8;
    const MapColumns columns = MapColumns::of(sheet.header);
    const bool mayBeSideways =
        sheet.header.cells.size() > 2 && columns.wait == MapColumns::none && columns.station == 0;
    const bool namesInstances =
        std::any_of(sheet.header.cells.cbegin(), sheet.header.cells.cend(), [](const QString& cell) {
            return headingOf(cell) == u"t0" || headingOf(cell) == u"instance";
        });
    // Between spaces, more than a word that is no heading makes the line a title.
    const bool isProse = sheet.separator == u' ' && sheet.header.cells.size() > std::max(2, columns.count());
    if (namesInstances || isProse || sheet.header.cells.size() < 2 ||
        (!columns.areCertain() && columns.wait == MapColumns::none && !mayBeSideways)) {
        return std::nullopt;
    }
    std::vector<Sheet> sheets{std::move(sheet)};
    while (std::optional<SheetRow> row = reader.next(sheets.front().separator)) {
        if (std::none_of(row->cells.cbegin(), row->cells.cend(), isNumberCell) &&
            MapColumns::of(*row).areCertain()) {
            sheets.push_back({sheets.front().separator, *std::move(row)});
        } else if (sheets.back().rows.empty() && !columns.areCertain() && !mayBeSideways &&
                   row->cells.size() > sheets.back().header.cells.size() + 1) {
            return std::nullopt;
        } else if (!sheets.back().rows.empty() || !isRowOfUnits(*row)) {
            sheets.back().rows.push_back(*std::move(row));
        }
    }
    if (mayBeSideways && sheets.size() == 1 && sheets.front().rows.size() < mostSidewaysRows) {
        if (MapTable table = tableOf(turned(sheets.front())); table.columns.wait != MapColumns::none) {
            return std::vector{std::move(table)};
        }
    }
    std::vector<MapTable> tables;
    for (Sheet& each : sheets) {
        addCornerIfMissing(each, headerLine);
        tables.push_back(tableOf(std::move(each)));
    }
    // A comment or a title may name the columns too, above the real header.
    const bool isReal = isTableOfMap(tables.front(), columns.areCertain()) &&
                        (tables.size() == 1 || !tables.front().sheet.rows.empty());
    return isReal ? std::optional(std::move(tables)) : std::nullopt;
}

} // namespace

MapTable tableOf(Sheet sheet) {
    MapTable table{.columns = MapColumns::of(sheet.header)};
    table.sheet = std::move(sheet);
    const QStringList& headings = table.sheet.header.cells;
    const auto isWord = [](const QString& cell) { return !cell.isEmpty() && !isNumberCell(cell); };
    MapColumns& columns = table.columns;
    for (const bool wantsWords : {true, false}) {
        for (qsizetype column = 0; columns.station == MapColumns::none && column < headings.size();
             ++column) {
            const bool isFree = column != columns.wait && column != columns.position;
            if (isFree &&
                (wantsWords ? table.allIn(column, isWord)
                            : namesNumbering(headings[column]) || headings[column] == u"#" ||
                                  headings[column].isEmpty()) &&
                !table.allIn(column, [](const QString& cell) { return cell.isEmpty(); })) {
                columns.station = column;
            }
        }
    }
    return table;
}

optional<vector<MapTable>> findMapTables(QStringView text) {
    return findHeader(text, tablesFrom);
}

} // namespace patrol

#include "io/map_sheet.h"

#include "io/map_table.h"
#include "io/parse_number.h"
#include "io/table.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

constexpr qsizetype noColumn = MapColumns::none;

QString nameOfRow(const MapTable& table, const QStringList& cells, int number) {
    static const QStringList totals{"total", "sum", "totalt", "summa", "summe", "gesamt"};
    const QString name = table.columns.station == noColumn ? QString::number(number)
                                                           : nameInCell(cells.value(table.columns.station));
    if (&cells == &table.sheet.rows.back().cells && totals.contains(headingOf(name))) {
        throw Error(
            Messages::tr("%1 looks like a sum and not a station; delete its row").arg(quotedName(name)));
    }
    return name;
}

/// With `mustExist`, the stations are places that the draft has already.
void addStations(MapDraft& draft, const MapTable& table, bool mustExist) {
    const MapColumns& columns = table.columns;
    table.require(columns.wait, "wait");
    const NumberMarks marks(table.sheet, {columns.wait, columns.position, columns.x, columns.y});
    table.forEachRow([&](const QStringList& cells) {
        const QString name = nameOfRow(table, cells, draft.placeCount());
        // igraph calls its vertex 3 "n3".
        const auto known = !mustExist         ? std::nullopt
                           : draft.find(name) ? draft.find(name)
                                              : draft.find(u'n' + name);
        if (mustExist && (!known || draft.isStation(*known))) {
            throw Error((known ? Messages::tr("the name %1 is used twice")
                               : Messages::tr("the map has no place named %1"))
                            .arg(quotedName(name)));
        }
        const PlaceIndex place = known ? *known : draft.addPlace(name);
        const auto number = [&](qsizetype column, const auto& parse) {
            return parseNamed(quotedName(name) + ", " + printable(table.sheet.header.cells.value(column)),
                              cells.value(column),
                              [&](const QString& cell) { return parse(marks.plain(cell)); });
        };
        draft.setWait(place, number(columns.wait, parseFineWait));
        if (!mustExist) {
            draft.setPosition(place, columns.position == noColumn
                                         ? FineNumber{place}
                                         : number(columns.position, parseFineNumber));
        }
        if (!cells.value(columns.x).isEmpty() && columns.y != noColumn) {
            draft.setCoordinates(place,
                                 {number(columns.x, parseCoordinate), number(columns.y, parseCoordinate)});
        }
    });
}

/// In a table of roads, a slip in a name makes a junction of its own.
void noteNamesThatLookAlike(MapDraft& draft) {
    static const QRegularExpression slips(QStringLiteral(R"(\s|\.$)"));
    QHash<QString, PlaceIndex> firstLike;
    for (PlaceIndex place = 0; place < draft.placeCount(); ++place) {
        const QString key =
            draft.nameOf(place).normalized(QString::NormalizationForm_KC).toCaseFolded().remove(slips);
        if (key.size() > 1 && firstLike.contains(key)) {
            draft.note(Messages::tr("%1 and %2 are taken as different places")
                           .arg(quotedName(draft.nameOf(firstLike[key])), quotedName(draft.nameOf(place))));
            return;
        }
        firstLike[key] = place;
    }
}

void addRoads(MapDraft& draft, const MapTable& table) {
    const MapColumns& columns = table.columns;
    table.require(columns.length, "length");
    const NumberMarks marks(table.sheet, {columns.length});
    draft.makeFree();
    table.forEachRow([&](const QStringList& cells) {
        const auto end = [&](qsizetype column) {
            const QString name = nameInCell(cells.value(column));
            if (name.isEmpty()) {
                throw Error(Messages::tr("the road leads nowhere: its cell %1 is empty")
                                .arg(excerpt(table.sheet.header.cells[column])));
            }
            return draft.find(name) ? *draft.find(name) : draft.addPlace(name);
        };
        const PlaceIndex from = end(columns.from);
        const PlaceIndex to = end(columns.to);
        const QString oneWay = cells.value(columns.oneWay);
        const auto parseLength = [&](const QString& cell) { return parseFineNumber(marks.plain(cell)); };
        draft.addRoad(from, to,
                      parseNamed(printable(table.sheet.header.cells[columns.length]),
                                 cells.value(columns.length), parseLength),
                      !oneWay.isEmpty() && parseYesOrNo(oneWay) ? MapDraft::Listing::OneWay
                                                                : MapDraft::Listing::TwoWay);
    });
    noteNamesThatLookAlike(draft);
}

/// Stations that are numbered stand in the order of their numbers.
void sortByNumber(MapTable& table) {
    const qsizetype column = table.columns.station;
    if (column == noColumn || !table.allIn(column, isWholeNumberCell)) {
        return;
    }
    const auto number = [&](const SheetRow& row) { return row.cells[column].toInt(); };
    std::vector<SheetRow>& rows = table.sheet.rows;
    std::sort(rows.begin(), rows.end(), [&](const SheetRow& left, const SheetRow& right) {
        return std::pair(number(left), left.line) < std::pair(number(right), right.line);
    });
    for (std::size_t next = 1; next < rows.size(); ++next) {
        if (const int expected = number(rows[next - 1]) + 1; number(rows[next]) > expected) {
            throw Error(
                Messages::tr("there is no row for station %1; add one or a column of positions, or use "
                             "the table for the waiting times of a map")
                    .arg(expected));
        }
    }
}

ParsedText readEvenLine(MapTable table) {
    if (table.columns.y != noColumn) {
        throw Error(Messages::tr("the stations have x and y, but no roads; add a table from, to, length"));
    }
    sortByNumber(table);
    EvenLine line;
    addStations(line.draft, table, false);
    // It may hold the positions, under a heading that we do not know.
    for (qsizetype column = 0; column < table.sheet.header.cells.size(); ++column) {
        const QString& heading = table.sheet.header.cells[column];
        if (column != table.columns.wait && column != table.columns.station && !heading.isEmpty() &&
            !namesNumbering(heading) && table.allIn(column, isNumberCell)) {
            line.draft.note(Messages::tr("the column %1 is not used, and the stations stand 1 apart; call it "
                                         "\"position\" if it says where they are")
                                .arg(excerpt(heading)));
        }
    }
    return line;
}

ParsedText readTables(std::vector<MapTable> tables) {
    const auto roads = std::partition(tables.begin(), tables.end(),
                                      [](const MapTable& table) { return !table.columns.areOfRoads(); });
    if (roads - tables.begin() > 1 || tables.end() - roads > 1) {
        failAtLine(std::max(tables[0].sheet.header.line, tables[1].sheet.header.line),
                   Messages::tr("a file has at most one table of stations and one of roads"));
    }
    if (tables.front().sheet.rows.empty()) {
        failAtLine(tables.front().sheet.header.line, Messages::tr("the table has no rows"));
    }
    if (roads == tables.end() && tables.front().columns.position == noColumn) {
        return readEvenLine(std::move(tables.front()));
    }
    MapDraft draft;
    for (const MapTable& table : tables) {
        table.columns.areOfRoads() ? addRoads(draft, table) : addStations(draft, table, false);
    }
    return draft;
}

} // namespace

optional<ParsedText> readMapTables(QStringView text) {
    std::optional<std::vector<MapTable>> tables = findMapTables(text);
    return tables ? std::optional(readTables(*std::move(tables))) : std::nullopt;
}

optional<ParsedText> readMapSheet(Sheet sheet) {
    MapTable table = tableOf(std::move(sheet));
    const bool isOfMap = table.columns.areOfRoads() || table.columns.wait != noColumn;
    return isOfMap ? std::optional(readTables({std::move(table)})) : std::nullopt;
}

ParsedText readNamedWaits(Sheet sheet) {
    sheet.header.cells = QStringList{"station", "wait"};
    return readTables({tableOf(std::move(sheet))});
}

void applyWaits(MapDraft& draft, QStringView table) {
    std::optional<std::vector<MapTable>> tables = findMapTables(table);
    if (std::optional<Sheet> pairs = tables ? std::nullopt : pairsIn(table)) {
        pairs->header.cells = QStringList{"station", "wait"};
        tables = std::vector{tableOf(*std::move(pairs))};
    }
    if (!tables || tables->size() > 1 || tables->front().columns.areOfRoads() ||
        tables->front().sheet.rows.empty()) {
        throw Error(Messages::tr("this is not a table with the columns station and wait"));
    }
    tables->front().require(tables->front().columns.station, "station");
    draft.clearWaits();
    addStations(draft, tables->front(), true);
}

} // namespace patrol

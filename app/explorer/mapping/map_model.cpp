// The columns stand in the order of the spreadsheets that the reader takes.
#include "map_model.h"

#include "explorer/document/entry_edits.h"
#include "explorer/look/numbers.h"
#include "explorer/look/theme.h"
#include "figures/lettering.h"
#include "map_edits.h"

#include <patrol/error.h>

#include <QRegularExpression>

namespace patrol::mapping {
namespace {

/// A name that is new gets a junction, so that roads can be typed or pasted before their places.
PlaceIndex placeNamed(Map& map, const QString& name, PlaceIndex beside) {
    if (const std::optional<PlaceIndex> known = map.find(name.simplified())) {
        return *known;
    }
    const PlaceIndex place = addBeside(map, beside, std::nullopt);
    if (place > 0) {
        map.roads.pop_back();
    }
    rename(map, place, name);
    return place;
}

QString unquoted(const QString& cell) {
    const bool quoted = cell.size() > 1 && cell.startsWith('"') && cell.endsWith('"');
    return quoted ? cell.mid(1).chopped(1).replace("\"\"", "\"") : cell;
}

} // namespace

MapModel::MapModel(document::OpenDocument& document, Rows rows, QObject* parent)
    : QAbstractTableModel(parent), document_(document), rows_(rows), map_(mapOf(document.shown())) {
    connect(&document, &document::OpenDocument::shownChanged, this, &MapModel::follow);
}

void MapModel::follow() {
    Map map = mapOf(document_.shown());
    if (rowsOf(map) != rowCount() || columnsOf(map) != columnsOf(map_)) {
        beginResetModel();
        map_ = std::move(map);
        endResetModel();
    } else if (std::exchange(map_, std::move(map)) != map_ && rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

QList<MapModel::Column> MapModel::columnsOf(const Map& map) const {
    if (rows_ == Rows::Roads) {
        return {Column::From, Column::To, Column::Length};
    }
    if (map.shape == Map::Shape::Free) {
        return {Column::Name, Column::Wait, Column::X, Column::Y};
    }
    return {Column::Name, Column::Position, Column::Wait};
}

int MapModel::rowsOf(const Map& map) const {
    return rows_ == Rows::Places ? map.placeCount() : static_cast<int>(map.roads.size());
}

int MapModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowsOf(map_);
}

int MapModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columnsOf(map_).size());
}

QString MapModel::textOf(int row, Column column) const {
    if (rows_ == Rows::Roads) {
        const Road& road = map_.roads[row];
        return column == Column::Length ? look::localText(road.length)
                                        : map_.places[column == Column::From ? road.from : road.to].name;
    }
    const Place& place = map_.places[row];
    switch (column) {
    case Column::Name:
        return place.name;
    case Column::Position:
        return look::localText(place.position);
    case Column::Wait:
        return place.wait ? look::localText(*place.wait) : QString();
    default: {

        const QPointF at = pointOf(place);
        return place.coordinates
                   ? figures::ungroupedLocale().toString(column == Column::X ? at.x() : at.y(), 'g', 6)
                   : QString();
    }
    }
}

QVariant MapModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Column column = columnsOf(map_).at(index.column());
    const bool isName = column == Column::Name || column == Column::From || column == Column::To;
    const bool isJunction = rows_ == Rows::Places && !map_.places[index.row()].isStation();
    switch (role) {
    case Qt::DisplayRole:
        return isJunction && column == Column::Wait ? QStringLiteral("–") : textOf(index.row(), column);
    case Qt::EditRole:
        return textOf(index.row(), column);
    case Qt::TextAlignmentRole:
        return static_cast<int>((isName ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return isJunction ? QVariant(look::colours().muted) : QVariant();
    default:
        return {};
    }
}

QVariant MapModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount()) {
        return {};
    }
    const Column column = columnsOf(map_).at(section);
    const QStringList names{tr("Name"), tr("Position"), tr("Wait"), "x",
                            "y",        tr("From"),     tr("To"),   tr("Length")};
    switch (role) {
    case Qt::DisplayRole:
        return names.at(static_cast<int>(column));
    case Qt::TextAlignmentRole:
        return static_cast<int>((section == 0 || column == Column::To ? Qt::AlignLeft : Qt::AlignRight) |
                                Qt::AlignVCenter);
    case Qt::ToolTipRole:
        return column == Column::Wait ? tr("The waiting time; inf for no deadline, and empty for a junction")
                                      : QString();
    default:
        return {};
    }
}

Qt::ItemFlags MapModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

void MapModel::setCell(Map& map, int row, Column column, const QString& text) {
    switch (column) {
    case Column::Name:
        return rename(map, row, text);
    case Column::Position:
        return setPosition(map, row, look::readNumber(text));
    case Column::Wait:
        return setWait(map, row,
                       text.trimmed().isEmpty() || text == u"–" ? std::nullopt
                                                                : std::optional(look::readWait(text)));
    case Column::X:
    case Column::Y: {
        QPointF at = pointOf(map.places[row]);
        (column == Column::X ? at.rx() : at.ry()) = look::readNumber(text).toDouble();
        return movePlace(map, row, at, Roads::KeepLengths);
    }
    case Column::From:
    case Column::To: {
        const bool isFrom = column == Column::From;
        const PlaceIndex place = placeNamed(map, text, isFrom ? map.roads[row].to : map.roads[row].from);
        (isFrom ? map.roads[row].from : map.roads[row].to) = place;
        return;
    }
    case Column::Length:
        map.roads[row].length = look::readPositive(text);
    }
}

bool MapModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole) {
        return false;
    }
    const Column column = columnsOf(map_).at(index.column());
    return value.toString() == textOf(index.row(), column) ||
           change(tr("Edit Table"), [&](Map& map) { setCell(map, index.row(), column, value.toString()); });
}

int MapModel::insertRowIn(Map& map, PlaceIndex beside) const {
    if (rows_ == Rows::Places) {
        return map.shape == Map::Shape::Free ? addBeside(map, beside, usualWait(map)) : addAtEnd(map, false);
    }
    if (map.places.empty()) {
        addPlace(map, {}, std::nullopt);
    }
    map.roads.push_back({0, map.placeCount() - 1, 1});
    return rowsOf(map) - 1;
}

std::optional<int> MapModel::addRow(int beside) {
    int row = 0;
    const bool added = change(rows_ == Rows::Places ? tr("Add Station") : tr("Add Road"),
                              [&](Map& map) { row = insertRowIn(map, std::max(0, beside)); });
    return added ? std::optional(row) : std::nullopt;
}

void MapModel::removeAll(QList<int> rows) {
    std::sort(rows.begin(), rows.end(), std::greater());
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    change(tr("Remove Rows"), [&](Map& map) {
        for (const int row : rows) {
            if (rows_ == Rows::Places) {
                removePlace(map, row);
            } else {
                map.roads.erase(map.roads.begin() + row);
            }
        }
    });
}

void MapModel::paste(const QString& cells, const QModelIndex& corner) {
    static const QRegularExpression lineEnd("\r\n|\r|\n");
    QStringList lines = cells.split(lineEnd);
    while (!lines.isEmpty() && lines.back().isEmpty()) {
        lines.removeLast();
    }
    const QList<Column> columns = columnsOf(map_).mid(std::max(0, corner.column()));
    const int firstRow = std::max(0, corner.row());
    change(tr("Paste"), [&](Map& map) {
        while (rowsOf(map) < firstRow + lines.size()) {
            insertRowIn(map, map.placeCount() - 1);
        }
        // The old names go first, since the new ones may be the same in another order.
        for (int line = 0; columns.front() == Column::Name && line < lines.size(); ++line) {
            map.places[firstRow + line].name.clear();
        }
        for (int line = 0; line < lines.size(); ++line) {
            const QStringList row = lines[line].split('\t');
            try {
                if (row.size() > columns.size()) {
                    throw Error(tr("there are more cells than columns"));
                }
                for (int cell = 0; cell < row.size(); ++cell) {
                    setCell(map, firstRow + line, columns[cell], unquoted(row[cell]));
                }
            } catch (const Error& error) {
                throw Error(tr("pasted row %L1: %2").arg(line + 1).arg(error.message()));
            }
        }
    });
}

bool MapModel::change(const QString& description, const std::function<void(Map&)>& change) {
    try {
        document::editMap(document_, description, change);
        emit refused({});
        return true;
    } catch (const Error& error) {
        emit refused(error.message());
        return false;
    }
}

} // namespace patrol::mapping

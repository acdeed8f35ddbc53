#include "io/table.h"

#include "io/parse_line.h"
#include "io/parse_number.h"
#include "io/plain_text.h"

#include <algorithm>

namespace patrol {
namespace {

constexpr std::size_t mostColumns = 16'384; // As in spreadsheets.

/// `t0` for `T 0` and `t_{0}`.
QString columnName(QStringView cell) {
    QString name;
    for (const QChar character : cell.left(40)) {
        if (character.isLetterOrNumber()) {
            name += character.toLower();
        }
    }
    return name;
}

} // namespace

void checkRowSize(const Instance& instance, const ListClaim& claim) {
    if (claim.space && claim.space->m != instance.m()) {
        throw Error(Messages::tr("this instance has m = %1, but the list has m = %2")
                        .arg(instance.m())
                        .arg(claim.space->m));
    }
}

InstanceList listOf(const ListClaim& claim, std::vector<ListRow> rows) {
    InstanceList list{.space = claim.space, .complete = claim.complete, .rows = std::move(rows)};
    if (claim.rowCount != list.rows.size()) {
        list.statedRows = claim.rowCount;
    }
    return list;
}

Table::Column* Table::columnNamed(const QString& name) {
    if (name.size() >= 2 && name.front() == u't' && std::all_of(name.begin() + 1, name.end(), isAsciiDigit)) {
        const std::size_t station = parseCount(QStringView(name).sliced(1));
        checkStationLimit(station);
        times_.resize(std::max(times_.size(), station + 1));
        return &times_[station];
    }
    const std::initializer_list<std::pair<QStringView, Column*>> others{
        {u"instance", &instance_},   {u"m", &m_},           {u"cycle", &cycle_},
        {u"solutioncycle", &cycle_}, {u"listroof", &roof_}, {u"listcomplete", &complete_},
        {u"listrows", &rowCount_}};
    for (const auto& [known, column] : others) {
        if (name == known) {
            return column;
        }
    }
    return nullptr;
}

std::optional<Table> Table::fromHeader(QStringView line) {
    Table table;
    table.separator_ = separatorOf(line);
    const auto cells = splitCells(withoutPadding(line), table.separator_, mostColumns);
    table.width_ = cells.size();
    std::optional<QStringView> repeated;
    for (std::size_t index = 0; index < cells.size(); ++index) {
        if (Column* const column = table.columnNamed(columnName(cells[index]))) {
            repeated = *column ? cells[index] : repeated;
            *column = index;
        }
    }
    // Prose may well hold the word "instance", or one "t1".
    const auto named = std::count_if(table.times_.begin(), table.times_.end(),
                                     [](const Column& column) { return column.has_value(); });
    if (named < 2 && (!table.instance_ || table.separator_ == u' ')) {
        return std::nullopt;
    }
    if (repeated) {
        throw Error(Messages::tr("there are two columns %1").arg(excerpt(*repeated)));
    }
    if (const auto gap = std::find(table.times_.begin(), table.times_.end(), std::nullopt);
        gap != table.times_.end()) {
        throw Error(Messages::tr("there is no column t%1").arg(gap - table.times_.begin()));
    }
    return table;
}

Table::Record Table::parse(QStringView line) const {
    // A row that is all in one cell has only its instance.
    if (!times_.empty() && line.startsWith(u'(') && times_.front() == 0U) {
        ParsedLine parsed = parseLine(line);
        return {{Instance(parsed.times), std::move(parsed.cycle)}, {}};
    }
    const auto cells = splitCells(withoutPadding(line), separator_, width_ + 1);
    if (cells.size() > width_) {
        throw Error(Messages::tr("there are more cells than the header has columns"));
    }
    const auto cell = [&](Column column) {
        return column && *column < cells.size() ? cells[*column] : QStringView();
    };

    std::vector<WaitingTime> times =
        times_.empty() ? parseLine(cell(instance_)).times : std::vector<WaitingTime>();
    // Only the column m can say that empty cells at the end are a shorter line, not missing waiting times.
    const std::size_t stations =
        cell(m_).isEmpty() ? times_.size() : parseNamed("m", cell(m_), parseCount) + 1;
    for (std::size_t station = 0; station < times_.size(); ++station) {
        if (station < stations || !cell(times_[station]).isEmpty()) {
            times.push_back(parseTimeOfStation(cell(times_[station]), static_cast<Station>(station)));
        }
    }
    Record record{{Instance(times), parseTidiedCycle(cell(cycle_))}, {}};
    if (!cell(m_).isEmpty() && times.size() != stations) {
        throw Error(Messages::tr("the column m says %2, but the waiting times give m = %1")
                        .arg(QString::number(record.row.instance.m()), excerpt(cell(m_))));
    }
    if (!cell(roof_).isEmpty()) {
        record.claim.space = {parseSearchM(QString::number(record.row.instance.m())),
                              parseNamed("list_roof", cell(roof_), parseRoof)};
        record.claim.complete =
            !cell(complete_).isEmpty() && parseNamed("list_complete", cell(complete_), parseYesOrNo);
    }
    if (!cell(rowCount_).isEmpty()) {
        record.claim.rowCount = parseNamed("list_rows", cell(rowCount_), parseCount);
    }
    return record;
}

bool namesNumbering(QStringView heading) {
    static const QStringList numbering{"id", "index", "no", "nr", "number", "row", "station", "i", "m"};
    return numbering.contains(columnName(heading));
}

void refuseNumberedRows(QStringView header) {
    const QChar separator = separatorOf(header);
    if (separator == u' ') {
        return;
    }
    for (const QStringView cell : splitCells(withoutPadding(header), separator, mostColumns)) {
        if (namesNumbering(cell)) {
            throw Error(Messages::tr("the column %1 holds no waiting times; name those that do t0, t1 and so "
                                     "on, or leave it out")
                            .arg(excerpt(cell)));
        }
    }
}

} // namespace patrol

#include "io/printouts.h"

#include "io/map_sheet.h"
#include "io/parse_number.h"
#include "io/table.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

/// Such as `V1 V2 V3`, `[,1] [,2]`, `0 1 2` or `A B C`.
bool isSeries(const QStringList& cells) {
    static const QRegularExpression numbered(QStringLiteral(R"(^(\D*+)(\d{1,6})(\D*+)$)"));
    const auto follows = [](const QString& one, const QString& next) {
        const QRegularExpressionMatch match = numbered.match(one);
        return match.hasMatch()
                   ? next == match.captured(1) + QString::number(match.captured(2).toInt() + 1) +
                                 match.captured(3)
                   : one.size() == 1 && next.size() == 1 && next[0].unicode() == one[0].unicode() + 1;
    };
    return cells.size() >= 2 &&
           std::adjacent_find(cells.begin(), cells.end(), std::not_fn(follows)) == cells.end();
}

bool isLabelHeading(const QString& cell) {
    static const QRegularExpression heading(
        QStringLiteral(R"(^(|#|№|n°|Unnamed: \d+|\.\.\.\d+|idx|label|name|case|row\.?names|nummer)$)"),
        QRegularExpression::CaseInsensitiveOption);
    return cell.contains(heading);
}

/// Whether each heading ends where a cell does, as in a printed data frame whose indent may be lost.
bool isAlignedRight(QStringView header, QStringView row) {
    const auto endsOfCells = [](QStringView line) {
        line = line.trimmed();
        std::vector<qsizetype> ends;
        for (qsizetype index = line.size() - 1; index >= 0; --index) {
            if (line[index] != u' ' && (index + 1 == line.size() || line[index + 1] == u' ')) {
                ends.push_back(line.size() - index);
            }
        }
        return ends;
    };
    const std::vector<qsizetype> ends = endsOfCells(header);
    const std::vector<qsizetype> endsOfRow = endsOfCells(row);
    return (ends.size() > 1 || (header.startsWith(u' ') && header.size() == row.size())) &&
           ends.size() < endsOfRow.size() && std::equal(ends.begin(), ends.end(), endsOfRow.begin());
}

/// How many cells of each row are labels. Nothing if this is no header for such rows.
optional<qsizetype> labelCount(const Sheet& sheet, QStringView headerLine, QStringView rowLine,
                               const QStringList& row) {
    const QStringList& header = sheet.header.cells;
    qsizetype labels = std::find_if_not(header.begin(), header.end(), isLabelHeading) - header.begin();
    const QStringList rest = header.mid(labels);
    const bool isNumbering =
        rest == QStringList("0") || (isSeries(rest) && (labels > 0 || rest.front() == u"0"));
    if (rest.isEmpty() || rest.contains(QString()) ||
        (!isNumbering && std::any_of(rest.begin(), rest.end(), isNumberCell))) {
        return std::nullopt;
    }
    if (row.size() == header.size() + 1 && labels == 0) {
        const bool isOnlyLabelQuoted = rowLine.startsWith(u'"') && rowLine.count(u'"') == 2;
        const bool isFirstLabel = row.front() == u"0" || row.front() == u"1" || !isNumberCell(row.front());
        const bool isLabelled = isOnlyLabelQuoted || (isFirstLabel && isSeries(header)) ||
                                (sheet.separator == u' ' && (isFirstLabel || headerLine.startsWith(u' ')) &&
                                 isAlignedRight(headerLine, rowLine));
        return isLabelled ? std::optional(1) : std::nullopt;
    }
    // Words between spaces are mostly a title.
    if (row.size() > header.size() || (sheet.separator == u' ' && !isSeries(rest))) {
        return std::nullopt;
    }
    // R names a column of labels X when it reads its own file.
    labels += rest.size() > 2 && rest.front() == u"X" && isSeries(rest.mid(1)) && !isSeries(rest) ? 1 : 0;
    if (labels == 0 && !namesNumbering(header.front()) && isSeries(header.mid(1)) && !isSeries(header)) {
        if (row.front() == u"1") {
            failAtLine(sheet.header.line,
                       Messages::tr("the column %1 may hold row numbers or station 0; name the "
                                    "stations' columns t0, t1 and so on")
                           .arg(excerpt(header.front())));
        }
        labels = row.front() == u"0" || rowLine.startsWith(u'"') != rowLine.trimmed().endsWith(u'"') ? 1 : 0;
    }
    return labels > 0 || (isNumbering && header.size() > 1) ? std::optional(labels) : std::nullopt;
}

/// Each row is an instance, unless there is only one column.
InstanceList instancesIn(const std::vector<SheetRow>& rows) {
    const bool isColumn =
        std::all_of(rows.begin(), rows.end(), [](const SheetRow& row) { return row.cells.size() == 1; });
    InstanceList list;
    std::vector<WaitingTime> times;
    for (const SheetRow& row : rows) {
        atLine(row.line, [&] {
            for (const QString& cell : row.cells) {
                appendStation(times, tidied(cell));
            }
            if (!isColumn || &row == &rows.back()) {
                list.rows.push_back({Instance(std::exchange(times, {})), {}});
            }
        });
    }
    return list;
}

/// Rows that come again in blocks, each block with the next columns.
class Blocks {
public:
    void startBlock() {
        checkBlockIsWhole();
        next_ = rows_.empty() ? std::nullopt : std::optional<std::size_t>(0);
    }

    void add(SheetRow row) {
        if (!next_) {
            rows_.push_back(std::move(row));
        } else if (++*next_ <= rows_.size()) {
            rows_[*next_ - 1].cells += row.cells;
        }
    }

    std::vector<SheetRow> take() {
        checkBlockIsWhole();
        next_.reset();
        return std::exchange(rows_, {});
    }

private:
    void checkBlockIsWhole() const {
        if (next_ && next_ != rows_.size()) {
            throw Error(Messages::tr("the blocks of columns differ in their number of rows"));
        }
    }

    std::vector<SheetRow> rows_;
    std::optional<std::size_t> next_;
};

ParsedText namedByLabels(const Sheet& sheet, const QStringList& labels) {
    Sheet named{sheet.separator, {sheet.header.line}};
    for (qsizetype index = 0; index < labels.size(); ++index) {
        const SheetRow& row = sheet.rows[sheet.rows.size() == 1 ? 0 : index];
        named.rows.push_back(
            {row.line, {labels[index], row.cells.value(sheet.rows.size() == 1 ? index : 0)}});
    }
    return readNamedWaits(std::move(named));
}

optional<ParsedText> rowsUnder(Sheet sheet, QStringView headerLine, SheetReader reader) {
    const std::optional<QStringView> rowLine = reader.peekLine();
    const std::optional<SheetRow> first = SheetReader(reader).takeHeader(sheet.separator);
    const bool hasNumbers = first && first->cells.size() > 1 && isNumberCell(first->cells.back());
    const auto labels = hasNumbers ? labelCount(sheet, headerLine, *rowLine, first->cells) : std::nullopt;
    if (!labels || Table::fromHeader(tidied(headerLine))) {
        return std::nullopt;
    }
    QStringList headings =
        sheet.header.cells.mid(first->cells.size() > sheet.header.cells.size() ? 0 : *labels);
    qsizetype width = headings.size();
    QStringList names;
    Blocks blocks;
    while (std::optional<SheetRow> row = reader.next(sheet.separator)) {
        if (sheet.separator == u' ' && !isNumberCell(headings.back()) && isSeries(headings + row->cells)) {
            headings += row->cells;
            width = row->cells.size();
            blocks.startBlock();
            continue;
        }
        if (row->cells.size() > *labels + width) {
            failAtLine(row->line, Messages::tr("there are more cells than the header has columns"));
        }
        row->cells.resize(*labels + width);
        names << row->cells.value(*labels - 1);
        blocks.add({row->line, row->cells.mid(*labels)});
    }
    sheet.rows = blocks.take();
    const auto areNames = [](const QStringList& cells) {
        return !isSeries(cells) && !cells.contains(QString()) && QStringList(cells).removeDuplicates() == 0 &&
               !std::all_of(cells.begin(), cells.end(), isNumberCell);
    };
    if (headings.size() == 1 && sheet.rows.size() > 1 && areNames(names)) {
        return namedByLabels(sheet, names);
    }
    if (headings.size() > 1 && sheet.rows.size() == 1 && areNames(headings)) {
        return namedByLabels(sheet, headings);
    }
    return sheet.rows.empty() ? std::nullopt : std::optional<ParsedText>(instancesIn(sheet.rows));
}

} // namespace

optional<ParsedText> readLabelledRows(QStringView text) {
    return findHeader(text, rowsUnder);
}

void refuseStrayLabels(const QString& title, std::size_t values) {
    QStringList headings;
    for (const QStringView cell :
         splitCells(title, separatorOf(title), 2 * std::size_t{Instance::mostStations})) {
        if (!isLabelHeading(cell.toString())) {
            headings << cell.toString();
        }
    }
    if (isSeries(headings) && std::cmp_less(headings.size(), values)) {
        throw Error(
            Messages::tr(
                "the header names %1 stations, but this row has %2 values; leave out any column of labels")
                .arg(headings.size())
                .arg(values));
    }
}

optional<ParsedText> readWrappedRows(QStringView text) {
    static const QRegularExpression indexed(QStringLiteral(R"(^\[(\d{1,6})\]\s++(?![,(\[]))"));
    static const QRegularExpression columns(
        QStringLiteral(R"(^Columns? (\d{1,6})( (through|and) \d++)?:?$)"));
    static const QRegularExpression remark(QStringLiteral(R"(^(\[\[\d++\]\]|\w++ =|>.*+)$)"));
    std::vector<SheetRow> rows;
    Blocks blocks;
    bool inBlocks = false;
    Lines lines(text);
    while (const std::optional<QStringView> raw = lines.next()) {
        const QString line = tidied(*raw).simplified();
        if (const QRegularExpressionMatch index = indexed.match(line); index.hasMatch() && !inBlocks) {
            const int start = index.captured(1).toInt();
            if (start == 1) {
                rows.push_back({lines.number()});
            } else if (rows.empty() || start != rows.back().cells.size() + 1) {
                failAtLine(lines.number(),
                           Messages::tr("the values before number %1 are missing").arg(start));
            }
            rows.back().cells += line.sliced(index.capturedLength()).split(u' ');
        } else if (const QRegularExpressionMatch block = columns.match(line); block.hasMatch()) {
            if (block.capturedView(1) == u"1") {
                const std::vector<SheetRow> earlier = blocks.take();
                rows.insert(rows.end(), earlier.begin(), earlier.end());
            } else if (!inBlocks) {
                return std::nullopt;
            }
            inBlocks = true;
            blocks.startBlock();
        } else if (!line.isEmpty() && !isComment(line) && !line.contains(remark)) {
            if (!inBlocks) {
                return std::nullopt;
            }
            blocks.add({lines.number(), line.split(u' ')});
        }
    }
    const std::vector<SheetRow> last = blocks.take();
    rows.insert(rows.end(), last.begin(), last.end());
    return rows.empty() ? std::nullopt : std::optional<ParsedText>(instancesIn(rows));
}

optional<ParsedText> readLabelledColumn(QStringView text) {
    std::optional<Sheet> sheet = pairsIn(text);
    if (!sheet || sheet->rows.size() < 2) {
        return std::nullopt;
    }
    QStringList labels;
    for (const SheetRow& row : sheet->rows) {
        labels << row.cells.front();
    }
    const bool isPandasSeries = text.contains(u"dtype: ");
    // "Lecture 3" is a title.
    const bool areNames = std::none_of(labels.cbegin(), labels.cend(), isNumberCell) &&
                          (sheet->separator != u' ' || text.contains(u"  "));
    const bool areNumbers = isSeries(labels) && (labels.front() == u"0" || isPandasSeries);
    return areNames || areNumbers ? std::optional(readNamedWaits(*std::move(sheet))) : std::nullopt;
}

} // namespace patrol

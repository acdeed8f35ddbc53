// Text as rows of cells, for tables that hold names. Unlike `splitCells`, it changes no character of a cell.
#pragma once

#include "io/parse_line.h"
#include "io/plain_text.h"

#include <QStringList>

namespace patrol {

struct SheetRow {
    qsizetype line = 0; ///< 0 where the text has only one.
    QStringList cells;  ///< Trimmed, and without the empty ones at the end.
};

struct Sheet {
    QChar separator = u',';
    SheetRow header;
    std::vector<SheetRow> rows;
};

/// Passes over empty rows, rules and comments. Throws Error with the line.
class SheetReader {
public:
    explicit SheetReader(QStringView text) : lines_(text) {}

    /// The next line that is not empty, which may be a comment.
    std::optional<QStringView> peekLine();
    void skipLine() { lines_.next(); }
    /// The cells of `peekLine`, even if it is a comment. Nothing if a quotation mark in it is not closed.
    std::optional<SheetRow> takeHeader(QChar separator);
    std::optional<SheetRow> next(QChar separator);

private:
    std::optional<SheetRow> split(QChar separator);

    Lines lines_;
};

/// Calls `tryHeader` at each line above the data, and at the first of the data, until it gives something.
/// It gets a sheet with no rows yet, the line as written, and the reader after it.
template <typename TryHeader>
auto findHeader(QStringView text, const TryHeader& tryHeader) {
    constexpr int mostTitles = 100;
    constexpr qsizetype longestHeader = 10'000;
    std::invoke_result_t<TryHeader, Sheet, QStringView, SheetReader> found;
    SheetReader titles(text);
    for (int count = 0; !found && count < mostTitles && titles.peekLine(); ++count, titles.skipLine()) {
        const QStringView line = *titles.peekLine();
        const QString plain = tidied(line.left(longestHeader));
        SheetReader rows = titles;
        // R heads the columns of a matrix [,1] [,2].
        const QChar separator = plain.startsWith(u"[,") ? u' ' : separatorOf(plain);
        if (auto header = line.size() < longestHeader ? rows.takeHeader(separator) : std::nullopt) {
            found = tryHeader(Sheet{separator, *std::move(header)}, line, rows);
        }
        if (!isComment(plain) && !isTitle(plain)) {
            break;
        }
    }
    return found;
}

/// The rows, if there is no header and each is a label and a number.
std::optional<Sheet> pairsIn(QStringView text);

/// In lower case, with only its letters and digits, and without a unit: `waitingtime` for `Waiting time (s)`.
QString headingOf(const QString& cell);

/// Whether the cell is a number with either decimal mark, or `inf`.
bool isNumberCell(const QString& cell);
/// Digits only, and few enough for an int.
bool isWholeNumberCell(const QString& cell);

/// A name as a CSV cell that no spreadsheet takes for a formula, and the name in such a cell.
QByteArray toCsvCell(const QString& name);
QString nameInCell(const QString& cell);

/// Tells decimal marks from thousands separators by all the numbers of a sheet.
class NumberMarks {
public:
    NumberMarks(const Sheet& sheet, const std::vector<qsizetype>& columns);

    /// With a decimal point. Throws Error for a number such as `1.500` where the sheet does not settle it.
    QString plain(const QString& cell) const;

private:
    QChar separator_;
    QString decimalMarks_; ///< Those that some number leaves no doubt about.
};

} // namespace patrol

#include "io/sheet.h"

#include "io/parse_number.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

/// Markdown's and LaTeX's rules, and the line with which pandas ends a series.
bool isDecoration(QStringView line) {
    static const QRegularExpression decoration(
        QStringLiteral(R"(^([-=|:+ ]{3,}|(Name: .*)?dtype: \w+|\\(top|mid|bottom)rule|\\end\{\w+\})$)"));
    return line.size() < 400 && line.toString().contains(decoration);
}

/// Spaces, and the invisible marks that come with pasted text.
QString trimmedCell(QStringView cell) {
    const auto isBlank = [](QChar each) { return each.isSpace() || each.category() == QChar::Other_Format; };
    while (!cell.isEmpty() && isBlank(cell.front())) {
        cell = cell.sliced(1);
    }
    while (!cell.isEmpty() && isBlank(cell.back())) {
        cell.chop(1);
    }
    return cell.toString();
}

bool startsFormula(QStringView name) {
    while (name.startsWith(u'\'')) {
        name = name.sliced(1);
    }
    name = name.trimmed();
    return !name.isEmpty() && QStringView(u"=+-@＝＋－＠").contains(name.front());
}

const QRegularExpression& doubtfulNumber() {
    static const QRegularExpression form(QStringLiteral(R"(^[+-]?[1-9]\d{0,2}([.,])\d{3}$)"));
    return form;
}

/// `1,234.5`, `1.234.567` or `1 234,5`: groups of three that cannot be decimals.
QRegularExpressionMatch matchGroupedNumber(const QString& number) {
    static const QRegularExpression form(
        QStringLiteral(R"(^[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*+(?:(?!\1)([.,])\d++)?$)"));
    return number.contains(doubtfulNumber()) ? QRegularExpressionMatch() : form.match(number);
}

} // namespace

optional<QStringView> SheetReader::peekLine() {
    for (;; lines_.next()) {
        const std::optional<QStringView> line = Lines(lines_).next();
        if (!line) {
            return std::nullopt;
        }
        if (const QString plain = tidied(line->left(1000)); !isEmptyRow(plain) && !isDecoration(plain)) {
            return line;
        }
    }
}

optional<SheetRow> SheetReader::split(QChar separator) {
    QStringView rest = *lines_.next();
    SheetRow row{lines_.number()};
    const auto separates = [&](QChar each) {
        return each == separator || (separator == u' ' && each.isSpace());
    };
    for (bool isLast = false; !isLast;) {
        while (!rest.isEmpty() && (rest.front().isSpace() || rest.front() == QChar::ByteOrderMark) &&
               (separator == u' ' || rest.front() != separator)) {
            rest = rest.sliced(1);
        }
        QString cell;
        for (bool isFirst = true; rest.startsWith(u'"'); isFirst = false) {
            cell += isFirst ? u"" : u"\"";
            rest = rest.sliced(1);
            while (!rest.contains(u'"')) {
                const std::optional<QStringView> more = lines_.next();
                if (!more) {
                    return std::nullopt;
                }
                cell.append(std::exchange(rest, *more)).append(u'\n');
            }
            const qsizetype close = rest.indexOf(u'"');
            cell += rest.first(close);
            rest = rest.sliced(close + 1);
        }
        const qsizetype end = std::find_if(rest.begin(), rest.end(), separates) - rest.begin();
        row.cells << trimmedCell(cell.append(rest.first(end)));
        isLast = end == rest.size();
        rest = rest.mid(end + 1);
    }
    while (!row.cells.isEmpty() && (row.cells.back().isEmpty() || row.cells.back() == u"\\\\")) {
        row.cells.removeLast();
    }
    return row;
}

optional<SheetRow> SheetReader::takeHeader(QChar separator) {
    return peekLine() ? split(separator) : std::nullopt;
}

optional<SheetRow> SheetReader::next(QChar separator) {
    while (const std::optional<QStringView> line = peekLine()) {
        const Lines start = lines_;
        std::optional<SheetRow> row = split(separator);
        // A station may well be named "#3".
        const QStringView plain = line->trimmed();
        if (isComment(plain) && (!row || plain.mid(1).startsWith(u' ') ||
                                 std::none_of(row->cells.cbegin(), row->cells.cend(), isNumberCell))) {
            lines_ = start;
            skipLine();
        } else if (!row) {
            failAtLine(start.number() + 1, Messages::tr("a quotation mark is never closed"));
        } else if (!row->cells.isEmpty()) {
            return row;
        }
    }
    return std::nullopt;
}

optional<Sheet> pairsIn(QStringView text) {
    SheetReader reader(text);
    while (reader.peekLine() && isComment(reader.peekLine()->trimmed())) {
        reader.skipLine();
    }
    Sheet sheet{separatorOf(tidied(reader.peekLine().value_or(QStringView())))};
    while (std::optional<SheetRow> row = reader.next(sheet.separator)) {
        if (row->cells.size() != 2 || row->cells.front().isEmpty() || !isNumberCell(row->cells.back())) {
            return std::nullopt;
        }
        sheet.rows.push_back(*std::move(row));
    }
    return sheet;
}

QString headingOf(const QString& cell) {
    static const QRegularExpression unit(QStringLiteral(
        R"(\s*[(\[].*|(?<=\w)[_ /,.]+(in )?(k?m|mi|ft|s|sec|min|h|seconds|minutes|hours|steps|met(er|re)s)\.?$)"));
    const QString bare =
        cell.left(80).normalized(QString::NormalizationForm_KC).toLower().simplified().remove(unit);
    QString heading;
    for (const QChar character : bare) {
        if (character.isLetterOrNumber()) {
            heading += character;
        }
    }
    return heading;
}

bool isNumberCell(const QString& cell) {
    static const QRegularExpression number(QStringLiteral(R"(^[+-]?[.,]?\d[\d., ]*+([eE][+-]?\d++)?$)"));
    const QString plain = tidied(cell);
    return spellsInfinity(plain) || plain.contains(number);
}

bool isWholeNumberCell(const QString& cell) {
    return !cell.isEmpty() && cell.size() < 10 && std::all_of(cell.begin(), cell.end(), isAsciiDigit);
}

QByteArray toCsvCell(const QString& name) {
    static const QRegularExpression special(QStringLiteral(R"([",;|&#%\s])"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    QString cell = startsFormula(name) ? u'\'' + name : name;
    if (cell.contains(special)) {
        cell = u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
    }
    return cell.toUtf8();
}

QString nameInCell(const QString& cell) {
    return cell.startsWith(u'\'') && startsFormula(cell) ? cell.sliced(1) : cell;
}

NumberMarks::NumberMarks(const Sheet& sheet, const std::vector<qsizetype>& columns)
    : separator_(sheet.separator) {
    for (const SheetRow& row : sheet.rows) {
        for (const qsizetype column : columns) {
            const QString number = tidied(row.cells.value(column));
            const QRegularExpressionMatch grouped = matchGroupedNumber(number);
            const QString marked = grouped.hasMatch() ? grouped.captured(2) : number;
            for (const QChar mark : {u'.', u','}) {
                if (marked.contains(mark) && !decimalMarks_.contains(mark) && isNumberCell(number) &&
                    !number.contains(doubtfulNumber())) {
                    decimalMarks_ += mark;
                }
            }
        }
    }
}

QString NumberMarks::plain(const QString& cell) const {
    QString number = tidied(cell);
    if (const QRegularExpressionMatch doubtful = doubtfulNumber().match(number); doubtful.hasMatch()) {
        // Commas between cells go with decimal points, and semicolons with decimal commas. Tabs go with both.
        const QString usualMark = separator_ == u';' ? "," : separator_ == u'\t' ? "" : ".";
        if ((decimalMarks_.isEmpty() ? usualMark : decimalMarks_) != doubtful.capturedView(1)) {
            throw Error(Messages::tr("%1 could have a decimal or a thousands separator; write it without the "
                                     "separator, or with a fourth decimal")
                            .arg(excerpt(number)));
        }
    } else if (const QRegularExpressionMatch grouped = matchGroupedNumber(number); grouped.hasMatch()) {
        number.remove(grouped.captured(1));
    }
    return isNumberCell(number) && number.count(u',') + number.count(u'.') == 1 ? number.replace(u',', u'.')
                                                                                : number;
}

} // namespace patrol

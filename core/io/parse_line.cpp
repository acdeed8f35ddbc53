#include "io/parse_line.h"

#include "io/parse_number.h"
#include "io/plain_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol {
namespace {

constexpr QStringView openingBrackets = u"([{<";
constexpr QStringView closingBrackets = u")]}>";

std::vector<WaitingTime> parseTimes(QStringView text, Station first = 0) {
    text = withoutPadding(text.trimmed());
    const QChar separator = separatorOf(text);
    if (separator == u'|' && text.startsWith(u'|')) {
        text = text.sliced(1);
    }
    std::vector<WaitingTime> times;
    for (const QStringView cell : splitCells(text, separator, Instance::mostStations + 1)) {
        appendStation(times, cell, first);
    }
    return times;
}

/// A spreadsheet quotes a cell that holds a whole instance.
QStringView withoutEnclosingQuotes(QStringView line) {
    const bool enclosed = line.size() >= 2 && (line.front() == u'"' || line.front() == u'\'') &&
                          line.indexOf(line.front(), 1) == line.size() - 1;
    return enclosed ? line.sliced(1, line.size() - 2).trimmed() : line;
}

/// Drops the `t =` of `t = (6,4,1,4,6)`.
QStringView withoutName(QStringView line) {
    if (line.isEmpty() || !line.front().isLetter()) {
        return line;
    }
    static const QRegularExpression name(QStringLiteral(R"(^\p{L}[\p{L}\d_' ]*+[=:]\s*+)"));
    return line.sliced(name.match(line.left(80).toString()).capturedLength());
}

/// Drops the `[a,b]` of a list's row, which follows from the instance.
std::optional<QStringView> afterSharedZone(QStringView tail) {
    const qsizetype close = tail.indexOf(u']');
    if (!tail.startsWith(u'[') || close < 0) {
        return std::nullopt;
    }
    const QStringView zone = tail.sliced(1, close - 1);
    const auto isPartOfZone = [](QChar each) { return isAsciiDigit(each) || each == u',' || each == u' '; };
    if (zone.count(u',') > 1 || !std::all_of(zone.begin(), zone.end(), isPartOfZone)) {
        return std::nullopt;
    }
    return tail.sliced(close + 1);
}

/// What follows the closing bracket of an instance.
Cycle parseTail(QStringView tail, bool isRoundBracket, bool isPair) {
    // The last two are how `patrol solve` ends a line.
    if (tail.isEmpty() || tail == u"." || tail == u"is infeasible" || tail == u"is undecided") {
        return {};
    }
    if (tail.startsWith(u':')) {
        return parseTidiedCycle(tail.sliced(1));
    }
    if (const auto rest = isRoundBracket ? afterSharedZone(tail) : std::nullopt) {
        return parseTidiedCycle(*rest);
    }
    const QStringView next = tail.mid(QStringView(u",;&").contains(tail.front()) ? 1 : 0).trimmed();
    if (!next.startsWith(u'(')) {
        throw Error(Messages::tr("%1 follows the instance, and is not a cycle").arg(excerpt(tail)));
    }
    if (isPair) {
        throw Error(Messages::tr("this looks like a cycle; put its instance and a colon before it"));
    }
    if (next.left(next.indexOf(u')')).count(u',') > 1) {
        throw Error(Messages::tr("there is more than one instance; give each a line of its own"));
    }
    return parseTidiedCycle(next);
}

/// A number, however spoilt, or what programs write in place of a missing one. Dates and times are not.
bool standsForNumber(QStringView text) {
    static const QRegularExpression number(
        QStringLiteral(
            R"(^(?!\d++[-/:.]\d++[-/:.]|\d++:)([-+.]*+\d\S*+|nan|#?n/?a|null|none|\?++|#\S+[!?])$)"),
        QRegularExpression::CaseInsensitiveOption);
    return spellsInfinity(text) || text.toString().contains(number);
}

} // namespace

ParsedLine parseLine(QStringView line, Station first) {
    line = withoutName(withoutEnclosingQuotes(withoutPadding(line.trimmed())));
    const qsizetype bracket = line.isEmpty() ? -1 : openingBrackets.indexOf(line.front());
    if (bracket < 0) {
        const qsizetype colon = line.indexOf(u':');
        const bool hasCycle = colon >= 0 && line.sliced(colon + 1).trimmed().startsWith(u'(');
        return {parseTimes(hasCycle ? line.first(colon) : line, first),
                hasCycle ? parseTidiedCycle(line.sliced(colon + 1)) : Cycle()};
    }
    const qsizetype close = line.indexOf(closingBrackets[bracket]);
    if (close < 0) {
        throw Error(Messages::tr("the closing bracket %1 is missing").arg(closingBrackets[bracket]));
    }
    std::vector<WaitingTime> times = parseTimes(line.sliced(1, close - 1));
    Cycle cycle = parseTail(line.sliced(close + 1).trimmed(), bracket == 0, times.size() == 2);
    // Brackets enclose a whole instance, so this cannot be a cell of a column.
    [[maybe_unused]] const Instance whole(times);
    return {std::move(times), std::move(cycle)};
}

bool isTitle(QStringView line) {
    static const QRegularExpression token(QStringLiteral(R"([^\s,;|&()\[\]{}<>"'=]++)"));
    static const QRegularExpression vector(QStringLiteral(R"([(\[]\s*+\d++\s*+[,; ]\s*+\d++\s*+[,; ])"));
    static const QRegularExpression setting(QStringLiteral(R"(\p{L}\s*+=\s*+\w++(?![,;\s]*+\d))"));
    QString start = line.left(400).toString();
    if (start.contains(vector)) {
        return false;
    }
    // "Lecture 3, spring" is a title, but "four,2" is not.
    if (const QChar separator = separatorOf(start); separator != u' ') {
        const auto cells = splitCells(start, separator, start.size());
        if (std::any_of(cells.begin(), cells.end(), standsForNumber)) {
            return false;
        }
    }
    // The 6 of "for m = 6" is no waiting time.
    start.replace(setting, QStringLiteral("setting"));
    int wordsOverNumbers = 0;
    for (auto matches = token.globalMatch(start); matches.hasNext();) {
        const QString text = matches.next().captured();
        if (standsForNumber(text)) {
            --wordsOverNumbers;
        } else if (text.size() > 2) {
            ++wordsOverNumbers;
        }
    }
    return wordsOverNumbers >= 0;
}

} // namespace patrol

#include "io/parse_number.h"

#include "io/plain_text.h"

#include <patrol/parse.h>

#include <QRegularExpression>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::int64_t;
using std::size_t;

namespace {

constexpr int mostDigits = 15;
constexpr std::int64_t pastEveryLimit = 1'000'000'000'000'000;

std::int64_t valueOfDigits(QStringView digits) {
    std::int64_t value = 0;
    for (const QChar digit : digits) {
        value = std::min(pastEveryLimit, 10 * value + (digit.unicode() - u'0'));
    }
    return value;
}

/// Works on the digits, since a double would round 2.0000000000000000001 to a whole number.
int64_t parseDecimal(QStringView text) {
    static const QRegularExpression form(
        QStringLiteral(R"(^([+-]?)(\d*+)(?:[.,](\d*+))?(?:[eE]([+-]?\d{1,4}))?\z)"));
    const QRegularExpressionMatch match = form.match(text.toString());
    const QStringView whole = match.capturedView(2);
    const QStringView fraction = match.capturedView(3);
    if (whole.isEmpty() && fraction.isEmpty()) {
        throw Error(Messages::tr("%1 is not a number").arg(excerpt(text)));
    }
    const std::int64_t thousands = valueOfDigits(whole);
    if (fraction.size() == 3 && match.capturedLength(4) == 0 && thousands >= 1 &&
        thousands <= WaitingTime::largest / 1000) {
        throw Error(Messages::tr("%1 could have a decimal or a thousands separator; write it without")
                        .arg(excerpt(text)));
    }
    const QString digits = whole.toString() + fraction.toString() + QString(mostDigits + 1, u'0');
    const qsizetype point = std::max<qsizetype>(0, whole.size() + match.capturedView(4).toInt());
    if (valueOfDigits(QStringView(digits).mid(point)) != 0) {
        throw Error(Messages::tr("%1 is not a whole number").arg(excerpt(text)));
    }
    const std::int64_t value = valueOfDigits(QStringView(digits).left(point));
    return match.capturedView(1) == u"-" ? -value : value;
}

WaitingTime parseTidiedTime(QStringView text) {
    if (text.isEmpty()) {
        throw Error(Messages::tr("the waiting time is missing"));
    }
    if (spellsInfinity(text)) {
        return inf;
    }
    const std::int64_t steps = parseWholeNumber(text);
    if (steps < 1) {
        throw Error(Messages::tr("a waiting time is at least 1, not %1").arg(excerpt(text)));
    }
    if (steps > WaitingTime::largest) {
        throw Error(Messages::tr("%2 is above the limit of %1; write inf for no deadline")
                        .arg(QString::number(WaitingTime::largest), excerpt(text)));
    }
    // As in (4,1,050,4).
    if (text.size() == 3 && text.front() == u'0') {
        throw Error(Messages::tr("%1 could follow a thousands separator; write it without leading zeros")
                        .arg(excerpt(text)));
    }
    return static_cast<int>(steps);
}

} // namespace

bool spellsInfinity(QStringView text) {
    if (text.isEmpty() || isAsciiDigit(text.front())) {
        return false;
    }
    text = text.mid(text.front() == u'+' ? 1 : 0);
    return text == u"∞" || text.compare(u"inf", Qt::CaseInsensitive) == 0 ||
           text.compare(u"infinity", Qt::CaseInsensitive) == 0;
}

std::int64_t parseWholeNumber(QStringView text) {
    const bool onlyDigits = !text.isEmpty() && std::all_of(text.begin(), text.end(), isAsciiDigit);
    return onlyDigits ? valueOfDigits(text) : parseDecimal(text);
}

size_t parseCount(QStringView text) {
    const std::int64_t count = parseWholeNumber(text);
    if (count < 0) {
        throw Error(Messages::tr("%1 is negative").arg(excerpt(text)));
    }
    return static_cast<std::size_t>(count);
}

bool parseYesOrNo(QStringView text) {
    // Spreadsheets translate true and false when they save.
    static const QStringList yes{"yes", "true", "1", "ja", "wahr", "sant"};
    static const QStringList no{"no", "false", "0", "nein", "nej", "falsch", "falskt"};
    const QString word = text.left(8).toString().toLower();
    if (!yes.contains(word) && !no.contains(word)) {
        throw Error(Messages::tr("%1 is neither yes nor no").arg(excerpt(text)));
    }
    return yes.contains(word);
}

WaitingTime parseWaitingTime(QStringView text) {
    return parseTidiedTime(QStringView(tidied(text)).trimmed());
}

WaitingTime parseTimeOfStation(QStringView text, Station station) {
    try {
        return parseTidiedTime(text);
    } catch (const Error& error) {
        throw Error(Messages::tr("station %1: %2").arg(QString::number(station), error.message()));
    }
}

WaitingTime parseRoof(QStringView text) {
    const std::int64_t roof = spellsInfinity(text) ? pastEveryLimit : parseWholeNumber(text);
    if (roof < 1) {
        throw Error(Messages::tr("a roof is at least 1, not %1").arg(excerpt(text)));
    }
    return roof > WaitingTime::largest ? inf : WaitingTime(static_cast<int>(roof));
}

Station parseSearchM(QStringView text) {
    const std::int64_t m = parseWholeNumber(text);
    if (m < 1 || m > SearchSpace::largestM) {
        throw Error(Messages::tr("the m of a search is 1 to %1, not %2")
                        .arg(QString::number(SearchSpace::largestM), excerpt(text)));
    }
    return static_cast<Station>(m);
}

void checkStationLimit(std::size_t station) {
    if (station >= Instance::mostStations) {
        throw Error(Messages::tr("there are more stations than the limit of %1").arg(Instance::mostStations));
    }
}

void appendStation(std::vector<WaitingTime>& times, QStringView text, Station first) {
    const std::size_t station = first + times.size();
    checkStationLimit(station);
    times.push_back(parseTimeOfStation(text, static_cast<Station>(station)));
}

} // namespace patrol

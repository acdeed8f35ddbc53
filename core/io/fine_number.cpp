#include "io/fine_number.h"

#include "io/parse_number.h"
#include "io/plain_text.h"

#include <patrol/map.h>

#include <QRegularExpression>

#include <cmath>

namespace patrol {
namespace {

constexpr int restDigits = 18;
constexpr std::int64_t restInMillionth = 1'000'000'000'000'000'000;

} // namespace

double FineNumber::toDouble() const {
    return floor.toDouble() + static_cast<double>(rest) / 1e24;
}

FineNumber operator-(FineNumber left, FineNumber right) {
    const bool borrows = left.rest < right.rest;
    return {left.floor - right.floor - Decimal::fromMillionths(borrows ? 1 : 0),
            left.rest - right.rest + (borrows ? restInMillionth : 0)};
}

FineNumber parseFineNumber(QStringView text) {
    static const QRegularExpression form(
        QStringLiteral(R"(^([+-]?)(\d*+)(?:\.(\d*+))?(?:[eE]([+-]?\d{1,4}))?\z)"));
    const QRegularExpressionMatch match = form.match(text.toString());
    const QString digits = match.captured(2) + match.captured(3);
    if (digits.isEmpty()) {
        throw Error(text.isEmpty() ? Messages::tr("a number is missing")
                                   : Messages::tr("%1 is not a number").arg(excerpt(text)));
    }
    const auto digit = [&](qsizetype index) {
        return index >= 0 && index < digits.size() ? digits[index].digitValue() : 0;
    };
    constexpr std::int64_t most = Decimal(Decimal::largest).millionths();
    const qsizetype kept = match.capturedLength(2) + match.capturedView(4).toInt() + Decimal::places;
    std::int64_t millionths = 0;
    for (qsizetype index = 0; index < kept && millionths <= most; ++index) {
        millionths = 10 * millionths + digit(index);
    }
    FineNumber number{Decimal::fromMillionths(millionths)};
    for (qsizetype index = kept; index < kept + restDigits; ++index) {
        number.rest = 10 * number.rest + digit(index);
    }
    const QStringView beyond = QStringView(digits).mid(std::max<qsizetype>(0, kept + restDigits));
    if (number.isExact() && beyond.count(u'0') < beyond.size()) {
        number.rest = 1;
    }
    if (number.ceiling() > Decimal::largest) {
        throw Error(
            Messages::tr("%2 is past the limit of %1").arg(QString::number(Decimal::largest), excerpt(text)));
    }
    return match.capturedView(1) == u"-" ? FineNumber() - number : number;
}

FineNumber parseFineWait(QStringView text) {
    if (text.isEmpty()) {
        throw Error(Messages::tr("the waiting time is missing"));
    }
    return spellsInfinity(text) ? FineNumber{Decimal::infinite()} : parseFineNumber(text);
}

double parseCoordinate(QStringView text) {
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    // Far larger ones would overflow when they are drawn.
    if (!isNumber || !(std::abs(value) <= 1e15)) {
        throw Error(Messages::tr("%1 is not a coordinate").arg(excerpt(text)));
    }
    return value;
}

int parseRobots(QStringView text) {
    const std::int64_t robots = parseWholeNumber(text);
    if (robots < 1 || robots > Map::mostRobots) {
        throw Error(Messages::tr("a map has 1 to %1 robots, not %2")
                        .arg(QString::number(Map::mostRobots), text.left(24)));
    }
    return static_cast<int>(robots);
}

} // namespace patrol

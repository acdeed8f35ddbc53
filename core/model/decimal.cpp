#include <patrol/decimal.h>

#include "model/messages.h"
#include "model/wide.h"

#include <patrol/error.h>

#include <QRegularExpression>

#include <cmath>
#include <limits>

namespace patrol {

Decimal Decimal::nearest(double value) {
    if (!(std::abs(value) <= largest)) {
        throw Error(Messages::tr("%1 is further from 0 than %2").arg(value).arg(largest));
    }
    return fromMillionths(std::llround(value * millionthsInOne));
}

double Decimal::toDouble() const {
    return isFinite() ? static_cast<double>(millionths_) / millionthsInOne
                      : std::numeric_limits<double>::infinity();
}

Time::Time(Decimal number)
    : Time(number.millionths() / Decimal::millionthsInOne,
           number.millionths() % Decimal::millionthsInOne * (partsInOne / Decimal::millionthsInOne)) {}

Time::Time(std::int64_t whole, std::int64_t parts)
    : whole_(whole + parts / partsInOne), parts_(parts % partsInOne) {
    if (parts_ < 0) {
        parts_ += partsInOne;
        --whole_;
    }
}

std::optional<Time> Time::fromText(QStringView text) {
    static const QRegularExpression spelling(
        QStringLiteral(R"(\A(-?)([0-9]+)(?:\.([0-9]+))?(?:[eE]([-+]?[0-9]{1,3}))?\z)"));
    const QRegularExpressionMatch match = spelling.match(text.toString());
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const QString digits = match.captured(2) + match.captured(3);
    const auto digit = [&](qsizetype index) {
        return index >= 0 && index < digits.size() ? digits[index].digitValue() : 0;
    };
    const qsizetype kept = match.capturedLength(2) + match.captured(4).toInt() + places;
    Wide parts = 0;
    for (qsizetype index = 0; index < kept; ++index) {
        parts = 10 * parts + digit(index);
        if (parts >= Wide{partsInOne} * 1'000'000'000'000'000) {
            return std::nullopt;
        }
    }
    parts += digit(kept) >= 5 ? 1 : 0;
    return timeOfParts(match.capturedLength(1) > 0 ? -parts : parts);
}

double Time::toDouble() const {
    return static_cast<double>(static_cast<long double>(partsOf(*this)) / partsInOne);
}

QString toText(Decimal number) {
    return number.isFinite() ? toText(Time(number)) : QStringLiteral("inf");
}

QString toText(Time time, int decimals) {
    Wide step = 1;
    for (int place = std::max(decimals, 0); place < Time::places; ++place) {
        step *= 10;
    }
    const bool negative = time < Time();
    const Time size = timeOfParts((partsOf(negative ? Time() - time : time) + step / 2) / step * step);
    QString text = QString::number(size.whole()) + u'.' +
                   QString::number(size.parts()).rightJustified(Time::places, u'0');
    while (text.endsWith(u'0')) {
        text.chop(1);
    }
    if (text.endsWith(u'.')) {
        text.chop(1);
    }
    return negative && size != Time() ? u'-' + text : text;
}

} // namespace patrol

// All rounding is done in millionths.
#include "numbers.h"

#include "io/fine_number.h"

#include <patrol/error.h>

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace patrol::look {
namespace {

struct Numbers {
    Q_DECLARE_TR_FUNCTIONS(patrol::look::Numbers)
};

Decimal readWith(FineNumber (*parse)(QStringView), const QString& text) {
    const FineNumber number = parse(text.trimmed().replace(u',', u'.').replace(u'−', u'-'));
    if (!number.isExact()) {
        throw Error(Numbers::tr("a number has at most six decimals"));
    }
    return number.floor;
}

Decimal ifPositive(Decimal number) {
    if (number <= 0) {
        throw Error(Numbers::tr("the number must be above 0"));
    }
    return number;
}

} // namespace

QString localText(Decimal number) {
    return toText(number).replace(u'.', QLocale().decimalPoint());
}

Decimal readNumber(const QString& text) {
    return readWith(&parseFineNumber, text);
}

Decimal readPositive(const QString& text) {
    return ifPositive(readNumber(text));
}

Decimal readWait(const QString& text) {
    return ifPositive(readWith(&parseFineWait, text));
}

Decimal digitStep(Decimal number, int digits) {
    const auto length = static_cast<int>(QByteArray::number(qlonglong{number.millionths()}).size());
    return Decimal::fromMillionths(std::llround(std::pow(10, std::max(0, length - digits))));
}

Decimal roundedDown(Decimal number, Decimal step) {
    const std::int64_t rest = number.millionths() % step.millionths();
    return number - Decimal::fromMillionths(rest < 0 ? rest + step.millionths() : rest);
}

Decimal roundedUp(Decimal number, Decimal step) {
    return roundedDown(number + step - Decimal::fromMillionths(1), step);
}

Decimal rounded(double number, Decimal step) {
    const Decimal near = Decimal::nearest(std::clamp<double>(number, -Decimal::largest, Decimal::largest));
    return roundedDown(near + Decimal::fromMillionths(step.millionths() / 2), step);
}

Decimal roundedPositive(double number, int digits) {
    const Decimal least = Decimal::fromMillionths(1);
    return std::max(least, rounded(number, digitStep(std::max(least, rounded(number, least)), digits)));
}

Decimal nudged(Decimal from, bool up, Decimal finest) {
    const Decimal least = Decimal::fromMillionths(1);
    const Decimal near = up ? from + least : std::max(least, from - least);
    const Decimal step = std::max(digitStep(near, 2), finest);
    return std::clamp<Decimal>(up ? roundedUp(near, step) : roundedDown(near, step), step, Decimal::largest);
}

Decimal roundStep(double least) {
    Decimal step = Decimal::fromMillionths(1);
    for (int factor = 5; step.toDouble() < least && step < Decimal::largest; factor = 7 - factor) {
        step = Decimal::fromMillionths(step.millionths() * factor);
    }
    return step;
}

} // namespace patrol::look

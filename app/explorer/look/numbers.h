// A map's numbers, as the user reads and types them.
#pragma once

#include <patrol/decimal.h>

namespace patrol::look {

/// With the language's decimal sign and no grouping, so that it can be typed again.
QString localText(Decimal number);

/// With a point or a comma. Throws Error, also for more than six decimals.
Decimal readNumber(const QString& text);
/// As above, and above 0.
Decimal readPositive(const QString& text);
/// As above, or `inf`.
Decimal readWait(const QString& text);

/// The worth of the last of that many significant digits of a positive number; at least a millionth.
Decimal digitStep(Decimal number, int digits);
/// To a multiple of `step`.
Decimal roundedDown(Decimal number, Decimal step);
Decimal roundedUp(Decimal number, Decimal step);
/// The nearest multiple that a map can hold.
Decimal rounded(double number, Decimal step);
/// To that many significant digits, and above 0.
Decimal roundedPositive(double number, int digits);
/// The next number of two digits above or below a positive one, but a multiple of `finest` and above 0.
Decimal nudged(Decimal from, bool up, Decimal finest = Decimal::fromMillionths(1));
/// The least of 1, 5, 10, 50… or 0.5, 0.1… that is at least `least`.
Decimal roundStep(double least);

} // namespace patrol::look

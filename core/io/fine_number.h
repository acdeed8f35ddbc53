// A map's numbers as they are written, before they are rounded to six decimals.
#pragma once

#include <patrol/decimal.h>

namespace patrol {

/// Exact to 24 decimals, and known to be inexact beyond.
struct FineNumber {
    Decimal floor;
    std::int64_t rest = 0; ///< What lies above `floor`, in 10^-18 of a millionth.

    bool isExact() const { return rest == 0; }
    Decimal ceiling() const { return isExact() ? floor : floor + Decimal::fromMillionths(1); }
    double toDouble() const;

    friend FineNumber operator-(FineNumber left, FineNumber right);
    friend std::strong_ordering operator<=>(FineNumber, FineNumber) = default;
};

/// `-2.5` or `1e-3`, with a decimal point. Throws Error for other text, and beyond `Decimal::largest`.
FineNumber parseFineNumber(QStringView text);

/// As above, or `inf`.
FineNumber parseFineWait(QStringView text);

/// Any finite number.
double parseCoordinate(QStringView text);

int parseRobots(QStringView text);

} // namespace patrol

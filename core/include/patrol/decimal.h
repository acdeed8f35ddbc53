#pragma once

#include <QString>

#include <compare>
#include <cstdint>
#include <optional>

namespace patrol {

/// An exact number with six decimals: a length, a position, a waiting time or a speed.
class Decimal {
public:
    static constexpr int places = 6;
    static constexpr std::int64_t millionthsInOne = 1'000'000;
    /// No number of a map lies further from 0.
    static constexpr int largest = 1'000'000'000;

    constexpr Decimal() = default;
    constexpr Decimal(int whole) : millionths_(whole * millionthsInOne) {}
    Decimal(double) = delete; ///< Say `nearest`.

    static constexpr Decimal fromMillionths(std::int64_t millionths) {
        Decimal number;
        number.millionths_ = millionths;
        return number;
    }
    /// Throws Error beyond `largest`.
    static Decimal nearest(double value);
    /// The waiting time `inf`. It is above every other number, and takes no part in arithmetic.
    static constexpr Decimal infinite() { return fromMillionths(INT64_MAX); }

    constexpr std::int64_t millionths() const { return millionths_; }
    constexpr bool isFinite() const { return *this != infinite(); }
    double toDouble() const;

    friend constexpr Decimal operator+(Decimal left, Decimal right) {
        return fromMillionths(left.millionths_ + right.millionths_);
    }
    friend constexpr Decimal operator-(Decimal left, Decimal right) {
        return fromMillionths(left.millionths_ - right.millionths_);
    }
    friend constexpr std::strong_ordering operator<=>(Decimal, Decimal) = default;

private:
    std::int64_t millionths_ = 0;
};

/// A time in a timetable, with 18 decimals. At a speed such as 3, a tie can force times that no decimal
/// spells. They are held rounded, and `findFault` recovers the fractions.
class Time {
public:
    static constexpr int places = 18;
    static constexpr std::int64_t partsInOne = 1'000'000'000'000'000'000;

    constexpr Time() = default;
    /// The number must be finite.
    Time(Decimal number);
    /// `whole + parts / partsInOne`.
    Time(std::int64_t whole, std::int64_t parts);
    /// Reads a number as JSON spells it, rounded to 18 decimals. Nothing for other text, or from 10^15 up.
    static std::optional<Time> fromText(QStringView text);

    /// Rounded down, so that `parts` is never negative.
    constexpr std::int64_t whole() const { return whole_; }
    constexpr std::int64_t parts() const { return parts_; }
    double toDouble() const;

    friend Time operator+(Time left, Time right) {
        return {left.whole_ + right.whole_, left.parts_ + right.parts_};
    }
    friend Time operator-(Time left, Time right) {
        return {left.whole_ - right.whole_, left.parts_ - right.parts_};
    }
    friend constexpr std::strong_ordering operator<=>(Time, Time) = default;

private:
    std::int64_t whole_ = 0;
    std::int64_t parts_ = 0;
};

// These are the same in every language, and have no trailing zeros.

/// `12.5` or `inf`.
QString toText(Decimal number);
/// Files need all the decimals; people may be shown fewer, rounded to the nearest.
QString toText(Time time, int decimals = Time::places);

} // namespace patrol

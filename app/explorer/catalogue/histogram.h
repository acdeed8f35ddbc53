// The numbers behind the charts, and the rows that each bar stands for.
#pragma once

#include "shelf.h"

#include <QCoreApplication>

namespace patrol::catalogue {

/// What a chart counts rows by.
struct Measure {
    enum class Kind { Roof, WaitingTime, CycleLength };

    Kind kind = Kind::Roof;
    Station station = 0; ///< For WaitingTime.

    /// Nothing for `inf`, for a row with no cycle, and for a station past the row's last.
    std::optional<int> of(const Entry& entry) const;

    friend bool operator==(Measure, Measure) = default;
};

/// The rows whose measure lies from `least` to `greatest`.
struct Band {
    Q_DECLARE_TR_FUNCTIONS(patrol::catalogue::Band)

public:
    Measure measure;
    int least = 0;
    int greatest = 0;

    bool holds(const Entry& entry) const;
    /// Such as "Station 3 waits 4 to 5".
    QString title() const;

    friend bool operator==(Band, Band) = default;
};

struct Bar {
    Band band;
    int count = 0;
};

inline constexpr int mostBars = 50;

/// Bars of equal width from the least value to the greatest. For Roof, each holds all rows under its roof.
std::vector<Bar> histogramOf(const Shelf& shelf, Measure measure);

} // namespace patrol::catalogue

// Counts rows into bars.
#include "histogram.h"

#include <algorithm>

namespace patrol::catalogue {

std::optional<int> Measure::of(const Entry& entry) const {
    if (kind == Kind::CycleLength) {
        return entry.row.cycle.isEmpty() ? std::nullopt : std::optional(entry.row.cycle.length());
    }
    if (kind == Kind::WaitingTime && station > entry.row.instance.m()) {
        return std::nullopt;
    }
    const WaitingTime time = kind == Kind::Roof ? entry.greatest : entry.row.instance[station];
    return time.isFinite() ? std::optional(time.steps()) : std::nullopt;
}

bool Band::holds(const Entry& entry) const {
    const std::optional<int> value = measure.of(entry);
    return value && least <= *value && *value <= greatest;
}

QString Band::title() const {
    if (measure.kind == Measure::Kind::Roof) {
        return tr("No waiting time above %1").arg(greatest);
    }
    if (measure.kind == Measure::Kind::CycleLength) {
        return least == greatest ? tr("Cycles of %n step(s)", nullptr, least)
                                 : tr("Cycles of %1 to %2 steps").arg(least).arg(greatest);
    }
    return least == greatest
               ? tr("Station %1 may wait %2").arg(measure.station).arg(least)
               : tr("Station %1 may wait %2 to %3").arg(measure.station).arg(least).arg(greatest);
}

std::vector<Bar> histogramOf(const Shelf& shelf, Measure measure) {
    std::vector<int> values;
    for (const Entry* entry : shelf.entries()) {
        if (const std::optional<int> value = measure.of(*entry)) {
            values.push_back(*value);
        }
    }
    if (values.empty()) {
        return {};
    }
    const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
    const auto placeOf = [](int value, int width) { return (value - 1) / width; };
    // An odd width would hold more even values in every other bar, and even values are the commoner.
    int width = 1;
    while (placeOf(*greatest, width) - placeOf(*least, width) >= mostBars) {
        width += width == 1 ? 1 : 2;
    }
    const int first = placeOf(*least, width);
    std::vector<Bar> bars;
    for (int place = first; place <= placeOf(*greatest, width); ++place) {
        bars.push_back({.band = {measure, place * width + 1, (place + 1) * width}});
    }
    for (const int value : values) {
        ++bars[placeOf(value, width) - first].count;
    }
    if (measure.kind == Measure::Kind::Roof) {
        int total = 0;
        for (Bar& bar : bars) {
            bar.band.least = 1;
            total += bar.count;
            bar.count = total;
        }
    }
    return bars;
}

} // namespace patrol::catalogue

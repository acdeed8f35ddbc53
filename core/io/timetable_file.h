// What the writers of timetables share: files, the answer of `patrol plan`, and printed pages.
#pragma once

#include <patrol/timetable.h>

#include <QByteArrayList>

namespace patrol {

/// For each robot, its stops as `{"station": "Gate", "arrive": 0, "leave": 0.5}`.
std::vector<QByteArrayList> stopsAsJson(const Timetable& timetable, const Map& map);

/// The decimals that it takes to write a timetable's times.
struct TimeDecimals {
    int exact = 0;
    /// For five digits of the period, which are as many as anyone follows. It may be negative.
    int enough = 0;
};

TimeDecimals decimalsOf(const Timetable& timetable);

} // namespace patrol

// The parts of a timetable's JSON, which the answer of `patrol plan` shares.
#pragma once

#include <patrol/timetable.h>

#include <QByteArrayList>

namespace patrol {

/// For each robot, its stops as `{"station": "Gate", "arrive": 0, "leave": 0.5}`.
std::vector<QByteArrayList> stopsAsJson(const Timetable& timetable, const Map& map);

} // namespace patrol

// A timetable to hang on a wall: each robot's stops, and how long each station waits.
#pragma once

#include "figures/export/booklet.h"
#include "figures/export/subject.h"

namespace patrol::figures {

/// The subject must have a map and its timetable.
std::vector<Band> timetableBands(const Subject& subject, const Style& style);

/// The map's picture and those tables. Plans if need be. Throws Error if no schedule exists, and Stopped.
Booklet timetableOf(const Subject& subject, const ExportOptions& options, const Budget& budget = {});

/// Those pages as `.pdf`, or the stops as `.csv`.
void exportTimetable(const Subject& subject, const ExportOptions& options, const QString& path,
                     const Budget& budget = {});

} // namespace patrol::figures

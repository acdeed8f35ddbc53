// Maps and timetables in files. Each function throws Error, naming the place and the cause.
#pragma once

#include <patrol/timetable.h>

#include <QByteArray>
#include <QStringList>

namespace patrol {

struct MapReading {
    /// It has no fault, except that roads without waiting times give junctions only.
    Map map;
    /// What was rounded or assumed, as translated phrases with no capital or full stop.
    QStringList notes;
    /// Above 1 if numbers were rounded. That only makes the map harder, so its timetables hold for the file's
    /// numbers. A speed that is too slow for the map is so for the file once it is divided by this.
    double roundingFactor = 1;
};

/// A JSON map, a table of stations or roads, GraphML, patrolling_sim's `.graph`, an instance whose waiting
/// times may be decimals, or a document with one entry. The format is told from the text.
MapReading parseMap(QStringView text);
/// As above, with a table `station,wait`. The places that the table does not name become junctions.
MapReading parseMap(QStringView text, QStringView waits);

MapReading readMap(const QString& path);
MapReading readMap(const QString& path, const QString& waitsPath);

/// Versioned JSON in UTF-8. The map must have no fault.
QByteArray toBytes(const Map& map);
/// Replaces the file atomically.
void writeMap(const Map& map, const QString& path);

enum class TimetableFormat { Csv, Json };

/// Places go by their names in `map`, whose speed is written too.
QByteArray toBytes(const Timetable& timetable, const Map& map, TimetableFormat format);

struct TimetableReading {
    Timetable timetable;          ///< Read, not checked: that is for `findFault`.
    std::optional<Decimal> speed; ///< The one that the file says it was planned for.
};

/// Either format, or the answer of `patrol plan --json`. Refuses a name that `map` does not have.
TimetableReading parseTimetable(QStringView text, const Map& map);
TimetableReading readTimetable(const QString& path, const Map& map);

} // namespace patrol

// The words and numbers in the pictures and their tool tips, and how they are made to fit.
#pragma once

#include "figures/picture.h"
#include "figures/route.h"

namespace patrol::figures {

enum class Word {
    Station,
    Step,
    GapAndLimit,
    WaitAndLimit,
    Limit,
    SharedZone,
    RangeOf,
    Visits,
    Valid,
    Excluded,
    Cycle,
    Path,
    DroppedPath,
    Start,
    Conflict,
    NoSchedule,
};

/// RangeOf and Visits take a station as their argument.
QString wordFor(Word word, const PictureOptions& options);

/// `6` or `∞`.
QString figureOf(WaitingTime time);
/// The text on one line, without control characters.
QString oneLine(const QString& text);
QString nameOf(const Scene& scene, Station station);

double widthOf(const QString& text, double size, const Style& style, Face face = Face::Regular);
/// The width of the widest station name; 0 if there is none.
double widestName(const Scene& scene, double size, const Style& style);
QString elided(const QString& text, double size, double width, const Style& style);
QStringList wrapped(const QString& text, double size, double width, const Style& style);
/// 1, 2, 5, 10, 20, …: labels at every so many marks, `pitch` apart, get `room` each.
int strideFor(double pitch, double room);

QString stationTip(const Scene& scene, const Route& route, Station station);
QString positionTip(const Scene& scene, const Route& route, Position position);
QString stepTip(const Route& route, int step);

} // namespace patrol::figures

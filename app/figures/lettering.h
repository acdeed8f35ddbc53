// The words and numbers in the pictures and their tool tips, and how they are made to fit.
#pragma once

#include "figures/instance_scene.h"
#include "figures/picture.h"
#include "figures/route.h"

#include <QCoreApplication>
#include <QLocale>

namespace patrol::figures {

struct Lettering {
    Q_DECLARE_TR_FUNCTIONS(patrol::figures::Lettering)
};

enum class Word {
    Station,
    Step,
    Time,
    Robot,
    LongestGap,
    Waited,
    Overdue,
    StruckOut,
    Schedule,
    GapAndLimit,
    WaitAndLimit,
    Limit,
    SharedZone,
    RangeOf,
    RangeOfNamed,
    Ranges,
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

/// RangeOf, RangeOfNamed and Visits take a station as their argument, and Robot a robot.
QString wordFor(Word word, const PictureOptions& options);

/// Fixed notation with a decimal point in every locale, and no needless zeros.
QString decimal(double value, int places = 2);
/// For a map's times and lengths. Their digits are never grouped, so that they can be typed again.
QLocale ungroupedLocale();
/// `6`, `12.5` or `∞`, with so many significant digits, though never fewer than its whole part has.
QString figureOf(double value, const PictureOptions& options, int digits = 6);
/// A wait, in as few digits as still tell on which side of its limit it lies.
QString figureAgainst(double wait, double limit, const PictureOptions& options);
/// The text on one line, without control characters.
QString oneLine(const QString& text);
QString nameOf(const Scene& scene, Robot robot);
/// What stands for the station in a ring or on an axis: its number on the thesis's line, else a short name.
QString badgeOf(const Scene& scene, Station station);
/// Its name, unless the badge says it.
QString nameOf(const Scene& scene, Station station);
/// `range of station 2`, or `range of Gate`.
QString rangeText(const Scene& scene, Station station, const PictureOptions& options);

double widthOf(const QString& text, double size, const Style& style, Face face = Face::Regular);
/// The width of the widest station name; 0 if there is none.
double widestName(const Scene& scene, double size, const Style& style);
QString elided(const QString& text, double size, double width, const Style& style, Face face = Face::Regular);
QStringList wrapped(const QString& text, double size, double width, const Style& style);
/// 1, 2, 5, 10, 20, …: labels at every so many marks, `pitch` apart, get `room` each.
int strideFor(double pitch, double room);
/// The least of …, 0.5, 1, 2, 5, 10, … that is at least the value.
double roundStride(double least);

// In tips.cpp.

QString stationTip(const Scene& scene, const Route& route, Station station);
QString junctionTip(const Scene& scene, SiteIndex junction);
QString roadTip(const Scene& scene, const Way& road);
/// Where the robots are at that moment, between the steps too.
QString momentTip(const Scene& scene, const Route& route, double time);
/// Whether two robots may be at those places of a line or a ring.
QString placesTip(const Scene& scene, double x, double y);
QString positionTip(const Scene& scene, const Walk& walk, Position position);
QString stepTip(const Walk& walk, int step);

} // namespace patrol::figures

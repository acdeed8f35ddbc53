// What the pictures say of whatever is pointed at.
#include "figures/lettering.h"
#include "figures/ranges.h"
#include "model/line.h"

#include <patrol/text.h>

#include <algorithm>

namespace patrol::figures {
namespace {

QString stepList(const std::vector<int>& steps) {
    constexpr std::size_t mostListed = 16;
    QStringList numbers;
    for (std::size_t index = 0; index < std::min(steps.size(), mostListed); ++index) {
        numbers << QString::number(steps[index]);
    }
    return numbers.join(", ") + (steps.size() > mostListed ? ", …" : "");
}

} // namespace

QString stationTip(const Scene& scene, const Route& route, Station station) {
    const Site& site = scene.stations[station];
    const QString name = oneLine(site.name);
    QStringList lines{name.isEmpty()   ? Lettering::tr("Station %1").arg(station)
                      : scene.instance ? Lettering::tr("Station %1: %2").arg(QString::number(station), name)
                                       : name};
    if (!scene.instance && scene.form != Form::Free) {
        lines << Lettering::tr("It lies at %1.").arg(figureOf(site.place.x(), {}, 15));
    }
    lines << (site.limit == noLimit ? Lettering::tr("It needs visits again and again, but has no deadline.")
              : scene.instance
                  ? Lettering::tr("It may wait %n step(s) between visits.", nullptr, qRound(site.limit))
                  : Lettering::tr("It may wait %1 between visits.").arg(figureOf(site.limit, {}, 15)));
    if (route.isClosed()) {
        const std::optional<Interval> gap = route.gapOf(station);
        lines << (!gap ? Lettering::tr("The cycle never visits it.")
                  : scene.instance
                      ? Lettering::tr("Its longest gap is %n step(s).", nullptr, qRound(gap->length()))
                      : Lettering::tr("Its longest gap is %1.")
                            .arg(figureAgainst(gap->length(), site.limit, {})));
    }
    if (std::ranges::count(conflictOf(scene), station) > 0) {
        lines << Lettering::tr("It is part of the conflict.");
    }
    return lines.join('\n');
}

QString junctionTip(const Scene& scene, SiteIndex junction) {
    return Lettering::tr("Junction %1: it needs no visit.").arg(oneLine(scene.site(junction).name));
}

QString roadTip(const Scene& scene, const Way& road) {
    return Lettering::tr("The road from %1 to %2 is %3 long.")
        .arg(oneLine(scene.site(road.from).name), oneLine(scene.site(road.to).name),
             figureOf(road.length, {}, 15));
}

QString momentTip(const Scene& scene, const Route& route, double time) {
    QStringList lines{Lettering::tr("Time %1").arg(figureOf(route.within(time), {}, 4))};
    for (const Robot robot : route.robots()) {
        const Route::Leg leg = route.legAt(robot, time);
        const QString from = oneLine(scene.site(leg.from).name);
        lines << (leg.from == leg.to || leg.share == 0
                      ? Lettering::tr("Robot %1 is at %2.").arg(nameOf(scene, robot), from)
                      : Lettering::tr("Robot %1 is on its way from %2 to %3.")
                            .arg(nameOf(scene, robot), from, oneLine(scene.site(leg.to).name)));
    }
    return lines.join('\n');
}

QString placesTip(const Scene& scene, double x, double y) {
    const QString places =
        Lettering::tr("The robots are at %1 and %2.").arg(figureOf(x, {}, 3), figureOf(y, {}, 3)) + '\n';
    for (Station station = 0; station < scene.stationCount(); ++station) {
        if (std::ranges::none_of(rangePieces(scene, station), [&](Places range) {
                return (range.from <= x && x <= range.to) || (range.from <= y && y <= range.to);
            })) {
            return places + Lettering::tr("Excluded by station %1: neither robot is in its range.")
                                .arg(oneLine(scene.stations[station].name));
        }
    }
    return places + Lettering::tr("Valid: every station has a robot in its range.");
}

QString positionTip(const Scene& scene, const Walk& walk, Position position) {
    QStringList lines{Lettering::tr("Position %1: robot x at station %2, robot y at station %3")
                          .arg(toText(position), QString::number(position.x), QString::number(position.y))};
    const std::vector<Station> excluding = excludingStations(*scene.instance, position);
    constexpr std::size_t mostReasons = 4;
    for (std::size_t index = 0; index < std::min(excluding.size(), mostReasons); ++index) {
        const Stretch range = rangeOf(*scene.instance, excluding[index]);
        lines << Lettering::tr("Excluded by station %1: neither robot is in its range [%2, %3].")
                     .arg(excluding[index])
                     .arg(range.first)
                     .arg(range.last);
    }
    if (excluding.size() > mostReasons) {
        lines << Lettering::tr("Also excluded by %n more station(s).", nullptr,
                               static_cast<int>(excluding.size() - mostReasons));
    }
    if (excluding.empty()) {
        lines << Lettering::tr("Valid: every station has a robot in its range.");
    }
    if (const std::vector<int> steps = walk.stepsAt(position); !steps.empty()) {
        lines << Lettering::tr("Steps that are here: %1").arg(stepList(steps));
    }
    return lines.join('\n');
}

QString stepTip(const Walk& walk, int step) {
    return Lettering::tr("Step %1: robot x at station %2, robot y at station %3")
        .arg(step)
        .arg(walk.at(step).x)
        .arg(walk.at(step).y);
}

} // namespace patrol::figures

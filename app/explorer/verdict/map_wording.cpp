// What is not proved yet is worded as what is enough, never as what it takes.
#include "map_wording.h"

#include "explorer/look/numbers.h"
#include "explorer/look/widgets.h"

#include <patrol/text.h>

namespace patrol::verdict {

QString MapWording::headline(const MapAnalysis& analysis) {
    if (analysis.fault) {
        return analysis.map.stations().empty() ? tr("The map has no stations yet")
                                               : tr("The map is not finished");
    }
    if (analysis.hasSchedule()) {
        return tr("A schedule exists");
    }
    if (analysis.isInfeasible()) {
        return tr("No schedule exists");
    }
    return analysis.finished ? tr("No answer (undecided)") : tr("Planning…");
}

QString MapWording::details(const MapAnalysis& analysis) {
    if (analysis.fault) {
        if (!analysis.map.stations().empty()) {
            return look::capitalised(analysis.fault->message);
        }
        return analysis.map.places.empty() ? tr("Add one on the map, or in the table")
                                           : tr("Click a junction to make it a station");
    }
    if (analysis.hasSchedule()) {
        return spare(analysis);
    }
    if (analysis.isInfeasible()) {
        return remedy(analysis);
    }
    return analysis.bracket ? bracket(*analysis.bracket) : QString();
}

QString MapWording::spare(const MapAnalysis& analysis) {
    const int robots = analysis.map.robots;
    if (!analysis.bracket) {
        return {};
    }
    if (analysis.bracket->anySpeedWorks) {
        return tr("Any speed will do");
    }
    const std::int64_t speed = analysis.map.speed.millionths();
    const std::int64_t percent = 100 * (speed - analysis.bracket->speed.millionths()) / speed;
    if (percent >= 1) {
        return (robots == 1 ? tr("The robot could be %L1% slower") : tr("The robots could be %L1% slower"))
            .arg(percent);
    }
    return analysis.bracket->interruption ? bracket(*analysis.bracket)
                                          : tr("There is hardly any time to spare");
}

QString MapWording::fleet(int robots, int needed) {
    if (needed > robots + 1) {
        return needed == 3 ? tr("three robots") : tr("four robots");
    }
    return needed == 2 ? tr("a second robot") : needed == 3 ? tr("a third robot") : tr("a fourth robot");
}

QString MapWording::remedy(const MapAnalysis& analysis) {
    const std::optional<Decimal> speed = analysis.otherSpeed();
    const QString robots = analysis.otherFleet ? fleet(analysis.map.robots, *analysis.otherFleet) : QString();
    if (!speed) {
        return robots.isEmpty() ? QString() : tr("It takes %1").arg(robots);
    }
    const bool isLeast = !analysis.bracket->interruption;
    if (robots.isEmpty()) {
        return (isLeast ? tr("It takes speed %1") : tr("Speed %1 is enough")).arg(look::localText(*speed));
    }
    return (isLeast ? tr("It takes speed %1, or %2") : tr("Speed %1 is enough, or %2"))
        .arg(look::localText(*speed), robots);
}

QString MapWording::bracket(const SpeedBracket& bracket) {
    if (bracket.anySpeedWorks) {
        return tr("Any speed will do");
    }
    const Decimal step = look::digitStep(bracket.speed, 4);
    return tr("The slowest speed is between %1 and %2")
        .arg(look::localText(look::roundedDown(bracket.tooSlow, step)),
             look::localText(look::roundedUp(bracket.speed, step)));
}

QString MapWording::heading(const MapAnalysis& analysis) {
    if (analysis.fault) {
        return tr("What is missing");
    }
    if (analysis.hasSchedule()) {
        return tr("Why it works");
    }
    if (analysis.isInfeasible()) {
        return tr("Why it cannot be done");
    }
    return analysis.finished ? tr("Why there is no answer") : tr("Planning…");
}

QString MapWording::conflict(const MapAnalysis& analysis) {
    constexpr std::size_t mostNamed = 10;
    const std::vector<PlaceIndex>& places = analysis.plan.conflict;
    if (places.size() > mostNamed) {
        return tr("The %n station(s) lit on the map cannot all be reached in time.", nullptr,
                  static_cast<int>(places.size()));
    }
    QStringList names;
    for (const PlaceIndex place : places) {
        names << analysis.map.places[place].name;
    }
    const QString last = names.takeLast();
    if (names.isEmpty()) {
        return tr("Station %1 waits too long whenever the others are visited, however seldom that is.")
            .arg(last);
    }
    return (names.size() == 1
                ? tr("Stations %1 and %2 cannot both be reached in time, however long the others may wait.")
                : tr("Stations %1 and %2 cannot all be reached in time, however long the others may wait."))
        .arg(names.join(", "), last);
}

QString MapWording::reason(const MapAnalysis& analysis) {
    if (analysis.fault) {
        return analysis.map.stations().empty()
                   ? tr("A station is a place with a waiting time. A table of "
                        "names and waiting times can also "
                        "be pasted or dropped on the map.")
                   : details(analysis) + ". " +
                         tr("Mend that on the map or in the table, and planning starts.");
    }
    if (analysis.hasSchedule()) {
        return tr("This timetable reaches every station in time. It repeats after %1.")
            .arg(look::localText(look::roundedPositive(analysis.plan.timetable.period.toDouble(), 5)));
    }
    if (analysis.isInfeasible()) {
        const QString why = analysis.plan.conflict.empty() ? QString() : conflict(analysis) + u' ';
        return why + (analysis.bracket ? tr("The pictures play the near miss.") : QString());
    }
    return analysis.interruption
               ? tr("Planning ended early because %1. The pictures play the best routes found.")
                     .arg(describe(*analysis.interruption))
               : tr("The pictures play the best routes so far. You can go on editing.");
}

} // namespace patrol::verdict

#include "cli/verify_schedule.h"

#include "cli/console.h"
#include "cli/map_options.h"
#include "io/json_writer.h"
#include "io/parsed_text.h"

#include <map>

namespace patrol::cli {
namespace {

/// No harder than the map was before its numbers were rounded.
Map easedMap(const MapReading& reading) {
    Map map = reading.map;
    map.speed = eased(map.speed, reading.roundingFactor, Map::highestSpeed);
    for (const PlaceIndex station : map.stations()) {
        map.places[station].wait = eased(*map.places[station].wait, reading.roundingFactor, Decimal::largest);
    }
    return map;
}

QByteArray timetableFaultAsJson(const TimetableFault& fault, const Map& map, const Timetable& timetable) {
    using Kind = TimetableFault::Kind;
    static const std::map<Kind, QString> words{
        {Kind::NoPeriod, "no_period"},         {Kind::TooManyRobots, "too_many_robots"},
        {Kind::NoStops, "no_stops"},           {Kind::NoSuchPlace, "no_such_place"},
        {Kind::OutOfOrder, "out_of_order"},    {Kind::NoRoad, "no_road"},
        {Kind::TooFast, "too_fast"},           {Kind::NeverVisited, "never_visited"},
        {Kind::WaitsTooLong, "waits_too_long"}};
    JsonLine json;
    json.add("kind", toJson(words.at(fault.kind))).add("text", toJson(describe(fault, map, timetable)));
    if (fault.kind >= Kind::NoStops && fault.kind <= Kind::TooFast) {
        json.add("robot", toJson(fault.robot + 1));
    }
    if (fault.kind >= Kind::NoSuchPlace && fault.kind <= Kind::TooFast) {
        json.add("stop", toJson(fault.stop + 1));
    }
    if (fault.kind >= Kind::NeverVisited) {
        json.add("station", toJson(map.places[fault.place].name));
    }
    if (fault.kind == Kind::WaitsTooLong) {
        json.add("from", toJson(fault.wait.start)).add("wait", toJson(fault.wait.length));
    }
    return json.bytes();
}

} // namespace

ExitStatus verifySchedule(const Arguments& arguments) {
    const MapReading reading = givenMap(arguments);
    const Map& map = reading.map;
    const QString path = *arguments.value("schedule");
    const TimetableReading schedule = parseBytes(readInputBytes(path), nameOfInput(path),
                                                 [&](QStringView text) { return parseTimetable(text, map); });
    const Timetable& timetable = schedule.timetable;
    const bool isVerified = !findFault(map, timetable);
    const std::optional<TimetableFault> fault =
        isVerified ? std::nullopt : findFault(easedMap(reading), timetable);

    if (arguments.has("json")) {
        JsonLine json;
        json.add("verdict", toJson(QString(isVerified ? "verified"
                                           : fault    ? "faulty"
                                                      : "undecided")))
            .add("robots", toJson(map.robots))
            .add("speed", toJson(map.speed))
            .add("period", toJson(timetable.period))
            .add("faults", '[' + (fault ? timetableFaultAsJson(*fault, map, timetable) : QByteArray()) + ']');
        print(json.bytes() + '\n');
    } else if (isVerified) {
        printLine(
            Text::tr("Verified: the timetable can be followed at speed %1, and no station waits too long.")
                .arg(toText(map.speed)));
    } else {
        printLine(
            fault
                ? Text::tr("The timetable has a fault: %1.").arg(printable(describe(*fault, map, timetable)))
                : Text::tr("The answer hangs on decimals beyond the sixth, which were rounded."));
    }
    if (fault && fault->kind == TimetableFault::Kind::TooFast && schedule.speed > map.speed) {
        tell(Text::tr("the timetable was planned for speed %1; add --speed %1 to check it at that")
                 .arg(toText(*schedule.speed)));
    } else if (fault && fault->kind == TimetableFault::Kind::TooManyRobots &&
               timetable.routes.size() <= Map::mostRobots) {
        tell(Text::tr("add --robots %1 to check it with that many").arg(timetable.routes.size()));
    }
    return isVerified ? ExitStatus::Answered : fault ? ExitStatus::FaultFound : ExitStatus::Stopped;
}

} // namespace patrol::cli

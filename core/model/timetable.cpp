// A timetable at another pace, and its faults in words.
#include <patrol/timetable.h>

#include "model/messages.h"
#include "model/wide.h"

#include <algorithm>

namespace patrol {

Timetable Timetable::atSpeed(Decimal planned, Decimal actual) const {
    const auto stretch = [&](Time& time) {
        const Wide parts = partsOf(time);
        const Wide divisor = std::max<std::int64_t>(actual.millionths(), 1);
        time = timeOfParts(parts / divisor * planned.millionths() +
                           (parts % divisor * planned.millionths() + divisor / 2) / divisor);
    };
    Timetable stretched = *this;
    stretch(stretched.period);
    for (Route& route : stretched.routes) {
        for (Stop& stop : route) {
            stretch(stop.arrive);
            stretch(stop.leave);
        }
    }
    return stretched;
}

QString describe(const TimetableFault& fault, const Map& map, const Timetable& timetable) {
    const QString robot = QString::number(fault.robot + 1);
    const auto stop = [&](int later) {
        const Timetable::Route& route = timetable.routes[fault.robot];
        return route[(fault.stop + later) % route.size()];
    };
    const auto name = [&](int later) { return map.places[stop(later).place].name; };
    switch (fault.kind) {
    case TimetableFault::Kind::NoPeriod:
        return Messages::tr("the period must be above 0");
    case TimetableFault::Kind::TooManyRobots:
        return Messages::tr("there are %1 routes, but the number of robots is %2")
            .arg(timetable.routes.size())
            .arg(map.robots);
    case TimetableFault::Kind::NoStops:
        return Messages::tr("robot %1 has no stops").arg(robot);
    case TimetableFault::Kind::NoSuchPlace:
        return Messages::tr("stop %1 of robot %2 is not on the map").arg(fault.stop + 1).arg(robot);
    case TimetableFault::Kind::OutOfOrder:
        return Messages::tr(
                   "robot %1 leaves “%2” at %3, which is before it arrives there or after its next arrival")
            .arg(robot, name(0), toText(stop(0).leave));
    case TimetableFault::Kind::NoRoad:
        return Messages::tr("robot %1 goes from “%2” straight to “%3”, but they are not neighbours")
            .arg(robot, name(0), name(1));
    case TimetableFault::Kind::TooFast:
        return Messages::tr("robot %1 leaves “%2” at %3, and is at “%4” sooner than speed %5 allows")
            .arg(robot, name(0), toText(stop(0).leave), name(1), toText(map.speed));
    case TimetableFault::Kind::NeverVisited:
        return Messages::tr("station “%1” is never visited").arg(map.places[fault.place].name);
    case TimetableFault::Kind::WaitsTooLong:
        return Messages::tr("station “%1” waits %2 from time %3, but may wait only %4")
            .arg(map.places[fault.place].name, toText(fault.wait.length), toText(fault.wait.start),
                 toText(*map.places[fault.place].wait));
    }
    return {};
}

} // namespace patrol

// Small maps, spelled in a line, for the planner's tests.
#pragma once

#include "support/test.h"

#include <patrol/plan.h>

namespace patrol {

namespace test {

inline Decimal number(double value) {
    return std::isinf(value) ? Decimal::infinite() : Decimal::nearest(value);
}

/// Stations "A", "B" and so on, each as its position and waiting time.
inline Map lineOf(const std::vector<std::pair<double, double>>& stations, int robots, double speed = 1) {
    Map map{.robots = robots, .speed = number(speed)};
    for (const auto& [position, wait] : stations) {
        map.places.push_back({QChar(u'A' + map.placeCount()), number(wait), number(position)});
    }
    return map;
}

inline Map ringOf(Map line, double length) {
    line.shape = Map::Shape::Ring;
    line.ringLength = number(length);
    return line;
}

inline Map atSpeed(Map map, Decimal speed) {
    map.speed = speed;
    return map;
}

/// Each robot's stops, such as "A 0-1, B 2", with " | " between robots.
inline QString spelled(const Timetable& timetable, const Map& map) {
    QStringList routes;
    for (const Timetable::Route& route : timetable.routes) {
        QStringList stops;
        for (const auto& [place, arrive, leave] : route) {
            stops << map.places[place].name + u' ' + toText(arrive) +
                         (leave == arrive ? "" : u'-' + toText(leave));
        }
        routes << stops.join(", ");
    }
    return routes.join(" | ") + " every " + toText(timetable.period);
}

} // namespace test
} // namespace patrol

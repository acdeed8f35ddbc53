#pragma once

#include <patrol/map.h>

namespace patrol {

struct Stop {
    PlaceIndex place = 0;
    Time arrive;
    Time leave; ///< Equal to `arrive` where the robot only passes.

    friend bool operator==(const Stop&, const Stop&) = default;
};

/// What the robots do, again and again.
struct Timetable {
    /// One period's stops in order, with every place that is passed. The last is followed by the first, one
    /// period later. A robot that stands still has one stop.
    using Route = std::vector<Stop>;

    Time period;
    /// One for each robot. In a planned timetable every arrival lies from 0 to just before `period`.
    std::vector<Route> routes;

    bool isEmpty() const { return routes.empty(); }
    /// The same routes at another pace. At less than the slowest speed, this is a near miss.
    Timetable atSpeed(Decimal planned, Decimal actual) const;

    friend bool operator==(const Timetable&, const Timetable&) = default;
};

/// The time from when a robot leaves a station until one arrives. It may run into the next period.
struct Wait {
    Time start; ///< From 0 to just before the period.
    Time length;

    friend bool operator==(Wait, Wait) = default;
};

/// The first longest wait of each place; nothing for one that is never visited. The timetable may be too
/// slow or too fast for the map.
std::vector<std::optional<Wait>> longestWaits(const Map& map, const Timetable& timetable);

/// Why a timetable is no schedule for a map.
struct TimetableFault {
    enum class Kind {
        NoPeriod,
        TooManyRobots,
        NoStops,
        NoSuchPlace,
        OutOfOrder,
        NoRoad,
        TooFast,
        NeverVisited,
        WaitsTooLong
    };

    Kind kind = Kind::NoPeriod;
    int robot = 0;        ///< From NoStops to TooFast.
    int stop = 0;         ///< From NoSuchPlace to TooFast: the stop, or the one that a move leaves.
    PlaceIndex place = 0; ///< For NeverVisited and WaitsTooLong.
    Wait wait;            ///< For WaitsTooLong.
};

/// Nothing if the map's robots can follow the timetable at its speed, and no station waits too long. The
/// check is exact, and shares no code with the planner. Throws Error if the map has a fault.
std::optional<TimetableFault> findFault(const Map& map, const Timetable& timetable);

/// A translated phrase with no capital or full stop, such as "station “Gate” is never visited".
QString describe(const TimetableFault& fault, const Map& map, const Timetable& timetable);

} // namespace patrol

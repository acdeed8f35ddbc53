// The marks that a page lays over the pictures. Each picture draws those that mean something in it.
#pragma once

#include <patrol/cycle.h>

#include <QString>

#include <variant>

namespace patrol::figures {

enum class View { Line, Graph, Timeline };

/// A track's number. On the thesis's line x is the right robot and y the left one.
enum class Robot { X, Y, Z, W };

/// A stretch of time.
struct Interval {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }

    friend bool operator==(Interval, Interval) = default;
};

/// What a mark says; the style gives its colour.
enum class Ink { Accent, Good, Danger, Muted };

/// Where a robot must always be for the station to be reached in time. Several are stacked.
struct RangeMark {
    /// `NotYet` only keeps its room under the line, so that nothing moves when it comes.
    enum class Shown { Everywhere, OnLine, NotYet };

    Station station = 0;
    Shown shown = Shown::Everywhere;

    bool operator==(const RangeMark&) const = default;
};

/// Stations that cannot all be kept. They are alarmed, and the others hold back.
struct ConflictMark {
    std::vector<Station> stations;

    bool operator==(const ConflictMark&) const = default;
};

/// A station to worry about. One that a track lets wait too long needs no mark: the pictures see that.
struct AlarmMark {
    Station station = 0;

    bool operator==(const AlarmMark&) const = default;
};

/// Stations that do not matter just now.
struct DimMark {
    std::vector<Station> stations;

    bool operator==(const DimMark&) const = default;
};

/// The position graph excludes by this instance's ranges, not the scene's. With all `inf` it is plain.
struct ValidityMark {
    Instance instance;

    bool operator==(const ValidityMark&) const = default;
};

/// Overrules the PictureOptions of the same names.
struct DetailMark {
    std::optional<bool> stepNumbers;
    std::optional<bool> stripes;
    std::optional<bool> staircase;
    std::optional<bool> gaps;
    std::optional<Station> property;

    bool operator==(const DetailMark&) const = default;
};

enum class Sign {
    Faded,  ///< Gone: drawn as an excluded position is, and without edges.
    Struck, ///< Going: faded, and crossed out.
    Lit,    ///< Spoken of.
    Open,   ///< May be moved to.
    Star,   ///< The one to take.
};

/// In the position graph. `key` is its line in the key, if it is to have one.
struct PositionMarks {
    std::vector<Position> positions;
    Sign sign = Sign::Lit;
    QString key;

    bool operator==(const PositionMarks&) const = default;
};

/// In the position graph: edges that are Faded, Struck, or else lit.
struct EdgeMarks {
    std::vector<std::pair<Position, Position>> edges;
    Sign sign = Sign::Lit;

    bool operator==(const EdgeMarks&) const = default;
};

/// Arrows through the position graph, with a few words beside them, such as `3 + 3 = 6 > 5`. For the robots
/// to walk the trip, make it the scene's path as well; then only the words are added.
struct TripMark {
    std::vector<Position> way;
    QString text;
    Ink ink = Ink::Accent;

    bool operator==(const TripMark&) const = default;
};

/// On the line: a measure from one station to another with a few words, or only the words at one station.
struct DistanceMark {
    Station from = 0;
    Station to = 0;
    QString text;
    Ink ink = Ink::Accent;

    bool operator==(const DistanceMark&) const = default;
};

/// In the timeline: a stretch of a station's row, with a few words.
struct WaitMark {
    Station station = 0;
    Interval during;
    QString text;
    Ink ink = Ink::Danger;

    bool operator==(const WaitMark&) const = default;
};

/// On the line or map: all the roads that the robot takes.
struct RouteMark {
    Robot robot = Robot::X;

    bool operator==(const RouteMark&) const = default;
};

/// The open tracks are drawn as given up.
struct DroppedMark {
    bool operator==(const DroppedMark&) const = default;
};

/// Words at the head of a picture. A timeline with nothing to show has them in its place, such as "Solving…".
struct NoticeMark {
    QString text;
    View view = View::Timeline;
    Ink ink = Ink::Muted;

    bool operator==(const NoticeMark&) const = default;
};

using Overlay =
    std::variant<RangeMark, ConflictMark, AlarmMark, DimMark, ValidityMark, DetailMark, PositionMarks,
                 EdgeMarks, TripMark, DistanceMark, WaitMark, RouteMark, DroppedMark, NoticeMark>;

} // namespace patrol::figures

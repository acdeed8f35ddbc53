// What the pictures show, and what is lit up in them.
#pragma once

#include <patrol/cycle.h>

#include <QStringList>

namespace patrol::figures {

/// x is the right robot, y the left one.
enum class Robot { X, Y };

struct Scene {
    Instance instance;
    Cycle cycle;                   ///< Empty if there is none. One that leaves the line is not drawn.
    std::vector<Station> conflict; ///< Lit up in every picture; says that the instance is infeasible.
    QStringList stationNames;      ///< By station; may be short, and any name may be empty.
    /// What the timeline says while it has no cycle, path or conflict to show, such as "Solving…".
    QString notice;

    /// An open path, shown if there is no cycle. Every station counts as visited at its step 0.
    std::vector<Position> path;
    bool dropped = false;           ///< The path is drawn as given up.
    std::vector<Position> moves;    ///< Marked in the position graph as legal moves.
    std::optional<Position> hint;   ///< Marked as the move to take.
    std::optional<Station> failing; ///< Lit up as the station that waited too long.

    friend bool operator==(const Scene&, const Scene&) = default;
};

/// What is pointed at. The three pictures share one, and each shows it in its own way.
struct Highlight {
    std::optional<Station> station;
    std::optional<Position> position;
    std::optional<int> step;

    friend bool operator==(const Highlight&, const Highlight&) = default;
};

} // namespace patrol::figures

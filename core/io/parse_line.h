// One line of text that holds an instance. Each function takes tidied text, and throws Error with the cause.
#pragma once

#include <patrol/instance_list.h>

#include <QStringView>

namespace patrol {

/// Waiting times, and a cycle if one follows them. A single waiting time may be a cell of a column.
struct ParsedLine {
    std::vector<WaitingTime> times;
    Cycle cycle;
};

/// Messages number the stations from `first`.
ParsedLine parseLine(QStringView line, Station first = 0);

/// Whether a line above the data is prose or column names, rather than data with a mistake in it.
bool isTitle(QStringView line);

/// A robot's place in a written position. It may be off the line: that is a fault of the cycle, not the text.
Station parsePlace(QStringView text);

/// The cycle of positions as written, where the last may repeat the first.
Cycle closedWalk(std::vector<Position> positions);

/// As `parseCycle`.
Cycle parseTidiedCycle(QStringView text);

} // namespace patrol

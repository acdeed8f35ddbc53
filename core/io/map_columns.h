// What the columns of a table of stations or roads hold, told from their headings.
#pragma once

#include "io/sheet.h"

namespace patrol {

struct MapColumns {
    /// As an index it gives an empty cell.
    static constexpr qsizetype none = -1;

    qsizetype station = none;
    qsizetype position = none;
    qsizetype wait = none;
    qsizetype x = none;
    qsizetype y = none;
    qsizetype from = none;
    qsizetype to = none;
    qsizetype length = none;
    qsizetype oneWay = none;

    /// Throws Error with the line for a heading that comes twice.
    static MapColumns of(const SheetRow& header);

    int count() const;
    bool areOfRoads() const { return from != none && to != none; }
    /// Whether the headings alone show the table to be one of stations or roads.
    bool areCertain() const {
        return areOfRoads() || (station != none) + (position != none) + (wait != none) >= 2;
    }
};

} // namespace patrol

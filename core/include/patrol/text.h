#pragma once

#include <patrol/budget.h>
#include <patrol/cycle.h>

#include <QString>

namespace patrol {

// These four are the same in every language.

/// `6` or `inf`.
QString toText(WaitingTime time);
/// `(6,4,1,4,6)`.
QString toText(const Instance& instance);
/// `(4,2)`.
QString toText(Position position);
/// `(2,0)(3,1)(2,0)`: the first position again at the end.
QString toText(const Cycle& cycle);

/// A translated phrase with no capital or full stop, such as "station 2 waits 6 steps, but may wait only 4".
QString describe(const CycleFault& fault, const Instance& instance, const Cycle& cycle);
/// A translated phrase such as "the time limit was reached".
QString describe(Interruption interruption);

} // namespace patrol

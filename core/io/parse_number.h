// The numbers in a list or an instance. Each function takes tidied text, and throws Error with the cause.
#pragma once

#include <patrol/instance_list.h>

#include <QStringView>

namespace patrol {

/// `inf`, `infinity` or `∞`, in any case.
bool spellsInfinity(QStringView text);

/// `6`, `-6`, `6.0`, `6,0` or `6e0`. One of more than 15 digits is given as 10^15, which is past every limit.
std::int64_t parseWholeNumber(QStringView text);

/// A whole number from 0.
std::size_t parseCount(QStringView text);

/// Also `true`, `1` and their like.
bool parseYesOrNo(QStringView text);

/// The message names the station.
WaitingTime parseTimeOfStation(QStringView text, Station station);

/// A roof above the largest waiting time is no roof.
WaitingTime parseRoof(QStringView text);

/// The m of a SearchSpace.
Station parseSearchM(QStringView text);

/// Refuses a station number that no instance can have.
void checkStationLimit(std::size_t station);

/// Appends the next station's waiting time, and refuses it if there are too many. `times` starts at `first`.
void appendStation(std::vector<WaitingTime>& times, QStringView text, Station first = 0);

} // namespace patrol

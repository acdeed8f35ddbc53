// How commands take a map. Each function throws Error for a bad value.
#pragma once

#include "cli/arguments.h"

#include <patrol/map_file.h>

namespace patrol::cli {

/// `--robots`, `--speed`, `--ring`, `--waits` and `--entry`.
QList<QCommandLineOption> mapOptions();
bool hasMapOption(const Arguments& arguments);

/// The map of the operands or of `--input`, changed by those options. It has stations, and no fault. Its
/// notes have been told on standard error.
MapReading givenMap(const Arguments& arguments);
void requireStations(const Map& map, const Arguments& arguments);
void tellNotes(const QStringList& notes);

/// The file `-` is standard input.
QByteArray readInputBytes(const QString& path);
QString nameOfInput(const QString& path);

/// `number` times a MapReading's rounding factor, rounded up and kept within `limit`.
Decimal eased(Decimal number, double roundingFactor, Decimal limit);

} // namespace patrol::cli

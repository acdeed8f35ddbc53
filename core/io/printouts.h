// What R, pandas, Octave and MATLAB print and save around the numbers: row labels, column numbers, wrapping.
// Each function gives nothing for other text, and throws Error with the line and the cause.
#pragma once

#include "io/parsed_text.h"

namespace patrol {

/// A header over rows that start with a label, or one that only numbers the columns from 0.
std::optional<ParsedText> readLabelledRows(QStringView text);

/// Throws Error if the line heads a series of columns, such as V1 to V5, and a row under it has more values:
/// the others are labels, in a place where `readLabelledRows` does not look.
void refuseStrayLabels(const QString& title, std::size_t values);

/// R's `[1] 6 4 1`, and blocks under `Columns 1 through 11`.
std::optional<ParsedText> readWrappedRows(QStringView text);

/// With no header, a row for each station: its name or its number from 0, and its waiting time.
std::optional<ParsedText> readLabelledColumn(QStringView text);

} // namespace patrol

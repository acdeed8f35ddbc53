// Reads the data out of a Qt chart.
#pragma once

#include "figures/export/chart.h"

class QChart;

namespace patrol::exporting {

/// The visible bar, line and scatter series that use the same two axes as the first of them.
figures::Chart readChart(const QChart& chart);

} // namespace patrol::exporting

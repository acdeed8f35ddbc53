// Qt Charts in the window's colours.
#pragma once

class QChart;
class QValueAxis;

namespace patrol::catalogue {

/// Takes away the chart's own ground and legend, and colours its title and axes.
void styleChart(QChart& chart);

/// Makes an axis run from 0 to at least `greatest`, with ticks at round whole numbers.
void fitCountAxis(QValueAxis& axis, double greatest, int mostSteps);

/// The least of 1, 2, 5, 10, 20 and so on that is at least `step`.
double roundStep(double step);

} // namespace patrol::catalogue

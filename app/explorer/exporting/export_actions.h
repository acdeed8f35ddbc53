// What the rest of the window calls in order to export. Dialogs leave the window usable and delete
// themselves; files are written in the background, with progress and cancel, and errors are shown.
#pragma once

#include "figures/export/export.h"

class QChart;
class QDialog;
class QWidget;

namespace patrol::exporting {

enum class Output { Pictures, Chart, FileEach, Atlas };

/// `step` is the one on show; `shown` are the options of the pictures on the screen.
QDialog* openExportDialog(QWidget* parent, const figures::Subject& subject, int step = 0,
                          const figures::PictureOptions& shown = {});

using Batch = Output;

/// For rows, pass `figures::subjectsOf(rows)`. Those with no solution cycle are solved.
QDialog* openBatchDialog(QWidget* parent, const figures::Subjects& subjects, Batch batch);

enum class CopyAs { Image, Svg, Tikz };

/// By default the whole cycle in all three pictures. TikZ is sized to fit a slide too. Throws Error.
void copyPicture(const figures::Subject& subject, CopyAs kind, const figures::ExportOptions& options = {});

/// Offers a chart of bar, line or scatter series as a light figure, whatever the theme. The chart's
/// data is read at once, and the chart is left alone. `name` is the suggested file name, without an ending.
QDialog* openChartDialog(QWidget* parent, const QChart& chart, const QString& name);

/// The same with no dialog, as .svg, .pdf, .png or .tex. Throws Error.
void exportChart(const QChart& chart, const QString& path);

} // namespace patrol::exporting

// What the rest of the window calls in order to export. Dialogs leave the window usable and delete
// themselves; files are written in the background, with progress and cancel, and errors are shown.
#pragma once

#include "figures/export/export.h"

class QChart;
class QDialog;
class QWidget;

namespace patrol::exporting {

enum class Output {
    // Of one entry:
    Pictures,
    Argument,
    Timetable,
    TimetableCsv,
    SpeedChart,
    // Of a chart:
    Chart,
    // Of many entries or rows:
    FileEach,
    Atlas,
    Worksheet, ///< With its answer key.
    AnswerKey,
};

/// `moment` is the step or time on show; `shown` are the options of the pictures on the screen. The dialog
/// offers what the subject has, and starts from `output` if that is among it.
QDialog* openExportDialog(QWidget* parent, const figures::Subject& subject, double moment = 0,
                          const figures::PictureOptions& shown = {}, Output output = Output::Pictures);

/// For rows, pass `figures::subjectsOf(rows)`. Those with no solution cycle are solved.
QDialog* openBatchDialog(QWidget* parent, const figures::Subjects& subjects, Output output);

enum class CopyAs { Image, Svg, Tikz };

/// By default the whole cycle in all three pictures. TikZ is sized to fit a slide too. Throws Error.
void copyPicture(const figures::Subject& subject, CopyAs kind, const figures::ExportOptions& options = {});

/// Offers a chart of bar, line or scatter series as a light figure, whatever the theme. The chart's
/// data is read at once, and the chart is left alone. `name` is the suggested file name, without an ending.
QDialog* openChartDialog(QWidget* parent, const QChart& chart, const QString& name);

} // namespace patrol::exporting

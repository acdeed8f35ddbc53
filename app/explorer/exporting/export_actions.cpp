// Opens the export dialog for each kind of source.
#include "export_actions.h"

#include "chart_reader.h"
#include "export_dialog.h"

namespace patrol::exporting {
namespace {

QDialog* openDialogFor(QWidget* parent, Source source, const ExportForm::Start& start) {
    auto* dialog = new ExportDialog(parent, std::move(source), start);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->show();
    return dialog;
}

} // namespace

QDialog* openExportDialog(QWidget* parent, const figures::Subject& subject, double moment,
                          const figures::PictureOptions& shown, Output output) {
    return openDialogFor(parent, Source::ofPicture(subject), {moment, shown, output});
}

QDialog* openBatchDialog(QWidget* parent, const figures::Subjects& subjects, Output output) {
    return openDialogFor(parent, Source::ofRows(subjects), {.output = output});
}

void copyPicture(const figures::Subject& subject, CopyAs kind, const figures::ExportOptions& options) {
    figures::Frame frame = figures::frameOf(options, figures::Format::Svg);
    if (kind == CopyAs::Tikz && !options.width) {
        frame = figures::frameOf({.width = figures::widthFor(figures::Medium::Slide)}, figures::Format::Tikz);
        frame.largestScale = 1;
        frame.firmWidth = false;
    }
    copyFigure(figures::Composition(subject, options, frame).figure(), kind, options);
}

QDialog* openChartDialog(QWidget* parent, const QChart& chart, const QString& name) {
    return openDialogFor(parent, Source::ofChart(readChart(chart), name), {});
}

} // namespace patrol::exporting

// What an export dialog exports: one picture, many rows, or a chart.
#pragma once

#include "export_actions.h"
#include "figures/export/chart.h"

#include <QImage>

namespace patrol::exporting {

/// The state of the dialog's form.
struct Choices {
    figures::ExportOptions options;
    figures::Format format = figures::Format::Svg;
    QString caption;
    bool atlas = false;
};

/// Its functions may be called from any thread, and throw Error and figures::Stopped.
class Source {
public:
    enum class Kind { Picture, Rows, Chart };

    static Source ofPicture(const figures::Subject& subject);
    static Source ofRows(figures::Subjects subjects);
    static Source ofChart(figures::Chart chart, const QString& name);

    Kind kind() const { return kind_; }
    int count() const { return subjects_.count; }
    /// The picture, or the first row.
    figures::Subject first() const;
    /// A file name without an ending.
    const QString& name() const { return name_; }

    /// The figure, the first row's, or a GIF's first frame.
    figures::Figure figure(const Choices& choices, const Budget& budget) const;
    QImage atlasPage(const Choices& choices, int height, const Budget& budget) const;
    /// In the format of the path's ending.
    void write(const Choices& choices, const QString& path, const figures::ExportRun& run) const;

private:
    Kind kind_ = Kind::Picture;
    figures::Subjects subjects_;
    figures::Chart chart_;
    QString name_;
};

/// Throws Error.
void copyFigure(const figures::Figure& figure, CopyAs kind, const figures::ExportOptions& options);

} // namespace patrol::exporting

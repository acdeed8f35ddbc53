// What an export dialog exports: one entry, many rows, or a chart.
#pragma once

#include "export_actions.h"
#include "figures/export/chart.h"

#include <QImage>

namespace patrol::exporting {

/// The state of the dialog's form.
struct Choices {
    Output output = Output::Pictures;
    figures::ExportOptions options;
    figures::Format format = figures::Format::Svg;
    QString caption;

    /// Whether pages are previewed, and not one figure.
    bool makesPages() const;
    /// Whether the choice of pictures and their marks counts.
    bool drawsPictures() const;
    QString ending() const;
};

/// Its functions may be called from any thread, and throw Error and figures::Stopped.
class Source {
public:
    static Source ofPicture(const figures::Subject& subject);
    static Source ofRows(figures::Subjects subjects);
    static Source ofChart(figures::Chart chart, const QString& name);

    /// What can be made of it.
    const QList<Output>& outputs() const { return outputs_; }
    bool isRows() const { return outputs_.contains(Output::FileEach); }
    int count() const { return subjects_.count; }
    bool choosesPictures() const { return subjects_.choosePictures; }
    /// The picture, or the first row.
    figures::Subject first() const;
    /// A file name without an ending.
    QString name(Output output) const;

    /// The figure, the first row's, or a GIF's first frame.
    figures::Figure figure(const Choices& choices, const Budget& budget) const;
    figures::Booklet pages(const Choices& choices, const figures::ExportRun& run) const;
    /// An argument as LaTeX, to paste.
    QString latex(const Choices& choices, const Budget& budget) const;
    /// In the format of the path's ending.
    void write(const Choices& choices, const QString& path, const figures::ExportRun& run) const;

private:
    struct Found;

    figures::Subject captioned(const Choices& choices) const;
    figures::Chart speedChart(const Budget& budget) const;
    figures::Subject solvedFirst(const Choices& choices, const Budget& budget) const;

    QList<Output> outputs_;
    figures::Subjects subjects_;
    figures::Chart chart_;
    QString name_;
    std::shared_ptr<Found> found_; ///< Shared with the copies that previews and writes work on.
};

/// Beside the worksheet: `week3-answers.pdf` for `week3.pdf`.
QString answerKeyPath(const QString& worksheet);

/// Throws Error.
void copyFigure(const figures::Figure& figure, CopyAs kind, const figures::ExportOptions& options);

} // namespace patrol::exporting

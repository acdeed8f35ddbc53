// Pictures as files. Each function throws Error and Stopped; either way an existing file is as it was.
// All may run on any thread, given a QGuiApplication.
#pragma once

#include "figures/export/booklet.h"
#include "figures/export/composition.h"

#include <QImage>

namespace patrol::figures {

/// From the figure's pixels to the file's. Throws Error, naming the limit, if the result is too large.
double scaleFor(const Figure& figure, const ExportOptions& options, Format format);

/// A PNG's content, with its resolution set.
QImage renderImage(const Figure& figure, const ExportOptions& options);
/// Any format but GIF.
QByteArray encodeFigure(const Figure& figure, const ExportOptions& options, Format format);
QByteArray encode(const Subject& subject, const ExportOptions& options, Format format,
                  const ExportRun& run = {});

/// In the format of the path's ending.
void exportPicture(const Subject& subject, const ExportOptions& options, const QString& path,
                   const ExportRun& run = {});
void exportFigure(const Figure& figure, const ExportOptions& options, const QString& path,
                  const ExportRun& run = {});

/// One file each, such as `out/m4-07_6-4-1-4-6.svg` for `out/m4.svg`. A subject with no caption of its own
/// gets `caption`. After a failure, the files before it are whole and the rest untouched.
void exportEach(const Subjects& subjects, const ExportOptions& options, const QString& caption,
                const QString& path, const ExportRun& run = {});

/// Pages headed by `title`, with each figure labelled by its number and instance.
Booklet atlasOf(const Subjects& subjects, const ExportOptions& options, const QString& title,
                const ExportRun& run = {});

} // namespace patrol::figures

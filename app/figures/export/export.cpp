// From a subject to a file, and from rows to one file each.
#include "figures/export/export.h"

#include "figures/export/formats.h"
#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "io/files.h"

#include <patrol/error.h>

#include <QBuffer>
#include <QFileInfo>

#include <cmath>

namespace patrol::figures {
namespace {

/// With the row's number from 1, and its short name.
QString rowPath(const QString& path, int index, int count, const Subject& subject) {
    const QString ending = '.' + QFileInfo(path).suffix();
    const QString number = QString::number(index + 1).rightJustified(QString::number(count).size(), '0');
    return path.chopped(ending.size()) + '-' + number + '_' + shortNameOf(subject) + ending;
}

QByteArray encodeComposition(const Composition& composition, const ExportOptions& options, Format format,
                             const ExportRun& run) {
    if (format != Format::Gif) {
        return encodeFigure(composition.figure(), options, format);
    }
    return toGif(composition, scaleFor(composition.still(), options, format), !options.width && !options.dpi,
                 run);
}

/// Returns the figure that was written.
Figure writePicture(const Subject& subject, const ExportOptions& options, const QString& path,
                    const ExportRun& run) {
    const Format format = formatOf(path);
    checkWritable(path);
    const Composition composition(solved(subject, options, run.budget), options, format);
    const QByteArray bytes = encodeComposition(composition, options, format, run);
    run.poll();
    writeFileAtomically(path, bytes);
    return composition.still();
}

} // namespace

double scaleFor(const Figure& figure, const ExportOptions& options, Format format) {
    constexpr int smallestSide = 16;
    const double longerSide = std::max(figure.size.width(), figure.size.height());
    double scale = figure.scale * dpiOf(options, format) / 96;
    if (!options.width && !options.dpi) {
        constexpr int screenSide = 1920;
        scale = std::min(scale, (format == Format::Gif ? screenSide : largestPictureSide) / longerSide);
    }
    const QSizeF size = figure.size * scale;
    const QString across = decimal(size.width(), 0);
    const QString down = decimal(size.height(), 0);
    if (std::round(longerSide * scale) > largestPictureSide) {
        throw Error(
            ExportMessages::tr("the picture would be %1 × %2 pixels, but the limit is %3 pixels a side")
                .arg(across, down, QString::number(largestPictureSide)));
    }
    if (!std::isfinite(scale) || std::round(longerSide * scale) < smallestSide) {
        throw Error(ExportMessages::tr(
                        "the picture would be only %1 × %2 pixels, which is too small to show anything")
                        .arg(across, down));
    }
    return scale;
}

QImage renderImage(const Figure& figure, const ExportOptions& options) {
    QImage image = toImage(figure, scaleFor(figure, options, Format::Png), options.transparent);
    const int dotsPerMetre = qRound(options.dpi.value_or(defaultDpi(Format::Png)) / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.convertTo(options.transparent ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    return image;
}

QByteArray encodeFigure(const Figure& figure, const ExportOptions& options, Format format) {
    const double scale = scaleFor(figure, options, format);
    switch (format) {
    case Format::Svg:
        return toSvg(figure, scale, options.transparent);
    case Format::Pdf:
        return toPdf(figure, scale);
    case Format::Tikz:
        return toTikz(figure, scale);
    case Format::Gif:
        throw Error(ExportMessages::tr("only the robots can be a GIF; choose .svg, .pdf, .png or .tex"));
    case Format::Png:
        break;
    }
    QImage image = renderImage(figure, options);
    if (!figure.caption.isEmpty()) {
        image.setText("Title", figure.caption);
    }
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw Error(ExportMessages::tr("the picture could not be encoded as PNG"));
    }
    return buffer.data();
}

QByteArray encode(const Subject& subject, const ExportOptions& options, Format format, const ExportRun& run) {
    const Composition composition(subject, options, format);
    run.warnOf(warningFor(composition.still(), options, format));
    return encodeComposition(composition, options, format, run);
}

void exportPicture(const Subject& subject, const ExportOptions& options, const QString& path,
                   const ExportRun& run) {
    const Figure figure = writePicture(subject, options, path, run);
    run.warnOf(warningFor(figure, options, formatOf(path)));
}

void exportFigure(const Figure& figure, const ExportOptions& options, const QString& path,
                  const ExportRun& run) {
    const Format format = formatOf(path);
    writeFileAtomically(path, encodeFigure(figure, options, format));
    run.warnOf(warningFor(figure, options, format));
}

void exportEach(const Subjects& subjects, const ExportOptions& options, const QString& caption,
                const QString& path, const ExportRun& run) {
    const Format format = formatOf(path);
    Shortfalls shortfalls;
    for (int index = 0; index < subjects.count; ++index) {
        run.advance(index, subjects.count);
        Subject subject = subjects.checkedAt(index);
        if (subject.caption.isEmpty()) {
            subject.caption = caption;
        }
        const QString own = rowPath(path, index, subjects.count, subject);
        shortfalls.check(writePicture(subject, suitedTo(subject, options), own, {.budget = run.budget}),
                         index + 1, options, format);
    }
    shortfalls.tell(run);
}

} // namespace patrol::figures

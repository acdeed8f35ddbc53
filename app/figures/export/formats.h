// A figure as the bytes of each format. `scale` multiplies its size.
#pragma once

#include "figures/export/composition.h"

#include <QImage>

class QPageSize;
class QPdfWriter;

namespace patrol::figures {

QByteArray toSvg(const Figure& figure, double scale, bool transparent);
/// The `tikzpicture` alone, to paste into a document.
QString toTikzPicture(const Figure& figure, double scale);
/// A file that also compiles by itself.
QByteArray toTikz(const Figure& figure, double scale);
/// Paragraphs of LaTeX as a file that compiles by itself, and can be `\input`.
QByteArray toLatexFile(const QString& paragraphs);
QByteArray toPdf(const Figure& figure, double scale);
/// Pages without margins, painted in pixels of 1/96 inch.
void preparePdf(QPdfWriter& writer, const QPageSize& page, const QString& title);
/// Throws Error if there is no memory for it.
QImage toImage(const Figure& figure, double scale, bool transparent);

/// One lap, looping. With `compact`, it has fewer frames a step where that keeps the file
/// below 3 MB for each 30 steps. Throws Error and Stopped.
QByteArray toGif(const Composition& composition, double scale, bool compact, const ExportRun& run);

/// LaTeX that sets exactly this text with the standard fonts; nothing if they lack one of its characters.
std::optional<QString> toTex(const QString& text);

} // namespace patrol::figures

// The formats that QPainter draws: images and PDF.
#include "figures/export/formats.h"
#include "figures/export/messages.h"

#include <patrol/error.h>

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <cmath>

namespace patrol::figures {

void preparePdf(QPdfWriter& writer, const QPageSize& page, const QString& title) {
    writer.setResolution(96);
    writer.setPageLayout({page, QPageLayout::Portrait, QMarginsF()});
    writer.setTitle(title);
    writer.setCreator(QStringLiteral("Patrol Explorer"));
}

QByteArray toPdf(const Figure& figure, double scale) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    // A page is a whole number of points.
    const QSizeF exact = figure.size * scale * pointsPerPixel;
    const QSizeF page(std::ceil(exact.width() - 0.01), std::ceil(exact.height() - 0.01));
    preparePdf(writer, QPageSize(page.toSize(), QString(), QPageSize::ExactMatch), figure.caption);
    QPainter painter(&writer);
    const QSizeF spare = (page - exact) / pointsPerPixel / 2;
    painter.translate(spare.width(), spare.height());
    painter.scale(scale, scale);
    figure.paint(painter);
    painter.end();
    return buffer.data();
}

QImage toImage(const Figure& figure, double scale, bool transparent) {
    const QSize size = (figure.size * scale).toSize().expandedTo({1, 1});
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw Error(ExportMessages::tr("there is not enough memory for a picture of %1 × %2 pixels")
                        .arg(size.width())
                        .arg(size.height()));
    }
    image.fill(transparent ? QColor(Qt::transparent) : figure.style.ground);
    QPainter painter(&image);
    painter.scale(scale, scale);
    figure.paint(painter);
    painter.end();
    return image;
}

} // namespace patrol::figures

// Renders and paints the preview.
#include "preview_pane.h"

#include "explorer/look/theme.h"
#include "figures/export/formats.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QPainter>

namespace patrol::exporting {
namespace {

Preview makePreview(const Source& source, const Choices& choices, QSizeF room, const Budget& budget) {
    Preview preview;
    try {
        if (choices.makesPages()) {
            preview.image = figures::firstPage(source.pages(choices, {budget}), qRound(room.height()));
            return preview;
        }
        const figures::Figure& figure = preview.figure.emplace(source.figure(choices, budget));
        const double fit = std::min(room.width() / figure.size.width(), room.height() / figure.size.height());
        preview.image = figures::toImage(figure, fit, choices.options.transparent);
        if (choices.output == Output::Argument) {
            preview.latex = source.latex(choices, budget);
        }
        preview.pixels = figure.size * figures::scaleFor(figure, choices.options, choices.format);
        preview.warning = figures::warningFor(figure, choices.options, choices.format);
    } catch (const Error& error) {
        preview.problem = error.message();
    } catch (const figures::Stopped& stopped) {
        preview.problem =
            PreviewPane::tr("The instance is undecided, because %1.").arg(describe(stopped.reason));
    }
    return preview;
}

QBrush chequers() {
    constexpr int square = 8;
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, square}) {
        painter.fillRect(corner, corner, square, square, QColor(0xe9ebee));
    }
    painter.end();
    return tile;
}

} // namespace

PreviewPane::PreviewPane(Source source) : source_(std::move(source)) {
    setAccessibleName(tr("Preview"));
    setMinimumSize(320, 260);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QRect PreviewPane::room() const {
    constexpr int border = 16;
    return rect().adjusted(border, border, -border, -border);
}

void PreviewPane::request(const Choices& choices) {
    choices_ = choices;
    current_ = false;
    const QSizeF pixels = QSizeF(room().size()) * devicePixelRatioF();
    drawing_.start([this, source = source_, choices, pixels](const Budget& budget) {
        return [this, preview = makePreview(source, choices, pixels, budget)] {
            preview_ = preview;
            current_ = true;
            update();
            emit changed();
        };
    });
}

void PreviewPane::resizeEvent(QResizeEvent* /*event*/) {
    request(choices_);
}

void PreviewPane::paintEvent(QPaintEvent* /*event*/) {
    const look::Colours& colours = look::colours();
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look::blend(colours.window, colours.border, 0.6F));
    painter.drawRoundedRect(rect(), 8, 8);
    if (preview_.image.isNull()) {
        painter.setPen(colours.muted);
        painter.drawText(rect(), Qt::AlignCenter, current_ ? tr("No picture") : tr("Drawing…"));
        return;
    }
    // Unless the pane has shrunk, pixel for pixel, which keeps the text sharp.
    QSizeF size = QSizeF(preview_.image.size()) / devicePixelRatioF();
    if (size.width() > room().width() + 1 || size.height() > room().height() + 1) {
        size.scale(room().size(), Qt::KeepAspectRatio);
    }
    const QRectF sheet(QPointF((width() - size.width()) / 2, (height() - size.height()) / 2).toPoint(), size);
    painter.fillRect(sheet, chequers());
    painter.drawImage(sheet, preview_.image);
}

} // namespace patrol::exporting

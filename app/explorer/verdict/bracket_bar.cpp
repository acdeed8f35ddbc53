// The scale runs from 0 to twice the map's speed, and further only if it must, so that it stands still.
#include "bracket_bar.h"

#include "explorer/look/numbers.h"
#include "explorer/look/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace patrol::verdict {

BracketBar::BracketBar(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void BracketBar::setBracket(const SpeedBracket& bracket, Decimal speed) {
    tooSlow_ = bracket.tooSlow.toDouble();
    enough_ = bracket.anySpeedWorks ? 0 : bracket.speed.toDouble();
    speed_ = speed;
    update();
}

QSize BracketBar::sizeHint() const {
    return {160, 2 * fontMetrics().height() + 18};
}

void BracketBar::paintEvent(QPaintEvent* /*event*/) {
    const look::Colours& colours = look::colours();
    const double line = fontMetrics().height();
    const double top = std::max(2 * speed_.toDouble(), 1.2 * enough_);
    const auto xOf = [&](double speed) { return width() * speed / top; };
    const QRectF bar(0, line + 5, width(), 8);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);

    QPainterPath outline;
    outline.addRoundedRect(bar, 4, 4);
    painter.setClipPath(outline);
    painter.fillRect(bar, colours.border);
    painter.fillRect(QRectF(0, bar.top(), xOf(tooSlow_), bar.height()), colours.bad);
    painter.fillRect(bar.adjusted(xOf(enough_), 0, 0, 0), colours.good);
    painter.setClipping(false);

    const QRectF below(0, bar.bottom() + 4, width(), line);
    painter.setPen(colours.muted);
    painter.drawText(below, Qt::AlignLeft, tr("too slow"));
    painter.drawText(below, Qt::AlignRight, tr("fast enough"));

    const double x = std::max(1.0, xOf(speed_.toDouble()));
    const QString label = tr("speed %1").arg(look::localText(speed_));
    const double labelWidth = fontMetrics().horizontalAdvance(label) + 2;
    painter.setPen(QPen(colours.text, 2));
    painter.drawLine(QPointF(x, bar.top() - 3), QPointF(x, bar.bottom() + 2));
    painter.drawText(QRectF(std::max(0.0, x - labelWidth / 2), 0, labelWidth, line), Qt::AlignCenter, label);
}

} // namespace patrol::verdict

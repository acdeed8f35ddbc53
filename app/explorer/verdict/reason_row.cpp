// A station's number, then a bar or a few words.
#include "reason_row.h"

#include "explorer/look/keys.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QKeyEvent>
#include <QPainter>

namespace patrol::verdict {

void ReasonHeader::setHeadings(const ReasonHeadings& headings) {
    headings_ = headings;
    update();
}

QFont ReasonHeader::smallFont() const {
    QFont small = font();
    small.setPointSizeF(0.88 * small.pointSizeF());
    return small;
}

int ReasonHeader::stationWidth() const {
    return QFontMetrics(smallFont()).horizontalAdvance(headings_.station) + 2;
}

QSize ReasonHeader::sizeHint() const {
    return {120, fontMetrics().height()};
}

void ReasonHeader::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(smallFont());
    painter.setPen(look::colours().muted);
    painter.drawText(rect().adjusted(5, 0, 0, 0), Qt::AlignVCenter, headings_.station);
    const QRect rest = rect().adjusted(stationWidth() + 12, 0, -7, 0);
    const QFontMetrics metrics = painter.fontMetrics();
    painter.drawText(rest, Qt::AlignVCenter, headings_.text);
    painter.drawText(rest, Qt::AlignVCenter | Qt::AlignRight,
                     metrics.elidedText(headings_.note, Qt::ElideRight,
                                        rest.width() - metrics.horizontalAdvance(headings_.text) - 6));
}

ReasonRow::ReasonRow(views::Stage& stage, QWidget* parent) : QAbstractButton(parent), stage_(stage) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&stage, &views::Stage::highlightChanged, this, qOverload<>(&QWidget::update));
}

void ReasonRow::setReason(Reason reason, int noteWidth, int stationWidth) {
    reason_ = std::move(reason);
    noteWidth_ = noteWidth;
    stationWidth_ = stationWidth;
    setAccessibleName(reason_.sentence);
    setToolTip(look::plainToolTip(reason_.sentence));
    setFocusPolicy(reason_.target ? Qt::TabFocus : Qt::NoFocus);
    setCursor(reason_.target ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

QSize ReasonRow::sizeHint() const {
    return {120, fontMetrics().height() + 11};
}

bool ReasonRow::event(QEvent* event) {
    if (event->type() == QEvent::Enter || event->type() == QEvent::FocusIn) {
        stage_.setHighlight({.station = reason_.station});
    } else if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
        stage_.setHighlight({});
    } else if (event->type() == QEvent::KeyPress) {
        if (const int key = static_cast<QKeyEvent*>(event)->key(); look::isEnter(key)) {
            click();
            return true;
        }
    }
    return QAbstractButton::event(event);
}

void ReasonRow::paintEvent(QPaintEvent* /*event*/) {
    const look::Colours& colours = look::colours();
    const bool lit = stage_.highlight().station == reason_.station;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(reason_.target ? QPen(lit || hasFocus() ? colours.accent : colours.border)
                                  : QPen(Qt::NoPen));
    painter.setBrush(look::blend(colours.surface, colours.accent, lit ? 0.12F : 0));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);

    const QFontMetrics metrics = fontMetrics();
    const QRectF badge(4, 4, std::max(stationWidth_, metrics.horizontalAdvance("00") + 6), height() - 8);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look::blend(colours.surface, colours.text, 0.08F));
    painter.drawRoundedRect(badge, 4, 4);
    painter.setPen(colours.text);
    painter.drawText(badge, Qt::AlignCenter, QString::number(reason_.station));

    const QRectF rest(badge.right() + 8, 0, width() - badge.right() - 15, height());
    painter.drawText(rest, Qt::AlignVCenter, reason_.text);
    const int noteRoom = qRound(rest.width()) - metrics.horizontalAdvance(reason_.text) - 8;
    painter.setPen(colours.muted);
    painter.drawText(rest, Qt::AlignVCenter | Qt::AlignRight,
                     metrics.elidedText(reason_.note, Qt::ElideRight, noteRoom));
    if (reason_.share) {
        paintBar(painter, rest.adjusted(0, 0, -noteWidth_ - 8, 0));
    }
}

void ReasonRow::paintBar(QPainter& painter, const QRectF& room) const {
    const look::Colours& colours = look::colours();
    QRectF bar(room.left(), room.center().y() - 3, std::max(0.0, room.width()), 6);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.border);
    painter.drawRoundedRect(bar, 3, 3);
    bar.setWidth(bar.width() * *reason_.share);
    painter.setBrush(*reason_.share < 1 ? colours.good : colours.accent);
    painter.drawRoundedRect(bar, 3, 3);
}

} // namespace patrol::verdict

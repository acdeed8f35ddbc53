// A row is one line with columns, or in a narrow table two lines in one column.
#include "row_delegate.h"

#include "explorer/look/icons.h"
#include "explorer/look/theme.h"
#include "row_table.h"

#include <patrol/text.h>

#include <QPainter>

#include <algorithm>

namespace patrol::catalogue {
namespace {

constexpr int cellMargin = 8;

QFont lesserFont(QFont font) {
    font.setPointSizeF(QFontInfo(font).pointSizeF() * 0.86);
    return font;
}

/// Smaller by up to a fifth, where that helps the text into the width.
QFont fontToFit(QFont font, const QString& text, int width) {
    const int usual = QFontInfo(font).pixelSize();
    for (int size = usual - 1;
         5 * size >= 4 * usual - 2 && QFontMetrics(font).horizontalAdvance(text) > width; --size) {
        font.setPixelSize(size);
    }
    return font;
}

/// As in the pictures, and shorter than a row of `inf`.
QString shownText(const Instance& instance) {
    return toText(instance).replace(QLatin1String("inf"), QStringLiteral("∞"));
}

void paintElided(QPainter& painter, const QRect& rect, const QString& text, const QColor& colour) {
    painter.setPen(colour);
    painter.drawText(rect, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, rect.width()));
}

/// One bar for each station, against the row's greatest finite time. The shared zone's bars are coloured, and
/// those of `inf` are faint and the tallest.
void paintSketch(QPainter& painter, const QRect& rect, const Entry& entry) {
    const look::Colours& colours = look::colours();
    const Instance& instance = entry.row.instance;
    int tallest = 1;
    for (const WaitingTime time : instance.times()) {
        tallest = std::max(tallest, time.isFinite() ? time.steps() : 0);
    }
    const double pixel = 1 / painter.device()->devicePixelRatioF();
    const auto snapped = [pixel](double length) {
        return std::max(pixel, std::floor(length / pixel) * pixel);
    };
    const double pitch =
        snapped(std::min(rect.width() / 6.0, (rect.width() + 1.0) / instance.stationCount()));
    const double width = pitch > 2 ? pitch - 1 : std::max(pixel, pitch - pixel);
    const double room = rect.height() * (entry.greatest.isFinite() ? 1 : 0.75);
    for (Station station = 0; station <= instance.m(); ++station) {
        const WaitingTime time = instance[station];
        const double height =
            time.isFinite() ? snapped(2 + (room - 2) * time.steps() / tallest) : rect.height();
        const bool shared = entry.zone && entry.zone->contains(station);
        QColor colour = shared ? colours.accent : colours.muted;
        colour.setAlphaF(!time.isFinite() ? 0.3F : shared ? 1.0F : 0.7F);
        painter.fillRect(
            QRectF(rect.left() + station * pitch, rect.top() + rect.height() - height, width, height),
            colour);
    }
}

} // namespace

RowDelegate::RowDelegate(RowTable& table) : QStyledItemDelegate(&table), table_(table) {}

int RowDelegate::sketchWidth() const {
    const int stations = table_.rows().listing()->longest.stationCount();
    const int unit = table_.fontMetrics().height();
    // A whole number of pixels for each bar, so that no room is left over.
    const int bars = std::max(stations, 6);
    return bars * std::max(1, std::min(unit / 3, 3 * unit / bars));
}

int RowDelegate::widthFor(const Instance& instance) const {
    const QFontMetrics metrics = table_.fontMetrics();
    return 3 * cellMargin + sketchWidth() + metrics.horizontalAdvance(shownText(instance)) +
           metrics.height() + 4;
}

int RowDelegate::lineHeight() const {
    const int text = table_.fontMetrics().height();
    return table_.isNarrow() ? text + QFontMetrics(lesserFont(table_.font())).height() + 9 : text + 11;
}

void RowDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    const look::Colours& colours = look::colours();
    const Listing::Line& line = table_.rows().listing()->lines[index.row()];
    const QRect rect = option.rect;
    const QRect inside = rect.adjusted(cellMargin, 0, -cellMargin, -1);
    painter->save();
    painter->setFont(table_.font());
    if (line.entry == nullptr) {
        painter->fillRect(rect, look::blend(colours.surface, colours.text, 0.04F));
        paintHeading(*painter, inside, index.data().toString());
    } else {
        const QColor plain = look::blend(colours.surface, colours.bad, line.entry->isFaulty() ? 0.08F : 0);
        painter->fillRect(rect,
                          table_.isSelected(*line.entry) ? table_.palette().highlight().color() : plain);
        if (index.column() > 0) {
            painter->setPen(colours.muted);
            // Numbers end flush, in a block that is centred under the title.
            const QString text = index.data().toString();
            const QFontMetrics metrics = painter->fontMetrics();
            const bool isNumber = static_cast<Column>(index.column()) != Column::SharedZone;
            const int block =
                std::max(metrics.horizontalAdvance(text), isNumber ? metrics.horizontalAdvance("000") : 0);
            painter->drawText(rect.adjusted(0, 0, (block - rect.width()) / 2, -1),
                              Qt::AlignRight | Qt::AlignVCenter, text);
        } else {
            paintInstance(*painter, inside, *line.entry, line.folded);
        }
        if (index.column() == 0 && index.row() == table_.currentIndex().row()) {
            painter->fillRect(QRect(rect.topLeft(), QSize(3, rect.height())),
                              table_.hasFocus() ? colours.accent : colours.border);
        }
    }
    painter->fillRect(QRect(rect.bottomLeft(), rect.bottomRight()),
                      look::blend(colours.surface, colours.border, 0.45F));
    painter->restore();
}

void RowDelegate::paintHeading(QPainter& painter, const QRect& rect, const QString& text) const {
    QFont font = lesserFont(table_.font());
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    paintElided(painter, rect, text, look::colours().muted);
}

void RowDelegate::paintInstance(QPainter& painter, QRect rect, const Entry& entry, bool folded) const {
    const look::Colours& colours = look::colours();
    const int unit = table_.fontMetrics().height();
    const int indent = sketchWidth() + cellMargin;
    QRect first = rect;
    QRect second;
    QRect sketch = rect.adjusted(0, 5, 0, -5);
    if (table_.isNarrow()) {
        first = QRect(rect.left(), rect.top() + 4, rect.width() + cellMargin / 2, unit);
        second = QRect(first.bottomLeft() + QPoint(indent, 1), QPoint(first.right(), rect.bottom() - 3));
        sketch.adjust(0, 3, 0, -2);
    }
    // Long instances get the whole width, and the sketch goes under them.
    if (table_.isNarrow() &&
        widthFor(table_.rows().listing()->longest) - unit > rect.width() + 2 * cellMargin + 8) {
        sketch = second.adjusted(-indent, 1, 0, 0);
        painter.setFont(fontToFit(table_.font(), shownText(table_.rows().listing()->longest), first.width()));
    } else {
        first.setLeft(first.left() + indent);
    }
    sketch.setWidth(sketchWidth());
    paintSketch(painter, sketch, entry);

    const QString text = shownText(entry.row.instance);
    if (entry.isFaulty() || folded) {
        const bool fitsAbove = painter.fontMetrics().horizontalAdvance(text) + unit < first.width();
        QRect& holder = fitsAbove || second.isNull() ? first : second;
        const QIcon mark = folded ? look::icon(look::Icon::Mirror, colours.muted)
                                  : look::icon(look::Icon::Warning, colours.bad);
        mark.paint(&painter,
                   QRect(holder.right() - unit + 2, holder.center().y() - unit / 2 + 1, unit - 1, unit - 1));
        holder.setRight(holder.right() - unit);
    }
    paintElided(painter, first, text, colours.text);
    if (!second.isNull()) {
        painter.setFont(lesserFont(table_.font()));
        QStringList facts = RowModel::factsOf(entry, table_.sortColumn());
        const auto line = [&facts] { return facts.join(QStringLiteral(" · ")); };
        while (facts.size() > 1 && painter.fontMetrics().horizontalAdvance(line()) > second.width()) {
            facts.removeLast();
        }
        paintElided(painter, second, line(), entry.isFaulty() ? colours.bad : colours.muted);
    }
}

} // namespace patrol::catalogue

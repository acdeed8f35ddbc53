// Paints the table's rows, with a bar sketch of each instance.
#pragma once

#include <patrol/instance.h>

#include <QStyledItemDelegate>

namespace patrol::catalogue {

class RowTable;
struct Entry;

class RowDelegate : public QStyledItemDelegate {
public:
    explicit RowDelegate(RowTable& table);

    /// What the first column needs for its sketch, the instance and its mark.
    int widthFor(const Instance& instance) const;
    int lineHeight() const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    int sketchWidth() const;
    void paintHeading(QPainter& painter, const QRect& rect, const QString& text) const;
    void paintInstance(QPainter& painter, QRect rect, const Entry& entry, bool folded) const;

    RowTable& table_;
};

} // namespace patrol::catalogue

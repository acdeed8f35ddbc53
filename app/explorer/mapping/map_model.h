// A map's places, or its roads, as rows.
#pragma once

#include "explorer/document/open_document.h"

#include <QAbstractTableModel>

namespace patrol::mapping {

/// Follows the entry shown, and edits it. Each change is one step to undo; one that is refused changes
/// nothing.
class MapModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Rows { Places, Roads };

    MapModel(document::OpenDocument& document, Rows rows, QObject* parent = nullptr);

    const Map& map() const { return map_; }

    /// Next to that row. Gives the new row, if there is one.
    std::optional<int> addRow(int beside);
    void removeAll(QList<int> rows);
    /// Cells as a spreadsheet copies them, from `corner` on. Rows are added as needed.
    void paste(const QString& cells, const QModelIndex& corner);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// Empty after a change that was made.
    void refused(const QString& message);

private:
    enum class Column { Name, Position, Wait, X, Y, From, To, Length };

    QList<Column> columnsOf(const Map& map) const;
    int rowsOf(const Map& map) const;
    QString textOf(int row, Column column) const;
    static void setCell(Map& map, int row, Column column, const QString& text);
    /// Gives the new row. A place on a free map goes next to `beside`.
    int insertRowIn(Map& map, PlaceIndex beside) const;
    bool change(const QString& description, const std::function<void(Map&)>& change);
    void follow();

    document::OpenDocument& document_;
    Rows rows_;
    Map map_;
};

} // namespace patrol::mapping

// A listing as an item model.
#pragma once

#include "listing.h"

#include <QAbstractTableModel>

namespace patrol::catalogue {

class RowModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit RowModel(QObject* parent = nullptr);

    /// Lines come and go at the end and all others change, so no index is moved; rows are followed by id.
    void setListing(SharedListing listing);
    const SharedListing& listing() const { return listing_; }
    /// Nothing for a heading, or past either end.
    const Entry* entryAt(int line) const;

    static QString titleOf(Column column);
    /// The other columns than the instance in a few words each, the most telling first; or else the row's
    /// fault.
    static QStringList factsOf(const Entry& entry, std::optional<Column> first = std::nullopt);
    /// The row's fault as a sentence.
    static QString faultOf(const Entry& entry);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    static QString toolTipOf(const Listing::Line& line);

    SharedListing listing_;
    int lineCount_ = 0;
};

} // namespace patrol::catalogue

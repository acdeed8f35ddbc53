// One tab of the catalogue: filters, the table, and a line that sums up what is shown.
#pragma once

#include "explorer/jobs/job.h"
#include "filter_bar.h"
#include "row_table.h"
#include "standing.h"

namespace patrol::catalogue {

class RowsPage : public QWidget {
    Q_OBJECT

public:
    explicit RowsPage(RowKind kind, QWidget* parent = nullptr);

    FilterBar& filterBar() const { return *filterBar_; }
    RowTable& table() const { return *table_; }
    /// `emptyText` is shown if the shelf is missing or has no rows.
    void setRows(const SharedShelf& shelf, const Standing& standing, const QString& emptyText);
    /// The table shows the last rows and filter given.
    bool isUpToDate() const { return !arranging_.isRunning(); }

signals:
    void failed(const QString& message);

private:
    void rearrange();
    void showSortIndicator();
    void sumUp();
    QString countText() const;
    /// Method 1 of thesis 1.3.3, where the filter amounts to it.
    QString conclusion() const;

    RowKind kind_;
    SharedShelf noRows_ = jobs::share(Shelf());
    SharedShelf shelf_ = noRows_;
    Standing standing_;
    QString emptyText_;
    RowTable::Scroll scroll_ = RowTable::Scroll::Keep;
    FilterBar* filterBar_;
    RowTable* table_;
    QLabel* fault_;
    QLabel* summary_;
    jobs::Job arranging_;
};

} // namespace patrol::catalogue

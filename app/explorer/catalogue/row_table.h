// The table of rows.
#pragma once

#include "row_model.h"

#include <QTableView>

namespace patrol::catalogue {

class RowDelegate;

/// The selection is held by row id, since Qt's own, in ranges of persistent indexes, takes seconds to follow
/// 50,000 selected rows through a sort. Qt's selection is a copy, for screen readers.
class RowTable : public QTableView {
    Q_OBJECT

public:
    enum class Scroll {
        Keep,     ///< What is in sight stays where it is.
        ToCurrent ///< To the current row if it is shown, and else to the top.
    };

    explicit RowTable(QWidget* parent = nullptr);

    const RowModel& rows() const { return *model_; }
    void setListing(SharedListing listing, Scroll scroll);
    void setShowsCycles(bool shows);
    /// Shown while there are no rows.
    void setPlaceholder(const QString& text);
    /// Too narrow for columns, so each row takes two lines.
    bool isNarrow() const { return narrow_; }

    /// The column that the rows are sorted by, if any.
    std::optional<Column> sortColumn() const;

    const Entry* currentEntry() const { return model_->entryAt(currentIndex().row()); }
    bool isSelected(const Entry& entry) const { return selected_[entry.id] != 0; }
    /// Of the rows shown.
    int selectedCount() const { return selectedCount_; }
    /// Gives the selected rows in the order shown, when it is called later and on any thread.
    std::function<std::vector<ListRow>()> selectedRows() const;

    void selectAll() override;
    void keyboardSearch(const QString& /*search*/) override {}

signals:
    /// The user went to another row with the keys.
    void walkedTo(const patrol::ListRow& row);
    /// The user clicked a row, or pressed Enter on it.
    void picked(const patrol::ListRow& row);
    void selectedRowsChanged();
    void copyRequested();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& /*index*/,
                                                         const QEvent* /*event*/) const override {
        return QItemSelectionModel::NoUpdate;
    }
    void selectionChanged(const QItemSelection& added, const QItemSelection& removed) override;

private:
    void select(int line, Qt::KeyboardModifiers modifiers);
    void recountSelected();
    void fitColumns();
    /// The first row from `line` on in the given direction.
    QModelIndex nearestRow(int line, int direction) const;
    /// The line that should stay put when rows arrive, if any.
    std::optional<int> steadyLine() const;

    RowModel* model_;
    RowDelegate* delegate_;
    std::vector<char> selected_;
    int selectedCount_ = 0;
    std::optional<RowId> rangeStart_;
    std::optional<RowId> current_; ///< Remembered while a filter hides it.
    bool isCopyingSelection_ = false;
    bool narrow_ = true;
    bool showsCycles_ = true;
    QString placeholder_;
};

} // namespace patrol::catalogue

// Selecting, walking and keeping one's place in rows that keep changing.
#include "row_table.h"

#include "explorer/look/keys.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "row_delegate.h"
#include "row_selection.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <algorithm>

namespace patrol::catalogue {

RowTable::RowTable(QWidget* parent)
    : QTableView(parent), model_(new RowModel(this)), delegate_(new RowDelegate(*this)) {
    QTableView::setModel(model_);
    setItemDelegate(delegate_);
    setSelectionMode(ExtendedSelection);
    setSelectionBehavior(SelectRows);
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    // Or it would ask of every row whether a whole column is selected.
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(model_, this));
    look::scaleFont(horizontalHeader(), 0.9);
    // A click on the header sorts; it must not select the column.
    horizontalHeader()->disconnect(SIGNAL(sectionPressed(int)), this);
    horizontalHeader()->disconnect(SIGNAL(sectionEntered(int)), this);
    fitColumns();
}

void RowTable::setListing(SharedListing listing, Scroll scroll) {
    const bool sameList = listing->shelf->isOfLineage(*model_->listing()->shelf);
    const std::optional<int> steady = sameList && scroll == Scroll::Keep ? steadyLine() : std::nullopt;
    const std::optional<int> steadyNow =
        steady ? listing->lineOf(model_->entryAt(*steady)->id) : std::nullopt;
    const int steadyAt = steady ? rowViewportPosition(*steady) : 0;
    if (!sameList) {
        selected_.clear();
        rangeStart_.reset();
        current_.reset();
    }
    selected_.resize(listing->shelf->idCount());
    const std::optional<int> current = current_ ? listing->lineOf(*current_) : std::nullopt;

    setAutoScroll(false);
    selectionModel()->reset();
    model_->setListing(std::move(listing));
    selectionModel()->setCurrentIndex(model_->index(current.value_or(-1), 0), QItemSelectionModel::NoUpdate);
    setAutoScroll(true);
    fitColumns();
    updateGeometries();
    if (steadyNow) {
        verticalScrollBar()->setValue(verticalHeader()->sectionPosition(*steadyNow) - steadyAt);
    } else if (scroll == Scroll::ToCurrent && current) {
        scrollTo(currentIndex(), PositionAtCenter);
    } else if (scroll == Scroll::ToCurrent || !sameList) {
        scrollToTop();
    }
    recountSelected();
}

std::optional<int> RowTable::steadyLine() const {
    if (verticalScrollBar()->isSliderDown()) {
        return std::nullopt;
    }
    if (currentEntry() != nullptr && visualRect(currentIndex()).intersects(viewport()->rect())) {
        return currentIndex().row();
    }
    const QModelIndex top = nearestRow(rowAt(0), 1);
    return verticalScrollBar()->value() > 0 && top.isValid() ? std::optional(top.row()) : std::nullopt;
}

void RowTable::setShowsCycles(bool shows) {
    showsCycles_ = shows;
    fitColumns();
}

void RowTable::setPlaceholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

std::function<std::vector<ListRow>()> RowTable::selectedRows() const {
    return [listing = model_->listing(), selected = selected_] {
        std::vector<ListRow> rows;
        for (const Listing::Line& line : listing->lines) {
            if (line.entry != nullptr && selected[line.entry->id] != 0) {
                rows.push_back(line.entry->trusted());
            }
        }
        return rows;
    };
}

void RowTable::selectAll() {
    for (const Listing::Line& line : model_->listing()->lines) {
        if (line.entry != nullptr) {
            selected_[line.entry->id] = 1;
        }
    }
    recountSelected();
}

void RowTable::select(int line, Qt::KeyboardModifiers modifiers) {
    const Listing& listing = *model_->listing();
    const RowId id = model_->entryAt(line)->id;
    current_ = id;
    if (!modifiers.testFlag(Qt::ControlModifier)) {
        std::fill(selected_.begin(), selected_.end(), 0);
    }
    const std::optional<int> start = rangeStart_ ? listing.lineOf(*rangeStart_) : std::nullopt;
    if (modifiers.testFlag(Qt::ShiftModifier) && start) {
        for (int between = std::min(*start, line), last = std::max(*start, line); between <= last;
             ++between) {
            if (const Entry* entry = listing.lines[between].entry) {
                selected_[entry->id] = 1;
            }
        }
    } else {
        selected_[id] = selected_[id] == 0 ? 1 : 0;
        rangeStart_ = id;
    }
    recountSelected();
}

void RowTable::recountSelected() {
    const Listing& listing = *model_->listing();
    const char* selected = selected_.data();
    selectedCount_ = 0;
    for (RowId id = 0, end = listing.shelf->idCount(); id < end; ++id) {
        selectedCount_ += selected[id] != 0 && listing.lineOf(id) ? 1 : 0;
    }
    const QScopedValueRollback copying(isCopyingSelection_, true);
    selectionModel()->select(selectionAround(currentIndex().row(), *model_, selected_),
                             QItemSelectionModel::ClearAndSelect);
    viewport()->update();
    emit selectedRowsChanged();
}

void RowTable::selectionChanged(const QItemSelection& added, const QItemSelection& removed) {
    QTableView::selectionChanged(added, removed);
    if (isCopyingSelection_) {
        return;
    }
    // A screen reader has chosen for its user.
    for (const QItemSelectionRange& range : removed + added) {
        for (int line = range.top(); line <= range.bottom(); ++line) {
            if (const Entry* entry = model_->entryAt(line)) {
                selected_[entry->id] = selectionModel()->rowIntersectsSelection(line) ? 1 : 0;
            }
        }
    }
    recountSelected();
}

std::optional<Column> RowTable::sortColumn() const {
    const QHeaderView& header = *horizontalHeader();
    return header.isSortIndicatorShown() ? std::optional(static_cast<Column>(header.sortIndicatorSection()))
                                         : std::nullopt;
}

bool RowTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool walks =
            QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_Home, Qt::Key_End, Qt::Key_PageUp, Qt::Key_PageDown}
                .contains(key->key());
        if ((walks && !key->modifiers().testFlag(Qt::AltModifier)) || key->matches(QKeySequence::SelectAll) ||
            (key->matches(QKeySequence::Copy) && selectedCount_ > 0)) {
            event->accept();
            return true;
        }
    } else if (event->type() == QEvent::FontChange) {
        fitColumns();
    }
    return QTableView::event(event);
}

void RowTable::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    if (event->matches(QKeySequence::SelectAll)) {
        selectAll();
    } else if (event->matches(QKeySequence::Copy)) {
        emit copyRequested();
    } else if (currentEntry() != nullptr && event->keyCombination() == (Qt::CTRL | Qt::Key_Space)) {
        select(before, Qt::ControlModifier);
    } else if (currentEntry() != nullptr && look::isEnter(event->key())) {
        select(before, Qt::NoModifier);
        emit picked(currentEntry()->trusted());
    } else {
        QTableView::keyPressEvent(event);
        const bool arrives = currentIndex().row() != before || (!current_ && event->key() == Qt::Key_Down);
        if (arrives && currentEntry() != nullptr) {
            current_ = currentEntry()->id;
            if (event->modifiers().testFlag(Qt::ControlModifier)) {
                recountSelected();
            } else {
                select(currentIndex().row(), event->modifiers());
            }
            emit walkedTo(currentEntry()->trusted());
        }
    }
}

void RowTable::mousePressEvent(QMouseEvent* event) {
    const int line = rowAt(event->position().toPoint().y());
    const Entry* entry = model_->entryAt(line);
    if (entry == nullptr || (event->button() != Qt::LeftButton && isSelected(*entry))) {
        return;
    }
    setCurrentIndex(model_->index(line, 0));
    select(line, event->modifiers());
    if (event->button() == Qt::LeftButton) {
        emit picked(entry->trusted());
    }
}

void RowTable::mouseMoveEvent(QMouseEvent* event) {
    const int line = rowAt(event->position().toPoint().y());
    if (event->buttons() == Qt::LeftButton && model_->entryAt(line) != nullptr &&
        line != currentIndex().row()) {
        setCurrentIndex(model_->index(line, 0));
        select(line, event->modifiers() | Qt::ShiftModifier);
    }
}

void RowTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void RowTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(look::colours().muted);
        painter.drawText(viewport()->rect().adjusted(20, 8, -20, -8), Qt::AlignCenter | Qt::TextWordWrap,
                         placeholder_);
    }
}

QModelIndex RowTable::moveCursor(CursorAction action, Qt::KeyboardModifiers /*modifiers*/) {
    const int line = currentIndex().row();
    const int page = std::max(1, viewport()->height() / delegate_->lineHeight() - 1);
    const int last = model_->rowCount() - 1;
    int target = 0;
    switch (action) {
    case MoveUp:
    case MovePageUp:
        target = line - (action == MoveUp ? 1 : page);
        break;
    case MoveDown:
    case MovePageDown:
        // The focus puts the cursor on the first row without choosing it.
        target = !current_ ? 0 : line + (action == MoveDown ? 1 : page);
        break;
    case MoveEnd:
        target = last;
        break;
    case MoveHome:
    case MoveNext:
        break;
    default:
        return currentIndex();
    }
    target = std::clamp(target, 0, std::max(0, last));
    const int direction = target < line ? -1 : 1;
    const QModelIndex found = nearestRow(target, direction);
    if (!found.isValid() && direction < 0) {
        scrollToTop();
    }
    return found.isValid() ? found : nearestRow(target, -direction);
}

QModelIndex RowTable::nearestRow(int line, int direction) const {
    while (line >= 0 && line < model_->rowCount() && model_->entryAt(line) == nullptr) {
        line += direction;
    }
    return model_->index(line, 0);
}

void RowTable::fitColumns() {
    const auto isWanted = [this](int column) {
        return showsCycles_ || static_cast<Column>(column) != Column::CycleLength;
    };
    const QFontMetrics metrics = horizontalHeader()->fontMetrics();
    const auto widthOf = [&](int column) {
        const QString title = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        return std::max(metrics.horizontalAdvance(title) + metrics.height() + 12,
                        fontMetrics().horizontalAdvance("00–00") + 8);
    };
    int needed = delegate_->widthFor(model_->listing()->longest) + verticalScrollBar()->sizeHint().width();
    for (int column = 1; column < columnCount; ++column) {
        needed += isWanted(column) ? widthOf(column) : 0;
    }
    narrow_ = width() < needed;
    for (int column = 1; column < columnCount; ++column) {
        setColumnHidden(column, narrow_ || !isWanted(column));
        setColumnWidth(column, widthOf(column));
    }
    horizontalHeader()->setVisible(!narrow_);
    if (const int old = verticalHeader()->defaultSectionSize(); old != delegate_->lineHeight()) {
        const int top = verticalScrollBar()->value() / old;
        verticalHeader()->setDefaultSectionSize(delegate_->lineHeight());
        updateGeometries();
        verticalScrollBar()->setValue(top * delegate_->lineHeight());
    }
}

} // namespace patrol::catalogue

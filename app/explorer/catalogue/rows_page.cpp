// Has the rows arranged in the background whenever they or the filter change.
#include "rows_page.h"

#include "explorer/look/widgets.h"
#include "panel_parts.h"

#include <patrol/text.h>

#include <QBoxLayout>
#include <QHeaderView>

namespace patrol::catalogue {

RowsPage::RowsPage(RowKind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), filterBar_(new FilterBar(kind)), table_(new RowTable),
      fault_(look::paragraph({}, look::TextRole::Error)),
      summary_(look::paragraph({}, look::TextRole::Muted)) {
    table_->setShowsCycles(kind != RowKind::MaximalInfeasible);
    fault_->setObjectName("rowFault");
    summary_->setObjectName("summary");
    for (QLabel* label : {fault_, summary_}) {
        look::scaleFont(label, 0.9);
        label->setMinimumWidth(1);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(filterBar_);
    layout->addWidget(onCard(table_, {1, 4, 1, 4}), 1);
    layout->addWidget(fault_);
    layout->addWidget(summary_);
    filterBar_->setHidden(kind == RowKind::Faulty);

    connect(filterBar_, &FilterBar::changed, this, [this] {
        scroll_ = RowTable::Scroll::ToCurrent;
        showSortIndicator();
        rearrange();
    });
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this,
            [this](int column) { filterBar_->cycleSort(static_cast<Column>(column)); });
    connect(table_, &RowTable::selectedRowsChanged, this, &RowsPage::sumUp);
    connect(&arranging_, &jobs::Job::failed, this, &RowsPage::failed);
    sumUp();
}

void RowsPage::setRows(const SharedShelf& shelf, const Standing& standing, const QString& emptyText) {
    const SharedShelf old = std::exchange(shelf_, shelf ? shelf : noRows_);
    standing_ = standing;
    emptyText_ = emptyText;
    // Rows that keep arriving wait for the sort under way, or none would ever end.
    if (old != shelf_ && (!arranging_.isRunning() || !shelf_->isOfLineage(*old))) {
        rearrange();
    }
    sumUp();
}

void RowsPage::rearrange() {
    arranging_.start([this, shelf = shelf_, filter = filterBar_->filter(),
                      order = filterBar_->order()](const Budget& budget) -> jobs::Job::Finish {
        std::optional<Listing> arranged = arrange(shelf, filter, order, budget);
        if (!arranged) {
            return {};
        }
        return [this, listing = jobs::share(std::move(*arranged))] {
            filterBar_->setZones(listing->zones);
            table_->setListing(listing, std::exchange(scroll_, RowTable::Scroll::Keep));
            if (listing->shelf != shelf_) {
                rearrange();
            }
        };
    });
}

void RowsPage::showSortIndicator() {
    const Order order = filterBar_->order();
    QHeaderView* header = table_->horizontalHeader();
    header->setSortIndicatorShown(order.column.has_value());
    header->setSortIndicator(order.column ? static_cast<int>(*order.column) : -1,
                             order.descending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void RowsPage::sumUp() {
    const bool hasRows = table_->rows().listing()->shelf->size() > 0;
    table_->setPlaceholder(hasRows              ? tr("No row passes the filter.")
                           : shelf_->size() > 0 ? QString()
                                                : emptyText_);

    const Entry* current = table_->currentEntry();
    const bool faulty = current != nullptr && current->isFaulty();
    fault_->setText(faulty ? RowModel::faultOf(*current) : QString());
    fault_->setVisible(faulty);

    QStringList parts{countText()};
    if (table_->selectedCount() > 1) {
        parts << tr("%Ln selected", nullptr, table_->selectedCount());
    }
    const QString verdict = conclusion();
    summary_->setText(parts.join(QStringLiteral(" · ")) + (verdict.isEmpty() ? QString() : u'\n' + verdict));
    summary_->setVisible(hasRows && kind_ != RowKind::Faulty);
}

QString RowsPage::countText() const {
    const Listing& listing = *table_->rows().listing();
    const int all = listing.shelf->size();
    const auto shown = static_cast<int>(std::ssize(listing.lines) - listing.headings.size());
    if (shown != all) {
        return tr("%L1 of %Ln row(s) shown", nullptr, all).arg(shown);
    }
    if (kind_ != RowKind::MaximalInfeasible) {
        const bool critical = standing_.space && standing_.faults.wrongRows == 0;
        return critical ? tr("%Ln critical instance(s)", nullptr, all) : tr("%Ln row(s)", nullptr, all);
    }
    if (!standing_.complete) {
        return tr("%Ln maximal infeasible instance(s) so far", nullptr, all);
    }
    return standing_.space && standing_.space->roof.isFinite()
               ? tr("%Ln maximal infeasible instance(s) under the roof", nullptr, all)
               : tr("%Ln maximal infeasible instance(s)", nullptr, all);
}

QString RowsPage::conclusion() const {
    const Listing& listing = *table_->rows().listing();
    const Filter& filter = listing.filter;
    if (listing.shelf != shelf_ || (!filter.atOrBelow && !filter.atOrAbove)) {
        return {};
    }
    const Instance bound = filter.atOrBelow ? *filter.atOrBelow : *filter.atOrAbove;
    const QString text = toText(bound);
    if (standing_.space && standing_.space->m != bound.m()) {
        return tr("%1 has another number of stations than this list.").arg(text);
    }
    if (filter.atOrAbove) {
        return listing.matches > 0 ? tr("By this list, %1 is infeasible.").arg(text) : QString();
    }
    if (listing.solvedMatches > 0) {
        return tr("%1 is feasible: the cycle of a row below it solves it too.").arg(text);
    }
    if (listing.matches > 0 || filter != Filter{.atOrBelow = bound}) {
        return {};
    }
    return standing_.countsAsComplete() && bound.greatest() <= standing_.space->roof
               ? tr("By this list, %1 is infeasible.").arg(text)
               : tr("This list cannot tell whether %1 is feasible.").arg(text);
}

} // namespace patrol::catalogue

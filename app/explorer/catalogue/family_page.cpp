// Finds the family in the background, and lists it.
#include "family_page.h"

#include "explorer/look/widgets.h"
#include "panel_parts.h"

#include <patrol/text.h>

#include <QBoxLayout>

namespace patrol::catalogue {

FamilyPage::FamilyPage(QWidget* parent)
    : QWidget(parent), caption_(look::paragraph({}, look::TextRole::Muted)), table_(new RowTable) {
    caption_->setMinimumWidth(1);
    look::scaleFont(caption_, 0.9);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(onCard(table_, {1, 4, 1, 4}), 1);
    layout->addWidget(caption_);
    connect(&finding_, &jobs::Job::failed, this, &FamilyPage::showNothing);
}

void FamilyPage::setInstance(const Instance& instance) {
    if (std::exchange(instance_, instance) != instance && isVisible()) {
        refresh();
    }
}

void FamilyPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void FamilyPage::hideEvent(QHideEvent* /*event*/) {
    finding_.cancel();
}

void FamilyPage::refresh() {
    if (!instance_) {
        showNothing(tr("Choose a critical instance to see its family."));
        return;
    }
    showNothing(tr("Looking for the family…"));
    finding_.start([this, instance = *instance_](Budget budget) -> jobs::Job::Finish {
        budget.deadline = Budget::Clock::now() + std::chrono::minutes(1);
        return [this, family = familyOf(instance, budget)] { showFamily(family); };
    });
}

void FamilyPage::showFamily(const Family& family) {
    if (family.verdict != Verdict::Critical) {
        showNothing(
            family.verdict == Verdict::Undecided
                ? tr("Whether the current instance is critical could not be decided.")
                : tr("Only a critical instance has a family, and the current instance is not critical."));
        return;
    }
    std::vector<ListRow> rows = family.shorter;
    rows.insert(rows.end(), family.longer.begin(), family.longer.end());
    Listing listing(jobs::share(Shelf(toEntries(std::move(rows)))));
    const Station m = instance_->m();
    const auto addGroup = [&listing](Station size, const QString& heading) {
        listing.addHeading(heading.arg(size));
        for (const Entry* entry : listing.shelf->entries()) {
            if (entry->row.instance.m() == size) {
                listing.addRow(entry);
            }
        }
    };
    if (instance_->stationCount() > Instance::fewestStations) {
        addGroup(m - 1, family.shorter.empty() ? tr("It extends nothing of m = %1")
                                               : tr("It extends these of m = %1"));
    }
    if (instance_->stationCount() < Instance::mostStations) {
        addGroup(m + 1, family.longer.empty() ? tr("Nothing of m = %1 extends it")
                                              : tr("These of m = %1 extend it"));
    }
    table_->setListing(jobs::share(std::move(listing)), RowTable::Scroll::ToCurrent);
    caption_->setText(family.interruption
                          ? tr("There may be more: %1.").arg(describe(*family.interruption))
                          : tr("The critical instances that differ from %1 by one station at either end.")
                                .arg(toText(*instance_)));
    caption_->show();
}

void FamilyPage::showNothing(const QString& reason) {
    table_->setPlaceholder(reason);
    table_->setListing(jobs::share(Listing()), RowTable::Scroll::ToCurrent);
    caption_->hide();
}

} // namespace patrol::catalogue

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
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &FamilyPage::find);
    connect(&finding_, &jobs::Job::failed, this, [this](const QString& message) {
        showNothing(message);
        conclude(false);
    });
}

void FamilyPage::setInstance(const std::optional<Instance>& instance) {
    if (std::exchange(instance_, instance) == instance) {
        return;
    }
    finding_.cancel();
    pause_.stop();
    if (instance) {
        showNothing(tr("Looking for the family…"));
        pause_.start(isVisible() ? 0 : 200);
    } else {
        showNothing(tr("Choose a critical instance to see its family."));
        conclude(false);
    }
}

void FamilyPage::find() {
    const std::chrono::seconds patience(isVisible() ? 60 : 5);
    finding_.start(
        [this, instance = *instance_](const Budget& budget) -> jobs::Job::Finish {
            return [this, family = familyOf(instance, budget)] {
                showFamily(family);
                conclude(!family.shorter.empty() || !family.longer.empty());
            };
        },
        {.deadline = Budget::Clock::now() + patience});
}

void FamilyPage::conclude(bool hasRelatives) {
    hasRelatives_ = hasRelatives;
    emit answered();
}

void FamilyPage::showFamily(const Family& family) {
    if (family.verdict != Verdict::Critical) {
        showNothing(
            family.verdict == Verdict::Undecided
                ? tr("Whether the current instance is critical could not be decided.")
                : tr("Only a critical instance has a family, and the current instance is not critical."));
        return;
    }
    table_->setPlaceholder(tr("It has no such relatives."));
    std::vector<ListRow> rows = family.shorter;
    rows.insert(rows.end(), family.longer.begin(), family.longer.end());
    Listing listing(jobs::share(Shelf(toEntries(std::move(rows)))));
    const Station m = instance_->m();
    const auto addGroup = [&listing](Station size, const QString& heading) {
        listing.addHeading(heading);
        for (const Entry* entry : listing.shelf->entries()) {
            if (entry->row.instance.m() == size) {
                listing.addRow(entry);
            }
        }
    };
    if (!family.shorter.empty()) {
        addGroup(m - 1, tr("With one station fewer"));
    }
    if (!family.longer.empty()) {
        addGroup(m + 1, tr("With one station more"));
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

// Filters, folds, sorts and groups.
#include "listing.h"

#include <algorithm>
#include <set>

namespace patrol::catalogue {
namespace {

using Lines = std::vector<Listing::Line>;

int textLengthOf(const Instance& instance) {
    int length = 0;
    for (const WaitingTime time : instance.times()) {
        for (int rest = time.isFinite() ? time.steps() : 0; rest > 0; rest /= 10) {
            length += 2;
        }
        length += time.isFinite() ? 1 : 4; // The sign ∞ is wider than a digit.
    }
    return length;
}

void foldMirrorImages(Lines& lines) {
    std::vector<Instance> sound;
    for (const auto& line : lines) {
        if (!line.entry->isFaulty()) {
            sound.push_back(line.entry->row.instance);
        }
    }
    std::sort(sound.begin(), sound.end());
    Lines kept;
    for (const auto& line : lines) {
        const Instance& instance = line.entry->row.instance;
        const Instance image = instance.mirrored();
        const bool paired = !line.entry->isFaulty() && image != instance &&
                            std::binary_search(sound.begin(), sound.end(), image);
        if (!paired || instance < image) {
            kept.push_back({.entry = line.entry, .folded = paired});
        }
    }
    lines = std::move(kept);
}

std::strong_ordering compareBy(Column column, const Entry& one, const Entry& other) {
    switch (column) {
    case Column::SharedZone:
        // libc++ 16 has no <=> for optional.
        return one.zone && other.zone ? *one.zone <=> *other.zone
                                      : one.zone.has_value() <=> other.zone.has_value();
    case Column::Least:
        return one.least <=> other.least;
    case Column::Greatest:
        return one.greatest <=> other.greatest;
    case Column::Level:
        return one.level <=> other.level;
    case Column::CycleLength:
        return one.row.cycle.length() <=> other.row.cycle.length();
    case Column::Instance:
        break;
    }
    return one.row.instance <=> other.row.instance;
}

bool comesBefore(Order order, const Entry& one, const Entry& other) {
    if (order.grouped && one.least != other.least) {
        return (one.least < other.least) != (order.descending && order.column == Column::Least);
    }
    const std::strong_ordering by = compareBy(order.column.value_or(Column::SharedZone), one, other);
    if (std::is_neq(by)) {
        return std::is_lt(by) != (order.descending && order.column);
    }
    return one.row.instance < other.row.instance;
}

QString groupHeading(WaitingTime least, int rows) {
    const QString time = least.isFinite() ? QString::number(least.steps()) : QStringLiteral("∞");
    return QCoreApplication::translate("patrol::catalogue::Listing", "Least waiting time %1 · %Ln row(s)",
                                       nullptr, rows)
        .arg(time);
}

} // namespace

bool Filter::accepts(const Entry& entry) const {
    const Instance& instance = entry.row.instance;
    return (!zone || *zone == entry.zone) && (!band || band->holds(entry)) &&
           (!atOrBelow || instance.isAtOrBelow(*atOrBelow)) &&
           (!atOrAbove || atOrAbove->isAtOrBelow(instance)) && pattern.matches(instance);
}

Listing::Listing(SharedShelf source) : shelf(std::move(source)), lineOfId_(shelf->idCount(), -1) {}

void Listing::addHeading(const QString& text) {
    lines.push_back({.heading = static_cast<int>(headings.size())});
    headings.append(text);
}

void Listing::addRow(const Entry* entry, bool folded) {
    lineOfId_[entry->id] = static_cast<int>(lines.size());
    lines.push_back({.entry = entry, .folded = folded});
    if (const int length = textLengthOf(entry->row.instance); length > longestText_) {
        longestText_ = length;
        longest = entry->row.instance;
    }
}

std::optional<int> Listing::lineOf(RowId id) const {
    return id < std::ssize(lineOfId_) && lineOfId_[id] >= 0 ? std::optional(lineOfId_[id]) : std::nullopt;
}

std::optional<Listing> arrange(const SharedShelf& shelf, const Filter& filter, Order order,
                               const Budget& budget) {
    Listing listing(shelf);
    listing.filter = filter;
    std::set<Zone> zones;
    Lines lines;
    for (const Entry* entry : shelf->entries()) {
        if (budget.cancellation.isCancelled()) {
            return std::nullopt;
        }
        zones.insert(entry->zone);
        if (filter.accepts(*entry)) {
            lines.push_back({.entry = entry});
            listing.solvedMatches +=
                (entry->cycleFails ? entry->rightCycle : entry->row.cycle).isEmpty() ? 0 : 1;
        }
    }
    listing.zones.assign(zones.begin(), zones.end());
    listing.matches = static_cast<int>(lines.size());

    if (order.folded) {
        foldMirrorImages(lines);
    }
    if (order.column || order.grouped) {
        std::stable_sort(lines.begin(), lines.end(), [order](const auto& one, const auto& other) {
            return comesBefore(order, *one.entry, *other.entry);
        });
    }
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        const WaitingTime least = line->entry->least;
        if (order.grouped && (line == lines.begin() || std::prev(line)->entry->least != least)) {
            const auto end = std::find_if(line, lines.end(),
                                          [least](const auto& later) { return later.entry->least != least; });
            listing.addHeading(groupHeading(least, static_cast<int>(end - line)));
        }
        listing.addRow(line->entry, line->folded);
    }
    return listing;
}

} // namespace patrol::catalogue

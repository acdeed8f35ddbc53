// A shelf as the table shows it: filtered, folded, sorted and grouped.
#pragma once

#include "histogram.h"
#include "pattern.h"

#include <patrol/budget.h>

#include <QStringList>

namespace patrol::catalogue {

enum class Column { Instance, SharedZone, Least, Greatest, Level, CycleLength };
inline constexpr int columnCount = 6;

/// A row must pass all that is set.
struct Filter {
    Pattern pattern;
    std::optional<Zone> zone;
    std::optional<Instance> atOrBelow;
    std::optional<Instance> atOrAbove;
    std::optional<Band> band;

    bool accepts(const Entry& entry) const;

    friend bool operator==(const Filter&, const Filter&) = default;
};

struct Order {
    std::optional<Column> column; ///< Nothing keeps the list's order, or the published one within groups.
    bool descending = false;
    bool grouped = false; ///< By least waiting time, under headings, as in the published lists.
    bool folded = false;  ///< Of two mirror images that both pass the filter and are sound, shows one.

    friend bool operator==(const Order&, const Order&) = default;
};

struct Listing {
    /// A row, or else a heading.
    struct Line {
        const Entry* entry = nullptr;
        int heading = 0;     ///< Index into `headings`.
        bool folded = false; ///< It stands for its mirror image too.
    };

    /// Starts an empty listing of rows from `source`.
    explicit Listing(SharedShelf source = std::make_shared<const Shelf>());

    void addHeading(const QString& text);
    void addRow(const Entry* entry, bool folded = false);
    std::optional<int> lineOf(RowId id) const;

    SharedShelf shelf;
    Filter filter;
    std::vector<Line> lines;
    QStringList headings;
    int matches = 0;         ///< Rows that pass the filter, folded away or not.
    int solvedMatches = 0;   ///< Those of them that have a right cycle.
    std::vector<Zone> zones; ///< All on the shelf, sorted.
    Instance longest;        ///< The instance shown whose text is the longest.

private:
    std::vector<int> lineOfId_;
    int longestText_ = 0;
};

using SharedListing = std::shared_ptr<const Listing>;

/// Gives nothing if the budget ends first.
std::optional<Listing> arrange(const SharedShelf& shelf, const Filter& filter, Order order,
                               const Budget& budget = {});

} // namespace patrol::catalogue

// Joins selected lines into runs.
#include "row_selection.h"

#include <algorithm>

namespace patrol::catalogue {

QItemSelection selectionAround(int line, const RowModel& model, const std::vector<char>& selected) {
    constexpr std::ptrdiff_t mostRuns = 256;
    struct Run {
        int first = 0;
        int last = 0;
    };
    std::vector<Run> runs;
    int place = 0;
    for (const Listing::Line& candidate : model.listing()->lines) {
        if (candidate.entry != nullptr && selected[candidate.entry->id] != 0) {
            if (runs.empty() || runs.back().last != place - 1) {
                runs.push_back({.first = place});
            }
            runs.back().last = place;
        }
        ++place;
    }
    const std::ptrdiff_t count = std::min(std::ssize(runs), mostRuns);
    const auto nearest =
        std::partition_point(runs.begin(), runs.end(), [line](Run run) { return run.last < line; });
    const std::ptrdiff_t first =
        std::clamp<std::ptrdiff_t>(nearest - runs.begin() - count / 2, 0, std::ssize(runs) - count);
    QItemSelection selection;
    for (const Run run : std::span(runs).subspan(first, count)) {
        selection.select(model.index(run.first, 0), model.index(run.last, columnCount - 1));
    }
    return selection;
}

} // namespace patrol::catalogue

#include <patrol/instance_list.h>

#include "model/line.h"

#include <algorithm>
#include <tuple>

namespace patrol {

void sortAsPublished(std::vector<ListRow>& rows) {
    std::vector<std::tuple<WaitingTime, std::optional<Stretch>, Instance, std::size_t>> keys;
    keys.reserve(rows.size());
    for (const ListRow& row : rows) {
        keys.emplace_back(row.instance.least(), sharedZone(row.instance), row.instance, keys.size());
    }
    std::sort(keys.begin(), keys.end());
    std::vector<ListRow> sorted;
    sorted.reserve(rows.size());
    for (const auto& key : keys) {
        sorted.push_back(std::move(rows[std::get<std::size_t>(key)]));
    }
    rows = std::move(sorted);
}

} // namespace patrol

#include "planner/forest_bound.h"

#include "model/disjoint_sets.h"

#include <algorithm>
#include <numeric>

namespace patrol::planner {

ForestBound forestBound(const Network& network, const Waits& waits, int robots) {
    struct Branch {
        Length length;
        Spot from;
        Spot to;

        auto operator<=>(const Branch&) const = default;
    };
    std::vector<Spot> order(network.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](Spot left, Spot right) { return waits[left] < waits[right]; });
    ForestBound bound;
    std::vector<Branch> tree;
    for (auto spot = order.begin(); spot != order.end() && waits[*spot].isFinite(); ++spot) {
        for (auto earlier = order.begin(); earlier != spot; ++earlier) {
            tree.push_back({network.distance(*earlier, *spot), *earlier, *spot});
        }
        std::sort(tree.begin(), tree.end());
        DisjointSets parts(network.size());
        std::vector<Branch> kept;
        for (const Branch& branch : tree) {
            if (parts.join(branch.from, branch.to)) {
                kept.push_back(branch);
            }
        }
        tree = std::move(kept);
        Wide length = 0;
        for (int index = 0; index + robots - 1 < std::ssize(tree); ++index) {
            length += tree[index].length;
        }
        const Wide needed =
            ceilDivide(length * Decimal::millionthsInOne, Wide{waits[*spot].millionths()} * robots);
        if (const auto tooSlow = static_cast<Speed>(std::min<Wide>(needed - 1, topSpeed));
            tooSlow > bound.tooSlow) {
            bound = {tooSlow, {order.begin(), spot + 1}};
        }
    }
    return bound;
}

} // namespace patrol::planner

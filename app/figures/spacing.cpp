// Neighbours that are too close merge into a block, which is centred on what its members want.
#include "figures/spacing.h"

#include <algorithm>
#include <numeric>

namespace patrol::figures {

std::vector<double> spread(const std::vector<double>& wanted, double gap, Interval bounds) {
    const int count = static_cast<int>(wanted.size());
    gap = std::max(0.0, std::min(gap, bounds.length() / std::max(1, count - 1)));
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int index) { return std::pair(wanted[index], index); });

    struct Block {
        double sum = 0;
        int size = 0;

        double mean() const { return sum / size; }
    };
    // With each rank's gaps taken off, the places need only be in order.
    std::vector<Block> blocks;
    for (int rank = 0; rank < count; ++rank) {
        Block block{wanted[order[rank]] - rank * gap, 1};
        for (; !blocks.empty() && blocks.back().mean() > block.mean(); blocks.pop_back()) {
            block = {block.sum + blocks.back().sum, block.size + blocks.back().size};
        }
        blocks.push_back(block);
    }
    std::vector<double> places(count);
    int rank = 0;
    for (const Block& block : blocks) {
        const double start = std::max(bounds.from, std::min(block.mean(), bounds.to - (count - 1) * gap));
        for (int member = 0; member < block.size; ++member, ++rank) {
            places[order[rank]] = start + rank * gap;
        }
    }
    return places;
}

} // namespace patrol::figures

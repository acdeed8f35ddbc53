#include "solve/paced_zigzags.h"

#include "model/line.h"

#include <algorithm>

namespace patrol {
namespace {

/// One robot's places over `length` steps: as many laps of the beat as fit, with the spare steps shared out
/// over the turns.
std::vector<Station> pacedTrack(Stretch beat, int length) {
    const int width = beat.last - beat.first;
    const int turns = width == 0 ? 1 : 2 * (length / (2 * width));
    std::vector<Station> track;
    for (int turn = 0; turn < turns; ++turn) {
        const int end = length * (turn + 1) / turns;
        for (int step = length * turn / turns; step < end; ++step) {
            const int toGo = std::min(width, end - step);
            track.push_back(turn % 2 == 0 ? beat.last - toGo : beat.first + toGo);
        }
    }
    return track;
}

} // namespace

std::optional<Cycle> pacedZigzags(const Instance& instance, int shorterThan) {
    const Station m = instance.m();
    std::optional<Cycle> shortest;
    for (Station border = 0; border < m; ++border) {
        const int length = 2 * std::max(border, m - border - 1);
        if (length == 0 || length >= shorterThan || !zigzagInstance(m, border).isAtOrBelow(instance)) {
            continue;
        }
        const std::vector<Station> right = pacedTrack({border + 1, m}, length);
        const std::vector<Station> left = pacedTrack({0, border}, length);
        std::vector<Position> positions(length);
        std::transform(right.begin(), right.end(), left.begin(), positions.begin(),
                       [](Station x, Station y) { return Position{x, y}; });
        if (Cycle cycle(std::move(positions)); solves(cycle, instance)) {
            shortest = std::move(cycle);
            shorterThan = length;
        }
    }
    return shortest;
}

} // namespace patrol

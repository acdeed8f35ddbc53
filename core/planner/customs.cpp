#include "planner/customs.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace patrol::planner {
namespace {

bool shortenByReversal(std::vector<Spot>& tour, const Network& network) {
    const int count = static_cast<int>(tour.size());
    const auto way = [&](int from, int to) { return network.distance(tour[from], tour[to % count]); };
    bool shortened = false;
    for (int first = 0; first < count; ++first) {
        for (int last = first + 2; last < count; ++last) {
            if (way(first, last) + way(first + 1, last + 1) < way(first, first + 1) + way(last, last + 1)) {
                std::reverse(tour.begin() + first + 1, tour.begin() + last + 1);
                shortened = true;
            }
        }
    }
    return shortened;
}

/// Moves one to three spots to another place in the tour.
bool shortenByMove(std::vector<Spot>& tour, const Network& network) {
    const int count = static_cast<int>(tour.size());
    const auto way = [&](int from, int to) { return network.distance(tour[from % count], tour[to % count]); };
    bool shortened = false;
    for (int first = 1; first < count; ++first) {
        for (int last = first; last < std::min(count, first + 3); ++last) {
            const Length saved = way(first - 1, first) + way(last, last + 1) - way(first - 1, last + 1);
            for (int gap = 0; gap < count; ++gap) {
                if ((gap < first - 1 || gap > last) &&
                    way(gap, first) + way(last, gap + 1) - way(gap, gap + 1) < saved) {
                    const auto at = tour.begin();
                    gap < first ? std::rotate(at + gap + 1, at + first, at + last + 1)
                                : std::rotate(at + first, at + last + 1, at + gap + 1);
                    shortened = true;
                    break;
                }
            }
        }
    }
    return shortened;
}

} // namespace

std::vector<Spot> shortTour(const Network& network) {
    std::vector<Spot> tour(network.size());
    std::iota(tour.begin(), tour.end(), 0);
    for (auto last = tour.begin(); last + 1 != tour.end(); ++last) {
        std::iter_swap(last + 1, std::min_element(last + 1, tour.end(), [&](Spot left, Spot right) {
                           return network.distance(*last, left) < network.distance(*last, right);
                       }));
    }
    while (shortenByReversal(tour, network) || shortenByMove(tour, network)) {
    }
    return tour;
}

Teams splitOf(const std::vector<Spot>& tour, const Network& network, const Waits& waits, int robots) {
    const int count = static_cast<int>(tour.size());
    std::vector<Spot> twice = tour;
    twice.insert(twice.end(), tour.begin(), tour.end());
    const auto stretch = [&](int first, int length) {
        return Team{1, {twice.begin() + first % count, twice.begin() + first % count + length}};
    };
    std::vector<double> known(count * count, -1);
    Coverage coverage;
    const auto speedFor = [&](int first, int length) {
        double& speed = known[first % count * count + length - 1];
        if (speed < 0) {
            const Team team = stretch(first, length);
            coverage.measure(team, network);
            for (const Spot spot : team.tour) {
                speed = std::max(speed, coverage.longestGap(spot) / waits[spot].toDouble());
            }
        }
        return speed;
    };
    Teams best;
    double bestSpeed = HUGE_VAL;
    // A longer stretch needs no less speed, on a line at least, so each robot takes all that it can manage.
    const auto splitBelow = [&](int start, double limit) {
        Teams teams;
        double speed = 0;
        int first = start;
        while (first < start + count && std::ssize(teams) < robots) {
            int length = 1;
            for (int most = start + count - first; length < most;) {
                const int middle = (length + most + 1) / 2;
                speedFor(first, middle) < limit ? length = middle : most = middle - 1;
            }
            speed = std::max(speed, speedFor(first, length));
            teams.push_back(stretch(first, length));
            first += length;
        }
        if (first < start + count || speed >= limit) {
            return false;
        }
        best = std::move(teams);
        bestSpeed = speed;
        return true;
    };
    for (int start = 0; start < count; start += 1 + count / 64) {
        for (const double share : {0.8, 0.97, 1.0}) {
            while (splitBelow(start, share * bestSpeed)) {
            }
        }
    }
    return best;
}

} // namespace patrol::planner

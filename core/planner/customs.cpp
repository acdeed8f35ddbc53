#include "planner/customs.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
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

/// One lap of the spots at an even pace, begun at a share of the period.
Draft::Route routeAlong(const std::vector<Spot>& spots, const Network& network, double start,
                        double duration) {
    std::vector<double> marks{0};
    for (std::size_t index = 0; index < spots.size(); ++index) {
        marks.push_back(marks.back() + static_cast<double>(network.distance(
                                           spots[index], spots[(index + 1) % spots.size()])));
    }
    Draft::Route route;
    for (std::size_t index = 0; index < spots.size(); ++index) {
        const auto time = static_cast<Wide>(start + duration * marks[index] / std::max(1.0, marks.back()));
        route.push_back({spots[index], time, time});
    }
    return route;
}

constexpr Wide customPeriod = Wide{1} << 50;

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

std::optional<Timed> spacedOnTour(const Network& network, const Waits& waits, const std::vector<Spot>& tour,
                                  int robots) {
    constexpr auto period = static_cast<double>(customPeriod);
    Draft draft{customPeriod};
    for (int robot = 0; robot < robots; ++robot) {
        draft.routes.push_back(routeAlong(tour, network, period * robot / robots, period));
    }
    return retimeDraft(withPassedSpots(draft, network), network, waits);
}

Split::Split(const Network& network, const Waits& waits, const std::vector<Spot>& tour, int robots)
    : network_(network), waits_(waits), speed_(HUGE_VAL) {
    const int count = static_cast<int>(tour.size());
    std::vector<Spot> twice = tour;
    twice.insert(twice.end(), tour.begin(), tour.end());
    std::map<std::pair<int, int>, Beat> known;
    const auto beat = [&](int first, int length) -> const Beat& {
        const auto [entry, isNew] = known.try_emplace({first % count, length});
        if (isNew) {
            entry->second = beatOf({twice.begin() + first % count, twice.begin() + first % count + length});
        }
        return entry->second;
    };
    // A longer stretch needs no less speed, on a line at least, so each robot takes all that it can manage.
    const auto tryBelow = [&](int first, double limit) {
        std::vector<Beat> beats;
        for (int left = count; left > 0 && std::ssize(beats) < robots;) {
            int length = 1;
            for (int most = left; length < most;) {
                const int middle = (length + most + 1) / 2;
                beat(first, middle).speed < limit ? length = middle : most = middle - 1;
            }
            beats.push_back(beat(first, length));
            first += length;
            left -= length;
            if (left == 0) {
                beats_ = std::move(beats);
                speed_ = 0;
                for (const Beat& each : beats_) {
                    speed_ = std::max(speed_, each.speed);
                }
                return speed_ > 0;
            }
        }
        return false;
    };
    for (int first = 0; first < count; first += 1 + count / 64) {
        for (const double share : {0.8, 0.97, 1.0}) {
            while (tryBelow(first, share * speed_)) {
            }
        }
    }
}

Split::Beat Split::beatOf(const std::vector<Spot>& own) const {
    Beat beat;
    for (std::size_t index = 0; index < own.size(); ++index) {
        const std::vector<Spot> way = network_.spotsOnWay(own[index], own[(index + 1) % own.size()]);
        beat.spots.insert(beat.spots.end(), way.begin(), way.end());
    }
    if (beat.spots.empty()) {
        return {own};
    }
    std::vector<double> seen(network_.size());
    std::vector<double> gaps(network_.size());
    for (int lap = 0; lap < 2; ++lap) {
        Spot before = beat.spots.back();
        for (const Spot spot : beat.spots) {
            beat.length += static_cast<double>(network_.distance(std::exchange(before, spot), spot));
            gaps[spot] = std::max(gaps[spot], beat.length - std::exchange(seen[spot], beat.length));
        }
    }
    beat.length /= 2;
    for (const Spot spot : own) {
        beat.speed = std::max(beat.speed, gaps[spot] / waits_[spot].toDouble());
    }
    return beat;
}

std::optional<Timed> Split::schedule(int mostLaps, Speed least) const {
    // A robot that makes its laps last longer is like a slower one, and needs that much more speed.
    std::vector<int> bestLaps(beats_.size(), 1);
    double bestSpeed = HUGE_VAL;
    const double enough = std::max(speed_, static_cast<double>(least)) * (1 + 1e-12);
    std::vector<int> laps = bestLaps;
    while (*std::max_element(laps.begin(), laps.end()) <= mostLaps && bestSpeed > enough) {
        double period = 0;
        for (std::size_t robot = 0; robot < beats_.size(); ++robot) {
            period = std::max(period, laps[robot] * beats_[robot].length);
        }
        double speed = 0;
        std::size_t hardest = 0;
        for (std::size_t robot = 0; robot < beats_.size(); ++robot) {
            const Beat& beat = beats_[robot];
            const double needed = beat.speed > 0 ? beat.speed * period / (laps[robot] * beat.length) : 0;
            hardest = needed > speed ? robot : hardest;
            speed = std::max(speed, needed);
        }
        if (speed < bestSpeed) {
            bestSpeed = speed;
            bestLaps = laps;
        }
        ++laps[hardest];
    }
    Draft draft{customPeriod};
    for (std::size_t robot = 0; robot < beats_.size(); ++robot) {
        const double duration = static_cast<double>(customPeriod) / bestLaps[robot];
        Draft::Route& route = draft.routes.emplace_back();
        for (int lap = 0; lap < bestLaps[robot]; ++lap) {
            const Draft::Route next = routeAlong(beats_[robot].spots, network_, lap * duration, duration);
            route.insert(route.end(), next.begin(), next.end());
        }
    }
    return retimeDraft(withPassedSpots(draft, network_), network_, waits_, least);
}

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
        std::vector<Spot> leader(network.size());
        std::iota(leader.begin(), leader.end(), 0);
        const auto partOf = [&](Spot member) {
            while (leader[member] != member) {
                member = leader[member] = leader[leader[member]];
            }
            return member;
        };
        std::vector<Branch> kept;
        for (const Branch& branch : tree) {
            if (const Spot from = partOf(branch.from), to = partOf(branch.to); from != to) {
                leader[from] = to;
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

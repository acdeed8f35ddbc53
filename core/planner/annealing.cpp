#include "planner/annealing.h"

#include "planner/parallel.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace patrol::planner {
namespace {

class Annealer {
public:
    Annealer(const Network& network, const Waits& waits, unsigned seed)
        : network_(network), random_(seed), needs_(waits.size()) {
        for (const Decimal wait : waits) {
            urgencies_.push_back(std::max(1 / wait.toDouble(), 1e-12));
        }
    }

    /// Starts with a stretch of the tour for each team.
    Teams run(std::vector<Spot> tour, const std::vector<int>& sizes, int robots, std::int64_t work,
              const Budget& budget) {
        std::rotate(tour.begin(), tour.begin() + below(tour.size()), tour.end());
        int placed = 0;
        for (const int size : sizes) {
            const auto first = tour.begin() + std::ssize(tour) * placed / robots;
            placed += size;
            teams_.push_back({size, {first, tour.begin() + std::ssize(tour) * placed / robots}});
            coverages_.emplace_back().measure(teams_.back(), network_);
        }
        Score score = rate();
        Teams best = teams_;
        double bestSpeed = score.speed;
        Teams before = teams_;
        std::vector<Coverage> spares(teams_.size());
        const double warmest = 0.6 / (8 + network_.size());
        const double cooling = 0.05;
        double warmth = warmest;
        for (std::int64_t done = 0, step = 0; done < work; ++step) {
            if (step % 128 == 0) {
                warmth = warmest * std::pow(cooling, static_cast<double>(done) / static_cast<double>(work));
                done = budget.interruption() ? work : done;
            }
            const auto changed = change(score.worst);
            done += 150 + 3 * network_.size() * std::ssize(teams_);
            for (const int team : changed) {
                if (team >= 0) {
                    std::swap(coverages_[team], spares[team]);
                    coverages_[team].measure(teams_[team], network_);
                    done += coverages_[team].passCount() * (8 + 6 * teams_[team].robots);
                }
            }
            const Score next = rate();
            const bool accepted = next.cost < score.cost * (1 - warmth * std::log(chance()));
            for (const int team : changed) {
                if (team >= 0 && accepted) {
                    before[team] = teams_[team];
                } else if (team >= 0) {
                    teams_[team] = before[team];
                    std::swap(coverages_[team], spares[team]);
                }
            }
            score = accepted ? next : score;
            if (score.speed < bestSpeed * (1 - 1e-9)) {
                best = teams_;
                bestSpeed = score.speed;
            }
        }
        return best;
    }

private:
    static constexpr int squarings = 5;
    static constexpr double stopCost = 0.002;

    struct Score {
        double speed = 0;
        double cost = 0; ///< Like the speed, but feels all spots that are nearly the worst.
        Spot worst = 0;
    };

    int below(std::size_t count) { return static_cast<int>(std::uint64_t{random_()} * count >> 32U); }
    double chance() { return (static_cast<double>(random_()) + 1) * 0x1p-32; }

    Score rate() {
        Score score;
        for (Spot spot = 0; spot < network_.size(); ++spot) {
            double gap = HUGE_VAL;
            for (const Coverage& coverage : coverages_) {
                gap = std::min(gap, coverage.longestGap(spot));
            }
            needs_[spot] = gap * urgencies_[spot];
            score.worst = needs_[spot] > score.speed ? spot : score.worst;
            score.speed = std::max(score.speed, needs_[spot]);
        }
        if (score.speed == 0 || score.speed == HUGE_VAL) {
            return {score.speed, score.speed};
        }
        double sum = 0;
        const double scale = 1 / score.speed;
        for (const double need : needs_) {
            double share = std::max(0.5, need * scale);
            for (int squaring = 0; squaring < squarings; ++squaring) {
                share *= share;
            }
            sum += share;
        }
        for (int squaring = 0; squaring < squarings; ++squaring) {
            sum = std::sqrt(sum);
        }
        std::size_t stops = 0;
        for (const Team& team : teams_) {
            stops += team.tour.size();
        }
        // A little for each stop keeps the tours from growing for nothing.
        score.cost = score.speed * sum * (1 + stopCost * static_cast<double>(stops) / network_.size());
        return score;
    }

    /// Of a few random places in the tour, the one where a stretch adds the least length.
    int goodGap(const std::vector<Spot>& tour, Spot first, Spot last) {
        std::pair<Length, int> best{INT64_MAX, 0};
        for (int tries = 1 + below(1 + tour.size() / 2); tries > 0; --tries) {
            const int gap = below(tour.size());
            const Spot from = tour[gap];
            const Spot to = tour[gap + 1 == std::ssize(tour) ? 0 : gap + 1];
            if (from != first && to != last) {
                best = std::min(best, {network_.distance(from, first) + network_.distance(last, to) -
                                           network_.distance(from, to),
                                       gap + 1});
            }
        }
        return best.second;
    }

    /// Gives the teams that it changed, or -1.
    std::array<int, 2> change(Spot worst) {
        const int team = below(teams_.size());
        std::vector<Spot>& tour = teams_[team].tour;
        const int count = static_cast<int>(tour.size());
        const int first = below(count);
        const int length = std::min(count - first, 1 + below(1 + below(1 + count / 2)));
        const auto begin = tour.begin() + first;
        const int kind = below(100);
        const bool hasRoom = count < 8 + 3 * network_.size();
        if (kind < 20 && hasRoom) {
            const Spot spot = kind < 10 ? worst : below(network_.size());
            tour.insert(tour.begin() + goodGap(tour, spot, spot), spot);
        } else if (kind < 22 && count <= 4 + network_.size()) {
            stretch_ = tour;
            tour.insert(tour.end(), stretch_.begin(), stretch_.end());
        } else if (kind < 40 && length < count) {
            tour.erase(begin, begin + (kind < 32 ? 1 : length));
        } else if (kind < 55) {
            std::reverse(begin, tour.begin() + std::min(count, first + 2 + below(1 + below(count))));
        } else if (kind < 60) {
            std::rotate(tour.begin(), begin, tour.end());
            tour.front() = below(network_.size());
        } else {
            stretch_.assign(begin, begin + length);
            if (length < count && (kind < 95 || !hasRoom)) {
                tour.erase(begin, begin + length);
            }
            if (kind % 2 == 0) {
                std::reverse(stretch_.begin(), stretch_.end());
            }
            const int other = below(teams_.size());
            std::vector<Spot>& target = teams_[other].tour;
            target.insert(target.begin() + goodGap(target, stretch_.front(), stretch_.back()),
                          stretch_.begin(), stretch_.end());
            return {team, other == team ? -1 : other};
        }
        return {team, -1};
    }

    const Network& network_;
    std::mt19937 random_;
    std::vector<double> needs_;
    std::vector<double> urgencies_;
    Teams teams_;
    std::vector<Coverage> coverages_;
    std::vector<Spot> stretch_;
};

/// The ways to make teams of so many robots, none larger than `largest`.
std::vector<std::vector<int>> teamSizes(int robots, int largest) {
    std::vector<std::vector<int>> all(robots == 0 ? 1 : 0);
    for (int size = std::min(robots, largest); size > 0; --size) {
        for (std::vector<int> rest : teamSizes(robots - size, size)) {
            rest.push_back(size);
            all.push_back(std::move(rest));
        }
    }
    return all;
}

} // namespace

std::vector<Teams> annealTeams(const Network& network, const Waits& waits, const std::vector<Spot>& tour,
                               int robots, std::int64_t work, int threads, const Budget& budget) {
    const std::vector<std::vector<int>> sizes = teamSizes(robots, robots);
    const int runs = 2 * static_cast<int>(sizes.size());
    std::vector<Teams> found(runs);
    forEachInParallel(runs, threads, [&](int run) {
        found[run] = Annealer(network, waits, static_cast<unsigned>(work + run))
                         .run(tour, sizes[run / 2], robots, work / runs, budget);
    });
    return found;
}

} // namespace patrol::planner

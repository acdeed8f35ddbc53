#include "planner/teams.h"

#include <algorithm>
#include <cmath>

namespace patrol::planner {
namespace {

struct Duty {
    double lap = 0;
    double speed = 0; ///< For the spots that this team serves best.
};

std::vector<Duty> dutiesOf(const Teams& teams, const Network& network, const Waits& waits) {
    std::vector<Coverage> coverages(teams.size());
    std::vector<Duty> duties;
    for (std::size_t team = 0; team < teams.size(); ++team) {
        coverages[team].measure(teams[team], network);
        duties.push_back({coverages[team].lap()});
    }
    for (Spot spot = 0; spot < network.size(); ++spot) {
        const auto best = std::min_element(coverages.begin(), coverages.end(),
                                           [&](const Coverage& left, const Coverage& right) {
                                               return left.longestGap(spot) < right.longestGap(spot);
                                           });
        double& speed = duties[best - coverages.begin()].speed;
        speed = std::max(speed, best->longestGap(spot) / waits[spot].toDouble());
    }
    return duties;
}

/// A team that makes its laps last longer is like a slower one, and needs that much more speed.
std::vector<int> lapsFor(const std::vector<Duty>& duties, int mostLaps, double enough) {
    std::vector<int> laps(duties.size(), 1);
    std::vector<int> best = laps;
    for (double bestSpeed = HUGE_VAL;
         *std::max_element(laps.begin(), laps.end()) <= mostLaps && bestSpeed > enough;) {
        double period = 0;
        for (std::size_t team = 0; team < duties.size(); ++team) {
            period = std::max(period, laps[team] * duties[team].lap);
        }
        std::vector<double> speeds;
        speeds.reserve(duties.size());
        for (const auto& [lap, speed] : duties) {
            speeds.push_back(speed > 0 ? speed * period / (laps[speeds.size()] * lap) : 0);
        }
        const auto hardest = std::max_element(speeds.begin(), speeds.end());
        if (*hardest < bestSpeed * (1 - 1e-12)) {
            bestSpeed = *hardest;
            best = laps;
        }
        ++laps[hardest - speeds.begin()];
    }
    return best;
}

} // namespace

void Coverage::measure(const Team& team, const Network& network) {
    gaps_.assign(network.size(), HUGE_VAL);
    lastSeen_.resize(network.size());
    passes_.clear();
    lap_ = 0;
    // Backwards, as the ways are stored, which gives the same gaps.
    Spot to = team.tour.front();
    for (auto from = team.tour.rbegin(); from != team.tour.rend(); to = *from++) {
        const auto length = static_cast<double>(network.distance(*from, to));
        for (Spot spot = to; spot != *from; spot = network.spotBefore(*from, spot)) {
            passes_.emplace_back(lap_ + length - static_cast<double>(network.distance(*from, spot)), spot);
        }
        lap_ += length;
    }
    const double spacing = lap_ / team.robots;
    const auto earlier = [](const auto& left, const auto& right) { return left.first < right.first; };
    for (int robot = team.robots - 1; robot > 0 && lap_ > 0; --robot) {
        const auto behind =
            std::lower_bound(passes_.begin(), passes_.end(), std::pair(robot * spacing, 0), earlier);
        std::for_each(behind, passes_.end(), [&](auto& pass) { pass.first -= spacing; });
        merged_.resize(passes_.size());
        std::merge(passes_.begin(), behind, behind, passes_.end(), merged_.begin(), earlier);
        std::swap(passes_, merged_);
    }
    gaps_[team.tour.front()] = 0;
    for (const auto& [time, spot] : passes_) {
        gaps_[spot] = 0;
        lastSeen_[spot] = time - spacing;
    }
    for (const auto& [time, spot] : passes_) {
        gaps_[spot] = std::max(gaps_[spot], time - std::exchange(lastSeen_[spot], time));
    }
}

double speedOf(const Teams& teams, const Network& network, const Waits& waits) {
    double speed = 0;
    for (const Duty& duty : dutiesOf(teams, network, waits)) {
        speed = std::max(speed, duty.speed);
    }
    return speed;
}

std::optional<Timed> scheduleOf(const Teams& teams, const Network& network, const Waits& waits, int mostLaps,
                                Speed least) {
    constexpr double period = 0x1p50;
    const std::vector<Duty> duties = dutiesOf(teams, network, waits);
    // Timing takes more than linear time, and nobody follows a longer timetable.
    constexpr int mostVisits = 20'000;
    mostLaps = std::min(mostLaps, mostVisits / network.size());
    const std::vector<int> laps = lapsFor(duties, mostLaps, static_cast<double>(least) * (1 + 1e-12));
    Draft draft{static_cast<Wide>(period)};
    for (std::size_t team = 0; team < teams.size(); ++team) {
        const auto& [robots, tour] = teams[team];
        const double pace = period / laps[team] / std::max(1.0, duties[team].lap);
        for (int robot = 0; robot < robots; ++robot) {
            Draft::Route& route = draft.routes.emplace_back();
            double way = duties[team].lap * robot / robots;
            for (std::size_t index = 0; index < laps[team] * tour.size(); ++index) {
                const Spot spot = tour[index % tour.size()];
                route.push_back({spot, static_cast<Wide>(way * pace), static_cast<Wide>(way * pace)});
                way += static_cast<double>(network.distance(spot, tour[(index + 1) % tour.size()]));
            }
        }
    }
    return retimeDraft(withPassedSpots(draft, network), network, waits, least);
}

} // namespace patrol::planner

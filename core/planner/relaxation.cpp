#include "planner/relaxation.h"

#include <algorithm>
#include <numeric>

namespace patrol::planner {

std::vector<Spot> timedSpots(const Demands& demands) {
    std::vector<Spot> spots;
    for (const Demand& demand : demands) {
        if (demand.timed) {
            spots.push_back(demand.spot);
        }
    }
    return spots;
}

Relaxation::Relaxation(const Network& network, const Waits& waits, Demands demands, int robots, Speed speed,
                       bool wide)
    : network_(network), demands_(std::move(demands)), waits_(waits.size(), Decimal::infinite()),
      task_{robots, wide} {
    const Demands given = demands_;
    std::sort(demands_.begin(), demands_.end());
    for (const auto& [spot, timed] : demands_) {
        waits_[spot] = timed ? waits[spot] : Decimal::infinite();
    }
    findMoves();
    numberAlongShape();
    measure(speed);
    chooseTargets();
    for (auto latest = given.end() - std::clamp(task_.size() - robots - 3, 0, 2); latest != given.end();
         ++latest) {
        task_.sleepers.push_back(
            static_cast<int>(std::find(demands_.begin(), demands_.end(), *latest) - demands_.begin()));
    }
}

void Relaxation::findMoves() {
    const int count = static_cast<int>(demands_.size());
    task_.moves.assign(count, {});
    for (int from = 0; from < count; ++from) {
        for (int to = 0; to < count; ++to) {
            bool direct = from != to;
            for (int via = 0; via < count && direct; ++via) {
                direct =
                    via == from || via == to || distance(from, via) + distance(via, to) > distance(from, to);
            }
            if (direct) {
                task_.moves[from].push_back(to);
            }
        }
    }
}

void Relaxation::numberAlongShape() {
    const auto& moves = task_.moves;
    if (std::any_of(moves.begin(), moves.end(), [](const auto& next) { return next.size() > 2; })) {
        return;
    }
    const auto end =
        std::find_if(moves.begin(), moves.end(), [](const auto& next) { return next.size() < 2; });
    task_.shape = end == moves.end() ? EventTask::Shape::Loop : EventTask::Shape::Path;
    Demands ordered;
    for (int at = end == moves.end() ? 0 : static_cast<int>(end - moves.begin()), before = -1;
         ordered.size() < demands_.size();) {
        ordered.push_back(demands_[at]);
        before = std::exchange(at, moves[at].front() == before ? moves[at].back() : moves[at].front());
    }
    demands_ = std::move(ordered);
    findMoves();
}

void Relaxation::measure(Speed speed) {
    const int count = static_cast<int>(demands_.size());
    // Times are measured as lengths, in millionths of millionths.
    const auto waitOf = [&](Spot spot) { return Wide{waits_[spot].millionths()} * speed; };
    const auto travelOf = [&](int from, int to) {
        return Wide{distance(from, to)} * Decimal::millionthsInOne;
    };
    Wide unit = 0;
    Wide largest = 0;
    const auto include = [&](Wide time) {
        largest = std::max(largest, time);
        while (time != 0) {
            unit = std::exchange(time, unit % time);
        }
    };
    for (int from = 0; from < count; ++from) {
        include(waits_[demands_[from].spot].isFinite() ? waitOf(demands_[from].spot) : 0);
        for (int to = 0; to < from; ++to) {
            include(travelOf(from, to));
        }
    }
    // Sketches tell states apart best if the ticks fill the range.
    const Wide range = task_.wide ? EventTask::wideRange : EventTask::narrowRange;
    const Wide ticksInUnit = std::max<Wide>(1, range / (largest / unit));
    unit = largest / unit > range ? ceilDivide(largest, range) : unit;

    task_.travel.assign(count, std::vector<std::int64_t>(count, static_cast<std::int64_t>(range)));
    for (int from = 0; from < count; ++from) {
        const Spot spot = demands_[from].spot;
        task_.waits.push_back(waits_[spot].isFinite()
                                  ? static_cast<std::int64_t>(ceilDivide(waitOf(spot), unit) * ticksInUnit)
                                  : EventTask::never);
        task_.travel[from][from] = 0;
        for (const int to : task_.moves[from]) {
            task_.travel[from][to] = static_cast<std::int64_t>(travelOf(from, to) / unit * ticksInUnit);
        }
    }
    for (int via = 0; via < count; ++via) {
        for (std::vector<std::int64_t>& row : task_.travel) {
            for (int to = 0; to < count; ++to) {
                row[to] = std::min(row[to], row[via] + task_.travel[via][to]);
            }
        }
    }
}

/// Targets that lie far apart make long stages, and so few rounds.
void Relaxation::chooseTargets() {
    const int count = task_.size();
    std::vector<int>& targets = task_.targets;
    for (int station = 0; station < count; ++station) {
        if (task_.waits[station] == EventTask::never) {
            targets.push_back(station);
        }
    }
    while (std::ssize(targets) <= task_.robots) {
        std::vector<Length> apart(count, targets.empty() ? 0 : INT64_MAX);
        for (int station = 0; station < count; ++station) {
            for (int other = 0; other < count && targets.empty(); ++other) {
                apart[station] = std::max(apart[station], distance(station, other));
            }
            for (const int target : targets) {
                apart[station] = std::min(apart[station], distance(station, target));
            }
        }
        targets.push_back(static_cast<int>(std::max_element(apart.begin(), apart.end()) - apart.begin()));
    }
}

Draft Relaxation::draftOf(const ClosedWalk& walk) const {
    // Leaves room for the spots that are passed between two events.
    constexpr Wide spacing = 1 << 20;
    Draft draft{0, std::vector<Draft::Route>(task_.robots)};
    std::vector<int> robots(task_.robots);
    std::iota(robots.begin(), robots.end(), 0);
    Heading heading = walk.start;
    do {
        for (const Event event : walk.events) {
            const int robot = robots[event.slot];
            draft.routes[robot].push_back({demands_[heading[event.slot]].spot, draft.period, draft.period});
            draft.period += spacing;
            robots.erase(robots.begin() + event.slot);
            robots.insert(robots.begin() + apply(event, heading, task_.robots), robot);
        }
    } while (!std::is_sorted(robots.begin(), robots.end()));
    for (int robot = 0; robot < task_.robots; ++robot) {
        if (draft.routes[robot].empty()) {
            draft.routes[robot].push_back({demands_[heading[robot]].spot});
        }
    }
    return withPassedSpots(draft, network_);
}

} // namespace patrol::planner

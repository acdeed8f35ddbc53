#include <patrol/plan.h>

#include "model/messages.h"
#include "model/threads.h"
#include "planner/polish.h"
#include "planner/settle.h"
#include "planner/speed_search.h"

#include <patrol/error.h>
#include <patrol/explain.h>
#include <patrol/solve.h>

#include <algorithm>

namespace patrol::planner {
namespace {

std::vector<PlaceIndex> stationsAt(const std::vector<Spot>& spots, const Network& network) {
    std::vector<PlaceIndex> stations;
    stations.reserve(spots.size());
    for (const Spot spot : spots) {
        stations.push_back(network.stationAt(spot));
    }
    std::sort(stations.begin(), stations.end());
    return stations;
}

Timetable finish(const Timed& schedule, const Network& network, const Map& map, const Budget& budget) {
    return timetableOf(simplified(schedule, network, network.waits(), map.speed.millionths(), budget),
                       network, map, budget.cancellation);
}

Timed scheduleOfCycle(const Cycle& cycle, const Network& network) {
    Draft draft{cycle.length(), std::vector<Draft::Route>(2)};
    for (int step = 0; step < cycle.length(); ++step) {
        draft.routes[0].push_back({cycle.at(step).y, step, step});
        draft.routes[1].push_back({cycle.at(step).x, step, step});
    }
    return {withPassedSpots(draft, network), Decimal::millionthsInOne};
}

/// An infeasible map's conflict is not yet minimal.
Plan firstAnswer(const Map& map, const Network& network, const PlanOptions& options) {
    if (const std::optional<Instance> instance = toInstance(map)) {
        const Solution solution = solve(*instance, options.budget);
        Plan answer{.feasibility = solution.feasibility, .interruption = solution.interruption};
        if (solution.feasibility == Feasibility::Feasible) {
            answer.timetable = finish(scheduleOfCycle(solution.cycle, network), network, map, options.budget);
        } else if (solution.feasibility == Feasibility::Infeasible) {
            answer.conflict = map.stations();
            std::erase_if(answer.conflict,
                          [&](PlaceIndex station) { return !map.places[station].wait->isFinite(); });
        }
        return answer;
    }
    const Decision decision = settle({network, network.waits(), map.robots, map.speed.millionths()}, options);
    Plan answer{.feasibility = decision.feasibility, .interruption = decision.interruption};
    if (decision.feasibility == Feasibility::Feasible) {
        answer.timetable = finish(*decision.schedule, network, map, options.budget);
    } else if (decision.feasibility == Feasibility::Infeasible) {
        answer.conflict = stationsAt(timedSpots(decision.demands), network);
    }
    return answer;
}

std::optional<Interruption> makeMinimal(std::vector<PlaceIndex>& conflict, const Map& map,
                                        const Network& network, const PlanOptions& options) {
    if (const std::optional<Instance> instance = toInstance(map)) {
        const std::optional<std::vector<Station>> found = findConflict(*instance, options.budget);
        if (!found) {
            return options.budget.interruption().value_or(Interruption::OutOfMemory);
        }
        conflict = stationsAt(*found, network);
        return std::nullopt;
    }
    std::vector<Spot> spots;
    spots.reserve(conflict.size());
    for (const PlaceIndex station : conflict) {
        spots.push_back(network.spotOf(station));
    }
    const std::optional<Interruption> interruption =
        shrinkConflict(spots, {network, network.waits(), map.robots, map.speed.millionths()}, options);
    conflict = stationsAt(spots, network);
    return interruption;
}

} // namespace
} // namespace patrol::planner

namespace patrol {

Plan plan(const Map& map, const PlanOptions& options, const std::function<void(const Plan&)>& report) {
    validate(map);
    const planner::Network network(map);
    Plan answer = planner::firstAnswer(map, network, options);
    if (answer.feasibility == Feasibility::Infeasible) {
        if (report) {
            report(answer);
        }
        answer.interruption = planner::makeMinimal(answer.conflict, map, network, options);
    }
    return answer;
}

SpeedBracket slowestSpeed(const Map& map, double precision, const PlanOptions& options,
                          const std::function<void(const SpeedBracket&)>& report) {
    validate(map);
    if (!(precision >= 0)) {
        throw Error(Messages::tr("the precision must be 0 or more, not %1").arg(precision));
    }
    const planner::Network network(map);
    if (planner::needsNoSpeed(network, network.waits(), map.robots)) {
        const planner::Timed schedule = planner::standingGuard(network, network.waits(), map.robots);
        return {.speed = map.speed,
                .timetable = planner::finish(schedule, network, map, options.budget),
                .anySpeedWorks = true};
    }
    SpeedBracket answer;
    const auto update = [&](const planner::Bracket& bracket) {
        answer.tooSlow = Decimal::fromMillionths(bracket.tooSlow);
        answer.deciding = planner::stationsAt(bracket.deciding, network);
        answer.interruption = bracket.interruption;
        if (bracket.schedule && answer.speed.millionths() != bracket.speed) {
            Map slowed = map;
            slowed.speed = answer.speed = Decimal::fromMillionths(bracket.speed);
            answer.timetable = planner::finish(*bracket.schedule, network, slowed, options.budget);
        }
    };
    update(planner::narrowBracket(network, map.robots, precision, threadCount(options.threads),
                                  options.budget, [&](const planner::Bracket& bracket) {
                                      if (report && bracket.schedule) {
                                          update(bracket);
                                          report(answer);
                                      }
                                  }));
    if (answer.timetable.isEmpty()) {
        throw Error(Messages::tr("no speed up to %1 was found to be enough").arg(Map::highestSpeed));
    }
    return answer;
}

Fleet fewestRobots(const Map& map, const PlanOptions& options,
                   const std::function<void(const Fleet&)>& report) {
    validate(map);
    const planner::Network network(map);
    Fleet fleet;
    Map manned = map;
    // With no time to search there are still the schedules that people use, which make an early report.
    const PlanOptions atOnce{{.deadline = Budget::Clock::now()}};
    for (manned.robots = 1; report && manned.robots <= Map::mostRobots && !fleet.robots; ++manned.robots) {
        if (Plan answer = planner::firstAnswer(manned, network, atOnce); !answer.timetable.isEmpty()) {
            fleet = {manned.robots, std::move(answer.timetable)};
            report(fleet);
        }
    }
    for (manned.robots = 1; manned.robots <= fleet.robots.value_or(Map::mostRobots); ++manned.robots) {
        Plan answer = planner::firstAnswer(manned, network, options);
        if (answer.feasibility == Feasibility::Feasible) {
            fleet.robots = manned.robots;
            fleet.timetable = std::move(answer.timetable);
        } else if (answer.feasibility == Feasibility::Infeasible) {
            fleet.tooFew = manned.robots;
            fleet.conflict = std::move(answer.conflict);
            fleet.interruption.reset();
        } else {
            fleet.interruption = answer.interruption;
            continue;
        }
        if (report) {
            report(fleet);
        }
    }
    if (fleet.tooFew > 0 && !fleet.interruption) {
        manned.robots = fleet.tooFew;
        fleet.interruption = planner::makeMinimal(fleet.conflict, manned, network, options);
    }
    return fleet;
}

} // namespace patrol

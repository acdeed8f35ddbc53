#include "planner/settle.h"

#include "model/threads.h"
#include "planner/annealing.h"
#include "planner/customs.h"
#include "planner/forest_bound.h"

#include <algorithm>

namespace patrol::planner {
namespace {

/// Of those that are slow enough, the one with the shortest period.
std::optional<Timed> bestOfTeams(const std::vector<Teams>& choices, const Question& question, int mostLaps) {
    const auto& [network, waits, robots, speed] = question;
    std::optional<Timed> best;
    for (const Teams& teams : choices) {
        if (speedOf(teams, network, waits) > static_cast<double>(speed) * (1 + 1e-9)) {
            continue;
        }
        std::optional<Timed> timed = scheduleOf(teams, network, waits, mostLaps, speed);
        if (timed && timed->speed == speed && (!best || timed->period() < best->period() * (1 - 1e-12))) {
            best = std::move(timed);
        }
    }
    return best;
}

/// Near a tie the robots can drift against each other for countless laps, and beams miss the few walks there
/// are. A proof for faster robots carries over, and their schedule may turn out to be slow enough.
std::optional<Decision> decideByFasterRobots(Question question, std::int64_t work, int threads,
                                             const Budget& budget) {
    const Speed speed = question.speed;
    for (const Speed share : {30, 150, 2000}) {
        question.speed = speed + 1 + speed / share;
        std::int64_t left = work;
        Decision decision =
            decide(question, {},
                   {threads, [&](std::int64_t done, std::size_t) { return (left -= done) > 0; }}, budget);
        if (decision.schedule && decision.schedule->speed <= speed) {
            return Decision{Feasibility::Feasible, std::move(decision.schedule)};
        }
        if (decision.feasibility == Feasibility::Infeasible) {
            return decision;
        }
    }
    return std::nullopt;
}

} // namespace

bool needsNoSpeed(const Network& network, const Waits& waits, int robots) {
    const auto timed =
        std::count_if(waits.begin(), waits.end(), [](Decimal wait) { return wait.isFinite(); });
    return network.size() <= robots || timed < robots;
}

Timed standingGuard(const Network& network, const Waits& waits, int robots) {
    Draft draft{network.size()};
    Draft::Route rest;
    for (Spot spot = 0; spot < network.size(); ++spot) {
        if (waits[spot].isFinite() || network.size() <= robots) {
            draft.routes.push_back({{spot}});
        }
    }
    for (const Spot spot : shortTour(network)) {
        if (!waits[spot].isFinite() && network.size() > robots) {
            const Wide time = std::ssize(rest);
            rest.push_back({spot, time, time});
        }
    }
    if (!rest.empty()) {
        draft.routes.push_back(std::move(rest));
    }
    return timeDraft(withPassedSpots(draft, network), network, waits).value();
}

Decision settle(const Question& question, const PlanOptions& options) {
    const Network& network = question.network;
    if (needsNoSpeed(network, question.waits, question.robots)) {
        return {Feasibility::Feasible, standingGuard(network, question.waits, question.robots)};
    }
    const std::vector<Spot> tour = shortTour(network);
    const std::vector<Teams> customs{splitOf(tour, network, question.waits, question.robots),
                                     {{question.robots, tour}}};
    std::optional<Timed> schedule = bestOfTeams(customs, question, 6);
    if (schedule) {
        return {Feasibility::Feasible, std::move(schedule)};
    }
    const ForestBound bound = forestBound(network, question.waits, question.robots);
    const bool tooSlow = question.speed <= bound.tooSlow;
    const int threads = threadCount(options.threads);
    std::int64_t done = 0;
    std::int64_t nextPause = 20'000'000;
    std::optional<Decision> aside;
    // Where the bound is proof enough, the search gets until its first pause to find a smaller one.
    const auto goOn = [&](std::int64_t work, std::size_t bytes) {
        done += work;
        if (done < nextPause || tooSlow) {
            return done < nextPause;
        }
        Budget rest = options.budget;
        rest.memoryBytes -= bytes;
        std::vector<Teams> choices =
            annealTeams(network, question.waits, tour, question.robots, nextPause / 3, threads, rest);
        choices.insert(choices.end(), customs.begin(), customs.end());
        schedule = bestOfTeams(choices, question,
                               static_cast<int>(std::min<std::int64_t>(nextPause / 500'000, 2000)));
        aside = schedule ? std::nullopt : decideByFasterRobots(question, nextPause / 8, threads, rest);
        nextPause *= 3;
        return !schedule && !aside;
    };
    Decision decision = decide(question, {}, {threads, goOn}, options.budget);
    if (schedule || aside) {
        return aside.value_or(Decision{Feasibility::Feasible, std::move(schedule)});
    }
    if (tooSlow && decision.feasibility == Feasibility::Undecided) {
        decision = {Feasibility::Infeasible};
        for (const Spot spot : bound.spots) {
            decision.demands.push_back({spot});
        }
    }
    return decision;
}

std::optional<Interruption> shrinkConflict(std::vector<Spot>& conflict, const Question& question,
                                           const PlanOptions& options) {
    std::vector<Spot> order = conflict;
    std::sort(order.begin(), order.end(), [&](Spot left, Spot right) {
        return std::pair(question.waits[left], right) > std::pair(question.waits[right], left);
    });
    for (const Spot dropped : order) {
        if (std::find(conflict.begin(), conflict.end(), dropped) == conflict.end()) {
            continue;
        }
        Waits waits(question.waits.size(), Decimal::infinite());
        for (const Spot spot : conflict) {
            waits[spot] = spot == dropped ? Decimal::infinite() : question.waits[spot];
        }
        const Decision decision = settle({question.network, waits, question.robots, question.speed}, options);
        if (decision.interruption) {
            return decision.interruption;
        }
        if (decision.feasibility == Feasibility::Infeasible) {
            conflict = timedSpots(decision.demands);
        }
    }
    return std::nullopt;
}

} // namespace patrol::planner

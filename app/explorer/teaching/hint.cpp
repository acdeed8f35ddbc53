// Mostly the robots can simply join a known solution cycle. If not, all their futures are followed lap by
// lap, where a lap visits every station, keeping only the moments that no other beats. Either the futures run
// out, or one of them repeats a moment, and then it has closed a solution cycle.
#include "hint.h"

#include <patrol/position_graph.h>
#include <patrol/solve.h>

#include <algorithm>
#include <deque>
#include <map>

namespace patrol::teaching {
namespace {

Hint movesBeyond(const Attempt& attempt, const std::vector<Position>& path) {
    return {Hint::Kind::Moves, {path.begin() + std::ssize(attempt.path()), path.end()}};
}

/// Goes straight to that step of the cycle, and follows it. Nothing if a station is late on the way.
std::optional<Attempt> joinCycle(Attempt attempt, const Cycle& cycle, int step, int direction) {
    const auto towards = [](Station from, Station to) { return from + std::clamp(to - from, -1, 1); };
    do {
        step += attempt.now().position == cycle.at(step) ? direction : 0;
        const Position here = attempt.now().position;
        attempt.moveTo({towards(here.x, cycle.at(step).x), towards(here.y, cycle.at(step).y)});
        if (attempt.lateStation()) {
            return std::nullopt;
        }
    } while (!attempt.solution());
    return attempt;
}

std::optional<Hint> joinSoonest(const Attempt& attempt, const Cycle& cycle, const Budget& budget) {
    std::optional<Attempt> best;
    for (int step = 0; step < cycle.length() && !budget.interruption(); ++step) {
        // With a long cycle, a quick hint is worth more than the best one.
        if (best && step * cycle.length() > 4000) {
            break;
        }
        for (const int direction : {1, -1}) {
            std::optional<Attempt> joined = joinCycle(attempt, cycle, step, direction);
            if (joined && (!best || joined->moves() < best->moves())) {
                best = std::move(joined);
            }
        }
    }
    return best ? std::optional(movesBeyond(attempt, best->path())) : std::nullopt;
}

class Futures {
public:
    Futures(const Attempt& attempt, const Budget& budget) : attempt_(attempt), budget_(budget) {}

    /// Undo if there is no way on.
    Hint follow() {
        std::vector<Future*> starts{&futures_.emplace_back(Future{attempt_.now()})};
        while (!starts.empty()) {
            std::deque<Future*> open(starts.begin(), starts.end());
            starts.clear();
            best_.clear();
            for (; !open.empty(); open.pop_front()) {
                if (budget_.interruption() || futures_.size() * sizeof(Future) > budget_.memoryBytes) {
                    return {};
                }
                for (Future* next : successors(*open.front())) {
                    if (!endsLap(*next)) {
                        open.push_back(next);
                    } else if (const auto path = pathTo(*next); solutionAtEnd(attempt_.instance(), path)) {
                        return untilClosed(path);
                    } else {
                        starts.push_back(next);
                    }
                }
            }
        }
        return {Hint::Kind::Undo};
    }

private:
    struct Future {
        Moment moment;
        PropertySet visited = 0; ///< In this lap.
        bool beaten = false;
        const Future* previous = nullptr;

        bool beats(const Future& other) const {
            return (other.visited & ~visited) == 0 && moment.isAsFreshAs(other.moment);
        }
    };

    bool endsLap(const Future& future) const {
        return std::popcount(future.visited) == attempt_.instance().stationCount();
    }

    std::vector<Future*> successors(const Future& from) {
        std::vector<Future*> kept;
        const Instance& instance = attempt_.instance();
        for (const Position to : stepsFrom(from.moment.position, instance.m())) {
            const Future next{from.moment.after(instance, to),
                              (endsLap(from) ? 0 : from.visited) | only(to.x) | only(to.y), false, &from};
            std::vector<Future*>& rivals = best_[to];
            if (from.beaten || next.moment.lateStation(instance) ||
                std::any_of(rivals.begin(), rivals.end(),
                            [&](const Future* rival) { return rival->beats(next); })) {
                continue;
            }
            std::erase_if(rivals, [&](Future* rival) { return rival->beaten = next.beats(*rival); });
            rivals.push_back(&futures_.emplace_back(next));
            kept.push_back(rivals.back());
        }
        return kept;
    }

    std::vector<Position> pathTo(const Future& last) const {
        std::vector<Position> path = attempt_.path();
        for (const Future* future = &last; future->previous != nullptr; future = future->previous) {
            path.push_back(future->moment.position);
        }
        std::reverse(path.begin() + std::ssize(attempt_.path()), path.end());
        return path;
    }

    /// The path may have closed in the middle of a lap.
    Hint untilClosed(std::vector<Position> path) const {
        std::size_t size = attempt_.path().size() + 1;
        while (!solutionAtEnd(attempt_.instance(), std::span(path).first(size))) {
            ++size;
        }
        path.resize(size);
        return movesBeyond(attempt_, path);
    }

    const Attempt& attempt_;
    const Budget& budget_;
    std::deque<Future> futures_;
    std::map<Position, std::vector<Future*>> best_;
};

/// A start with y at station 0 has a reason that a student can follow.
Hint startAtTheEnd(const Cycle& cycle) {
    Hint hint{Hint::Kind::Moves, cycle.positions()};
    const auto isAtTheEnd = [](Position position) { return position.y == 0 && position.x > 0; };
    std::rotate(hint.moves.begin(), std::find_if(hint.moves.begin(), hint.moves.end(), isAtTheEnd),
                hint.moves.end());
    hint.moves.push_back(hint.moves.front());
    return hint;
}

Hint wayOn(const Attempt& attempt, const Cycle& cycle, const Budget& budget) {
    if (attempt.lateStation()) {
        return {Hint::Kind::Undo};
    }
    const std::optional<Hint> joined = joinSoonest(attempt, cycle, budget);
    return joined ? *joined : Futures(attempt, budget).follow();
}

} // namespace

Hint findHint(Attempt attempt, const Budget& budget) {
    const Solution solution = solve(attempt.instance(), budget);
    if (solution.feasibility != Feasibility::Feasible) {
        return {solution.feasibility == Feasibility::Infeasible ? Hint::Kind::Infeasible
                                                                : Hint::Kind::Undecided};
    }
    if (!attempt.hasStarted()) {
        return startAtTheEnd(solution.cycle);
    }
    Hint hint = wayOn(attempt, solution.cycle, budget);
    if (hint.kind == Hint::Kind::Undo) {
        hint.deadEnd = findDeadEnd(attempt, budget);
        do {
            attempt.undo();
            ++hint.undos;
        } while (attempt.hasStarted() && wayOn(attempt, solution.cycle, budget).kind == Hint::Kind::Undo);
    }
    return hint;
}

} // namespace patrol::teaching

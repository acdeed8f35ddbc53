// Three questions share the time: the slowest speed, the verdict and the number of robots. Any of them may be
// the hard one, so each gets a short turn before any gets a long one.
#include "map_analysis.h"

#include "explorer/look/numbers.h"
#include "model/threads.h"
#include "planner/within.h"

#include <patrol/error.h>

#include <new>

namespace patrol::verdict {
namespace {

class MapInquiry {
public:
    using Turn = std::optional<std::chrono::milliseconds>;

    MapInquiry(MapAnalysis& known, const Budget& budget, std::function<void(const MapAnalysis&)> report)
        : known_(known), budget_(budget), report_(std::move(report)) {}

    bool isDone() const { return speedIsDone_ && verdictIsDone_ && fleetIsDone_; }

    void giveUp() { speedIsDone_ = verdictIsDone_ = fleetIsDone_ = true; }

    void askSpeed(Turn turn) {
        if (speedIsDone_ || budget_.interruption()) {
            return;
        }
        try {
            const auto tell = [this](const SpeedBracket& bracket) { takeBracket(bracket); };
            const SpeedBracket bracket = slowestSpeed(known_.map, 0.001, optionsFor(turn), tell);
            speedIsDone_ = !bracket.interruption;
            takeBracket(bracket);
        } catch (const Error&) { // No speed is enough. The verdict still says why.
            speedIsDone_ = true;
        }
    }

    void askVerdict(Turn turn) {
        if (!verdictIsDone_ && !budget_.interruption()) {
            const Plan answer =
                plan(known_.map, optionsFor(turn), [this](const Plan& part) { takePlan(part); });
            verdictIsDone_ = !answer.interruption;
            takePlan(answer);
        }
    }

    void askFleet(Turn turn) {
        if (fleetIsDone_ || known_.plan.feasibility == Feasibility::Undecided || budget_.interruption()) {
            return;
        }
        const bool more = known_.isInfeasible();
        const int step = more ? 1 : -1;
        bool allDecided = true;
        Map other = known_.map;
        for (other.robots += step; 1 <= other.robots && other.robots <= Map::mostRobots;
             other.robots += step) {
            const Feasibility answer = plan(other, optionsFor(turn)).feasibility;
            allDecided = allDecided && answer != Feasibility::Undecided;
            if (answer == Feasibility::Feasible) {
                known_.otherFleet = other.robots;
            }
            if (more == (answer == Feasibility::Feasible)) {
                break;
            }
        }
        fleetIsDone_ = allDecided;
        known_.noFleetIsEnough = more && allDecided && !known_.otherFleet;
        report_(known_);
    }

private:
    PlanOptions optionsFor(Turn turn) const {
        PlanOptions options = planner::optionsWithin(budget_, turn);
        options.threads = std::max(1, threadCount() - 1); // One core is the window's.
        return options;
    }

    /// A later turn begins anew, so only what is better is taken.
    void takeBracket(const SpeedBracket& found) {
        SpeedBracket best = known_.bracket.value_or(found);
        if (found.speed < best.speed || found.anySpeedWorks) {
            best.speed = found.speed;
            best.timetable = found.timetable;
        }
        if (found.tooSlow > best.tooSlow) {
            best.tooSlow = found.tooSlow;
            best.deciding = found.deciding;
        }
        best.anySpeedWorks = found.anySpeedWorks;
        best.interruption = speedIsDone_ ? std::nullopt : std::optional(Interruption::OutOfTime);
        if (known_.plan.feasibility == Feasibility::Undecided) {
            if (best.speed <= known_.map.speed) {
                known_.plan = {.feasibility = Feasibility::Feasible, .timetable = best.timetable};
            } else if (best.tooSlow >= known_.map.speed) {
                known_.plan = {.feasibility = Feasibility::Infeasible, .conflict = best.deciding};
            }
        }
        known_.bracket = std::move(best);
        report_(known_);
    }

    void takePlan(const Plan& found) {
        const bool isWorse = found.feasibility == Feasibility::Undecided ||
                             (known_.isInfeasible() && !verdictIsDone_ &&
                              found.conflict.size() >= known_.plan.conflict.size());
        if (!isWorse) {
            known_.plan = found;
            report_(known_);
        }
    }

    MapAnalysis& known_;
    const Budget& budget_;
    std::function<void(const MapAnalysis&)> report_;
    bool speedIsDone_ = false;
    bool verdictIsDone_ = false;
    bool fleetIsDone_ = false;
};

} // namespace

Timetable MapAnalysis::playing() const {
    if (hasSchedule()) {
        return plan.timetable;
    }
    return bracket ? bracket->timetable.atSpeed(bracket->speed, map.speed) : Timetable();
}

std::optional<Decimal> MapAnalysis::otherSpeed() const {
    if (!bracket || bracket->anySpeedWorks) {
        return std::nullopt;
    }
    const Decimal speed = look::roundedUp(bracket->speed, look::digitStep(bracket->speed, 3));
    return (hasSchedule() ? speed < map.speed : speed > map.speed) ? std::optional(speed) : std::nullopt;
}

Map withoutCoordinates(Map map) {
    for (Place& place : map.places) {
        place.coordinates.reset();
    }
    return map;
}

void analyse(const Map& map, const Budget& budget, const std::function<void(const MapAnalysis&)>& report) {
    using namespace std::chrono_literals;
    MapAnalysis known{.map = map, .fault = findFault(map)};
    MapInquiry inquiry(known, budget, report);
    if (!known.fault) {
        try {
            inquiry.askSpeed(200ms);
            inquiry.askVerdict(300ms);
            inquiry.askFleet(200ms);
            inquiry.askSpeed(1500ms);
            inquiry.askVerdict(1500ms);
            inquiry.askFleet(500ms);
            inquiry.askSpeed({});
            inquiry.askVerdict({});
            inquiry.askFleet({});
        } catch (const std::bad_alloc&) {
            known.interruption = Interruption::OutOfMemory;
        } catch (
            const Error& error) { // Some limits, such as the distance between two stations, show only now.
            if (known.plan.feasibility == Feasibility::Undecided) {
                known = {.map = map, .fault = MapFault{error.message()}};
            }
            inquiry.giveUp();
        }
        if (!inquiry.isDone() && !known.interruption) {
            known.interruption = budget.interruption().value_or(Interruption::OutOfMemory);
        }
    }
    known.finished = true;
    report(known);
}

} // namespace patrol::verdict

#include "cli/planning.h"

#include "cli/command.h"
#include "cli/map_options.h"

#include <patrol/error.h>

namespace patrol::cli {

// lupdate cannot read a qualified return type.
using std::vector;

QString Planning::status() const {
    const std::scoped_lock lock(mutex_);
    return status_;
}

PlanAnswer Planning::feasibility() {
    PlanAnswer answer{reading_.map, reading_.notes};
    setStatus(Text::tr("looking for a schedule"));
    const auto report = [&](const Plan& now) {
        setStatus(now.feasibility == Feasibility::Infeasible
                      ? Text::tr("no schedule exists; narrowing the conflict")
                  : now.feasibility == Feasibility::Feasible ? Text::tr("a schedule exists; improving it")
                                                             : Text::tr("looking for a schedule"));
    };
    Plan found = plan(reading_.map, options_, report);
    if (found.feasibility == Feasibility::Infeasible && isRounded()) {
        found = planEased(reading_.map.robots, answer);
    }
    answer.feasibility = found.feasibility;
    answer.timetable = std::move(found.timetable);
    answer.stations = std::move(found.conflict);
    answer.interruption = found.feasibility == Feasibility::Feasible ? std::nullopt : found.interruption;
    if (answer.feasibility == Feasibility::Undecided && answer.interruption) {
        addBest(answer);
    }
    return answer;
}

PlanAnswer Planning::slowest(double precision) {
    const auto report = [&](const SpeedBracket& now) {
        setStatus(
            Text::tr("speed %1 is enough, and %2 too slow").arg(toText(now.speed), toText(tooSlowOf(now))));
    };
    setStatus(Text::tr("looking for a schedule"));
    // Rounding widens the bracket a little afterwards.
    SpeedBracket bracket =
        slowestSpeed(reading_.map, isRounded() ? 0.9 * precision : precision, options_, report);
    PlanAnswer answer{reading_.map, reading_.notes, Feasibility::Feasible, std::move(bracket.timetable),
                      decidingOf(bracket)};
    answer.map.speed = bracket.speed;
    answer.slowest = {reading_.map.speed, tooSlowOf(bracket), bracket.anySpeedWorks};
    answer.interruption = bracket.interruption;
    return answer;
}

PlanAnswer Planning::fewest() {
    const auto report = [&](const Fleet& now) {
        setStatus(Text::tr("too few robots: %1; enough: %2")
                      .arg(QString::number(now.tooFew), now.robots ? QString::number(*now.robots) : "?"));
    };
    setStatus(Text::tr("looking for a schedule"));
    Fleet fleet = fewestRobots(reading_.map, options_, report);
    PlanAnswer answer{reading_.map, reading_.notes};
    for (; fleet.tooFew > 0 && isRounded(); --fleet.tooFew) {
        Plan again = planEased(fleet.tooFew, answer);
        fleet.conflict = std::move(again.conflict);
        fleet.interruption = again.interruption ? again.interruption : fleet.interruption;
        if (again.feasibility == Feasibility::Infeasible) {
            break;
        }
    }
    answer.map.robots = fleet.robots.value_or(Map::mostRobots);
    answer.feasibility = fleet.robots                      ? Feasibility::Feasible
                         : fleet.tooFew == Map::mostRobots ? Feasibility::Infeasible
                                                           : Feasibility::Undecided;
    answer.timetable = std::move(fleet.timetable);
    answer.stations = std::move(fleet.conflict);
    answer.tooFew = fleet.tooFew;
    answer.interruption = fleet.interruption;
    return answer;
}

Decimal Planning::tooSlowOf(const SpeedBracket& bracket) const {
    const double millionths = static_cast<double>(bracket.tooSlow.millionths()) / reading_.roundingFactor;
    return Decimal::fromMillionths(static_cast<std::int64_t>(millionths));
}

/// Without those that are `inf`: every station must be visited anyway.
vector<PlaceIndex> Planning::decidingOf(const SpeedBracket& bracket) const {
    std::vector<PlaceIndex> stations = bracket.deciding;
    std::erase_if(stations,
                  [&](PlaceIndex station) { return !reading_.map.places[station].wait->isFinite(); });
    return stations;
}

/// A moment more, so that stopped work leaves a schedule and a bound.
void Planning::addBest(PlanAnswer& answer) const {
    PlanOptions moment = options_;
    moment.budget = {.memoryBytes = options_.budget.memoryBytes,
                     .deadline = Budget::Clock::now() + std::chrono::milliseconds(200)};
    SpeedBracket bracket;
    try {
        bracket = slowestSpeed(reading_.map, 0.001, moment);
    } catch (const Error&) {
        return; // No speed within the limits was enough; the verdict stays undecided.
    }
    if (bracket.speed <= answer.map.speed) {
        answer.feasibility = Feasibility::Feasible;
        answer.timetable = std::move(bracket.timetable);
        answer.interruption.reset();
    } else if (tooSlowOf(bracket) >= answer.map.speed) {
        answer.feasibility = Feasibility::Infeasible;
        answer.stations = decidingOf(bracket);
    } else {
        answer.best = {bracket.speed, tooSlowOf(bracket), std::move(bracket.timetable)};
    }
}

/// Rounding made the map harder, so a "no" must be proved again at a speed that makes up for that.
Plan Planning::planEased(int robots, PlanAnswer& answer) const {
    Map map = reading_.map;
    map.robots = robots;
    map.speed = eased(map.speed, reading_.roundingFactor, Decimal::infinite());
    Plan found = map.speed <= Map::highestSpeed ? plan(map, options_) : Plan{Feasibility::Feasible};
    answer.hangsOnRounding = answer.hangsOnRounding || found.feasibility == Feasibility::Feasible;
    return found.feasibility == Feasibility::Feasible ? Plan() : found;
}

void Planning::setStatus(const QString& status) {
    const std::scoped_lock lock(mutex_);
    status_ = status;
}

} // namespace patrol::cli

// Brackets each fleet's slowest speed, and makes the chart.
#include "figures/export/fleet_speeds.h"

#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "planner/within.h"

#include <QLocale>

#include <cmath>

namespace patrol::figures {
namespace {

constexpr double fleetPrecision = 0.005;

enum class Rounding { Down, Up };

/// To three digits.
Decimal roundedSpeed(Decimal speed, Rounding rounding) {
    std::int64_t unit = 1;
    while (speed.millionths() / unit >= 1000) {
        unit *= 10;
    }
    const std::int64_t units = (speed.millionths() + (rounding == Rounding::Up ? unit - 1 : 0)) / unit;
    return Decimal::fromMillionths(units * unit);
}

QString speedFigure(Decimal speed, bool english) {
    return figureOf(speed.toDouble(), {.forFile = english}, 15);
}

QString chartWord(const char* text, bool english) {
    return english ? QString::fromUtf8(text) : ExportMessages::tr(text);
}

/// More robots can do what fewer can, and what is too slow for more is too slow for fewer.
void learn(FleetSpeeds& speeds, int robots, const SpeedBracket& bracket) {
    const Decimal enough = bracket.anySpeedWorks ? Decimal() : bracket.speed;
    if (std::ssize(speeds) < robots) {
        speeds.push_back({speeds.empty() ? enough : speeds.back().enough, {}});
    }
    for (int other = 1; other <= std::ssize(speeds); ++other) {
        FleetSpeed& known = speeds[other - 1];
        known.enough = other >= robots ? std::min(known.enough, enough) : known.enough;
        known.tooSlow = other <= robots ? std::max(known.tooSlow, bracket.tooSlow) : known.tooSlow;
    }
}

/// A bracket's end may lie just above a round speed that works, such as the map's own at a tie.
void tryRoundSpeeds(const FleetSpeeds& speeds, Map fleet, const PlanOptions& options,
                    const std::function<void(const SpeedBracket&)>& take) {
    const auto known = [&speeds, index = fleet.robots - 1] { return speeds[index]; };
    while (known().enough > 0 && known().isSettled()) {
        fleet.speed = roundedSpeed(known().enough - Decimal::fromMillionths(1), Rounding::Down);
        if (fleet.speed <= known().tooSlow || plan(fleet, options).feasibility != Feasibility::Feasible) {
            return;
        }
        take({.speed = fleet.speed});
    }
}

} // namespace

bool FleetSpeed::isSettled() const {
    return enough.toDouble() <= (1 + fleetPrecision) * tooSlow.toDouble() + 2e-6;
}

Decimal FleetSpeed::shown() const {
    return roundedSpeed(enough, Rounding::Up);
}

FleetSpeeds fleetSpeedsOf(const Map& map, std::chrono::milliseconds patience, const Budget& budget,
                          const std::function<void(const FleetSpeeds&)>& report) {
    FleetSpeeds speeds;
    for (const std::chrono::milliseconds allowed :
         {std::min(patience, std::chrono::milliseconds(60)), patience}) {
        for (int robots = 1; robots <= Map::mostRobots; ++robots) {
            if (robots <= std::ssize(speeds) && (speeds[robots - 1].isSettled() || budget.interruption())) {
                continue;
            }
            if (budget.cancellation.isCancelled()) {
                return speeds;
            }
            Map fleet = map;
            fleet.robots = robots;

            const auto take = [&](const SpeedBracket& bracket) {
                const FleetSpeeds before = speeds;
                learn(speeds, robots, bracket);
                if (report && speeds != before) {
                    report(speeds);
                }
            };
            take(slowestSpeed(fleet, fleetPrecision, planner::optionsWithin(budget, allowed), take));
            tryRoundSpeeds(speeds, fleet, planner::optionsWithin(budget, patience), take);
        }
    }
    return speeds;
}

QString speedText(const FleetSpeed& speed, bool english) {
    if (speed.enough == 0) {
        return chartWord(QT_TRANSLATE_NOOP("patrol::figures::ExportMessages", "any"), english);
    }
    QString enough = speedFigure(speed.shown(), english);
    if (speed.isSettled()) {
        return enough;
    }
    return speed.tooSlow == 0
               ? "≤ " + enough
               : speedFigure(roundedSpeed(speed.tooSlow, Rounding::Down), english) + "–" + enough;
}

Chart speedChart(const FleetSpeeds& speeds, Decimal actual, bool english) {
    constexpr double barWidth = 0.56;
    const auto word = [english](const char* text) { return chartWord(text, english); };
    Chart chart{.across = {word(QT_TRANSLATE_NOOP("patrol::figures::ExportMessages", "robots")), 0.5,
                           Map::mostRobots + 0.5},
                .up = {word(QT_TRANSLATE_NOOP("patrol::figures::ExportMessages", "slowest speed"))}};
    ChartSeries open{.kind = ChartSeries::Kind::UprightBars, .barWidth = barWidth, .isFaint = true};
    ChartSeries proved{ChartSeries::Kind::UprightBars,
                       word(QT_TRANSLATE_NOOP("patrol::figures::ExportMessages", "too slow")),
                       {},
                       barWidth};
    double greatest = actual.toDouble();
    for (int robots = 1; robots <= Map::mostRobots; ++robots) {
        chart.across.ticks.push_back({static_cast<double>(robots), QString::number(robots)});
        if (robots > std::ssize(speeds)) {
            continue;
        }
        const FleetSpeed speed = speeds[robots - 1];
        open.points << QPointF(robots, speed.enough.toDouble());
        open.labels << speedText(speed, english);
        proved.points << QPointF(robots, (speed.isSettled() ? speed.enough : speed.tooSlow).toDouble());
        if (!speed.isSettled()) {
            open.name = word(QT_TRANSLATE_NOOP("patrol::figures::ExportMessages", "not decided"));
        }
        greatest = std::max(greatest, speed.enough.toDouble());
    }
    const QString given = word(QT_TRANSLATE_NOOP("patrol::figures::ExportMessages", "their speed, %1"));
    chart.series = {open,
                    proved,
                    {ChartSeries::Kind::Line, given.arg(speedFigure(actual, english)),
                     QList{QPointF(chart.across.least, actual.toDouble()),
                           QPointF(chart.across.greatest, actual.toDouble())}}};
    chart.up.greatest = (open.name.isEmpty() ? 1.13 : 1.25) * greatest;
    chart.up.chooseTicks();
    for (ChartAxis::Tick& tick : chart.up.ticks) {
        tick.text.replace('.', english ? QStringLiteral(".") : QLocale().decimalPoint());
    }
    return chart;
}

} // namespace patrol::figures

// The slowest speed on seeded maps, beside the schedules that people use and the unit-cell method.
#include "bench/benchmarks.h"
#include "plan/sample_maps.h"
#include "planner/customs.h"
#include "solve/kernels.h"

#include <patrol/map_file.h>
#include <patrol/plan.h>
#include <patrol/solve.h>

#include <sys/resource.h>

#include <cmath>
#include <future>
#include <thread>

namespace patrol::bench {
namespace {

using MapFamily = std::function<Map(unsigned seed)>;
using Milliseconds = std::chrono::duration<double, std::milli>;

constexpr unsigned mapsInFamily = 20;

Budget budgetOf(std::chrono::seconds limit) {
    return {PlanOptions().budget.memoryBytes, Budget::Clock::now() + limit};
}

void summarise(benchmark::State& state, const std::string& name, std::vector<double> values) {
    std::sort(values.begin(), values.end());
    state.counters["median_" + name] = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
    state.counters["worst_" + name] = values.back();
}

/// The label has each map's milliseconds, and its bracket, zigzags and tour in percent.
void findSlowestSpeeds(benchmark::State& state, const MapFamily& family, double precision, int threads) {
    std::map<std::string, std::vector<double>> figures;
    QStringList label;
    for ([[maybe_unused]] const auto iteration : state) {
        for (const unsigned seed : test::seeds(mapsInFamily)) {
            const Map map = family(seed);
            const auto start = Budget::Clock::now();
            const SpeedBracket bracket =
                slowestSpeed(map, precision, {budgetOf(std::chrono::seconds(10)), threads});
            const double time = Milliseconds(Budget::Clock::now() - start).count();
            state.PauseTiming();
            const planner::Network network(map);
            const std::vector<planner::Spot> tour = planner::shortTour(network);
            const auto excess = [&](const planner::Teams& teams) {
                return 100 * (speedOf(teams, network, network.waits()) /
                                  static_cast<double>(bracket.speed.millionths()) -
                              1);
            };
            label << QString::number(seed) + u':';
            for (const auto& [name, value] :
                 {std::pair("ms", time),
                  {"bracket", 100 * (bracket.speed.toDouble() / bracket.tooSlow.toDouble() - 1)},
                  {"zigzags", excess(splitOf(tour, network, network.waits(), map.robots))},
                  {"tour", excess({{map.robots, tour}})}}) {
                figures[name].push_back(value);
                label << QString::number(value, 'f', 1);
            }
            state.counters["unfinished"] += bracket.interruption ? 1 : 0;
            state.ResumeTiming();
        }
    }
    for (const auto& [name, values] : figures) {
        summarise(state, name, values);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
    state.SetLabel(label.join(u' ').toStdString());
}

/// The map in about so many cells, with waiting times that are just enough.
Map inCells(Map map, int cells) {
    map.roads = roadsOf(map);
    map.shape = Map::Shape::Free;
    double total = 0;
    for (const Road& road : map.roads) {
        total += road.length.toDouble();
    }
    for (Road& road : map.roads) {
        road.length = Decimal::nearest(std::max(1.0, std::round(road.length.toDouble() * cells / total)));
    }
    const double speed = slowestSpeed(map, 0.01, {budgetOf(std::chrono::seconds(1))}).speed.toDouble();
    for (const PlaceIndex station : map.stations()) {
        map.places[station].wait = Decimal::nearest(std::ceil(map.places[station].wait->toDouble() * speed));
    }
    return map;
}

/// One decision by each method, where a slowest speed takes about ten.
void compareWithCells(benchmark::State& state, const MapFamily& family, int cellCount) {
    std::vector<double> byCells;
    std::vector<double> byEvents;
    for ([[maybe_unused]] const auto iteration : state) {
        for (const unsigned seed : test::seeds(5)) {
            const Map map = inCells(family(seed), cellCount);
            const PositionGraph cells = test::cellsOf(map);
            const auto start = Budget::Clock::now();
            state.counters["cells_undecided"] +=
                solve(cells, test::stepsOf(map), budgetOf(std::chrono::seconds(2))).interruption ? 1 : 0;
            const auto middle = Budget::Clock::now();
            state.counters["events_undecided"] +=
                plan(map, {budgetOf(std::chrono::seconds(2)), 1}).interruption ? 1 : 0;
            byCells.push_back(Milliseconds(middle - start).count());
            byEvents.push_back(Milliseconds(Budget::Clock::now() - middle).count());
        }
    }
    summarise(state, "cells_ms", byCells);
    summarise(state, "events_ms", byEvents);
}

void cancelSlowPlans(benchmark::State& state, const Map& map) {
    test::Dice dice(1);
    Milliseconds worst{0};
    for ([[maybe_unused]] const auto iteration : state) {
        const PlanOptions options;
        auto answer = std::async(std::launch::async, [&] { return slowestSpeed(map, 0.001, options); });
        std::this_thread::sleep_for(std::chrono::milliseconds(dice.between(1, 500)));
        const auto start = Budget::Clock::now();
        options.budget.cancellation.cancel();
        answer.wait();
        worst = std::max<Milliseconds>(worst, Budget::Clock::now() - start);
    }
    state.counters["worst_ms"] = worst.count();
}

/// A family that the unit-cell method cannot hold gets no cells, and runs on one thread only.
void addFamily(const QString& name, const MapFamily& family, double precision, int cells) {
    add("plan/" + name + "/fast", [=](benchmark::State& state) {
        findSlowestSpeeds(state, family, precision, 1);
    })->Iterations(1);
    if (cells > 0) {
        add("plan/" + name + "/threads", [=](benchmark::State& state) {
            findSlowestSpeeds(state, family, precision, 0);
        })->Iterations(1);
        add("plan-cells/" + name + "/both", [=](benchmark::State& state) {
            compareWithCells(state, family, cells);
        })->Iterations(1);
    }
}

} // namespace

void registerPlanBenchmarks() {
    for (const int stations : {8, 16, 32, 100}) {
        const MapFamily family = [=](unsigned seed) { return test::busyMiddle(seed, stations, 2); };
        addFamily(QStringLiteral("line%1").arg(stations), family, stations < 100 ? 0.001 : 0.01,
                  stations < 100 ? 100 : 0);
    }
    add("plan/line32/scalar", [](benchmark::State& state) {
        useSimd(false);
        findSlowestSpeeds(state, [](unsigned seed) { return test::busyMiddle(seed, 32, 2); }, 0.001, 1);
        useSimd(true);
    })->Iterations(1);
    addFamily("line12k3", [](unsigned seed) { return test::busyMiddle(seed, 12, 3); }, 0.01, 50);
    addFamily(
        "ring12k3", [](unsigned seed) { return test::busyMiddle(seed, 12, 3, Map::Shape::Ring); }, 0.01, 50);
    if (!test::sharedMap("broughton.graph")) {
        return;
    }
    std::vector<Map> floors;
    for (const QString name : {"1r5", "move_base_arena", "example", "cumberland", "broughton"}) {
        floors.push_back(readMap(*test::sharedMap(name + ".graph")).map);
    }
    for (const int robots : {1, 2, 3}) {
        addFamily(
            QStringLiteral("floor12k%1").arg(robots),
            [=](unsigned seed) { return test::withStations(floors[seed % floors.size()], seed, 12, robots); },
            0.01, robots < 3 ? 100 : 0);
    }
    const MapFamily whole = [=](unsigned seed) {
        return test::withStations(floors.back(), seed, Map::mostStations, 2);
    };
    addFamily("broughton", whole, 0.01, 0);
    add("plan-cancel/broughton/fast", [=](benchmark::State& state) {
        cancelSlowPlans(state, whole(1));
    })->Iterations(10);
    add("plan-cancel/floor12k3/fast", [=](benchmark::State& state) {
        cancelSlowPlans(state, test::withStations(floors.back(), 4, 12, 3));
    })->Iterations(10);
}

} // namespace patrol::bench

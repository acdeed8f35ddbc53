// The kinds and lengths of arguments, and the processor time that the conflict, the argument and its words
// take.
#include "argue/argue.h"
#include "argue/steps.h"
#include "bench/benchmarks.h"
#include "support/samples.h"

#include <patrol/search.h>
#include <patrol/solve.h>

#include <algorithm>
#include <ctime>
#include <map>

namespace patrol::bench {
namespace {

/// Each critical instance with one waiting time lowered by 1.
std::vector<Instance> loweredCritical(Station m) {
    return test::lowerings(search({m}).list.rows);
}

/// Waiting times from 1 to 3m.
std::vector<Instance> randomInfeasible(Station m) {
    test::Dice dice(static_cast<unsigned>(m));
    std::vector<Instance> instances;
    while (instances.size() < 1000) {
        if (const Instance instance = dice.instance(m, 3 * m);
            decide(instance).feasibility == Feasibility::Infeasible) {
            instances.push_back(instance);
        }
    }
    return instances;
}

void countSpread(benchmark::State& state, const std::string& name, std::vector<double> values) {
    if (!values.empty()) {
        std::sort(values.begin(), values.end());
        state.counters[name + "_median"] = values[values.size() / 2];
        state.counters[name + "_p90"] = values[values.size() * 9 / 10];
        state.counters[name + "_most"] = values.back();
    }
}

void argueAll(benchmark::State& state, const std::vector<Instance>& instances) {
    std::map<std::string, std::vector<double>> spreads;
    for ([[maybe_unused]] const auto iteration : state) {
        for (const Instance& instance : instances) {
            const std::clock_t start = std::clock();
            const argue::Argument argument = argue::findArgument(instance).value();
            const auto steps = static_cast<int>(argue::stepsOf(argument).size());
            const double time = 1000 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
            const std::string kind = argue::toText(argument.kind).toStdString();
            state.counters[kind] += 1;
            state.counters["short"] += steps <= argue::mostStepsOfShort ? 1 : 0;
            spreads["ms"].push_back(time);
            spreads[kind + "_steps"].push_back(steps);
            if (argument.kind == argue::Kind::Cases) {
                spreads["checks"].push_back(argue::checkCount(argument));
            }
        }
    }
    state.counters["instances"] = static_cast<double>(instances.size());
    for (const auto& [name, values] : spreads) {
        countSpread(state, name, values);
    }
}

} // namespace

void registerArgueBenchmarks() {
    for (Station m = 5; m <= 10; ++m) {
        add(QStringLiteral("argue/lowered/m%1/fast").arg(m), [m](benchmark::State& state) {
            argueAll(state, loweredCritical(m));
        })->Iterations(1);
        add(QStringLiteral("argue/random/m%1/fast").arg(m), [m](benchmark::State& state) {
            argueAll(state, randomInfeasible(m));
        })->Iterations(1);
    }
}

} // namespace patrol::bench

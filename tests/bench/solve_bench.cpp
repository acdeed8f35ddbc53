// Solve, on the instances of thesis 7.1.1 and on random sets as in 7.1.3.
#include "bench/benchmarks.h"
#include "model/line.h"
#include "solve/kernels.h"
#include "support/samples.h"
#include "thesis/thesis.h"

#include <patrol/explain.h>
#include <patrol/solve.h>
#include <patrol/text.h>

#include <future>
#include <thread>

namespace patrol::bench {
namespace {

using Instances = std::vector<Instance>;
using Solver = std::function<Solution(const Instance&)>;

/// Scenario 2, with waiting times from 1 to 5m.
Instances randomSet(Station m, std::size_t count, std::optional<Feasibility> wanted) {
    test::Dice dice(static_cast<unsigned>(m));
    Instances instances;
    while (instances.size() < count) {
        const Instance instance = dice.instance(m, 5 * m);
        if (sharedZone(instance) && (!wanted || decide(instance).feasibility == wanted)) {
            instances.push_back(instance);
        }
    }
    return instances;
}

/// One iteration solves the whole set. The counters are for single instances, each at its quickest.
void solveAll(benchmark::State& state, const Instances& instances, const Solver& solver) {
    std::vector<double> times(instances.size(), std::numeric_limits<double>::max());
    int undecided = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        undecided = 0;
        for (std::size_t index = 0; index < instances.size(); ++index) {
            const auto start = Budget::Clock::now();
            undecided += solver(instances[index]).feasibility == Feasibility::Undecided ? 1 : 0;
            const std::chrono::duration<double, std::milli> time = Budget::Clock::now() - start;
            times[index] = std::min(times[index], time.count());
        }
    }
    std::sort(times.begin(), times.end());
    state.counters["median_ms"] = times[times.size() / 2];
    state.counters["p99_ms"] = times[times.size() * 99 / 100];
    state.counters["worst_ms"] = times.back();
    state.counters["undecided"] = undecided;
}

Solution solveFast(const Instance& instance) {
    return solve(instance);
}

void compareEngines(const QString& work, const Instances& instances, const std::optional<Peer>& peer) {
    add(work + "/fast", [=](benchmark::State& state) { solveAll(state, instances, solveFast); });
    add(work + "/first-cycle", [=](benchmark::State& state) {
        solveAll(state, instances, [](const Instance& instance) { return decide(instance); });
    });
    add(work + "/scalar", [=](benchmark::State& state) {
        useSimd(false);
        solveAll(state, instances, solveFast);
        useSimd(true);
    });
    add(work + "/thesis", [=](benchmark::State& state) {
        solveAll(state, instances, [](const Instance& instance) { return thesis::solve(instance).solution; });
    });
    if (peer) {
        QByteArray lines;
        for (const Instance& instance : instances) {
            lines += toText(instance).toLatin1() + '\n';
        }
        peer->registerWork(work, {"solve"}, lines);
    }
}

/// The counter is the longest time from cancelling to the answer.
void cancelSlowSolves(benchmark::State& state) {
    const Instance slow{216, 117, 60'000, 218, 246, 101, 40, 29, 28, 33, 26,  25,     33,  22,  32,  30,
                        26,  27,  27,     23,  33,  31,  33, 37, 28, 39, 245, 60'000, 224, 353, 399, 60'000};
    test::Dice dice(1);
    std::chrono::duration<double, std::milli> worst{0};
    for ([[maybe_unused]] const auto iteration : state) {
        const Budget budget;
        auto answer = std::async(std::launch::async, [&] { return judge(slow, budget); });
        std::this_thread::sleep_for(std::chrono::milliseconds(dice.between(1, 30)));
        const auto start = Budget::Clock::now();
        budget.cancellation.cancel();
        answer.wait();
        worst = std::max<decltype(worst)>(worst, Budget::Clock::now() - start);
    }
    state.counters["worst_ms"] = worst.count();
}

} // namespace

void registerSolveBenchmarks(const std::optional<Peer>& peer) {
    compareEngines("solve/I", {{16, 16, 7, 16, 2, 16, 16, 16, 16}}, peer);
    compareEngines("solve/F", {{16, 16, 7, 16, 3, 16, 16, 16, 16}}, peer);
    compareEngines("solve/random100/m10", randomSet(10, 100, std::nullopt), peer);
    for (const Station m : {7, 8, 9, 10, 15, 20, 31}) {
        for (const Feasibility wanted : {Feasibility::Infeasible, Feasibility::Feasible}) {
            const QString kind = wanted == Feasibility::Feasible ? "feasible" : "infeasible";
            const QString work = QStringLiteral("solve/%1/m%2").arg(kind).arg(m);
            add(work + "/fast",
                [=](benchmark::State& state) { solveAll(state, randomSet(m, 1000, wanted), solveFast); });
        }
    }
    add("cancel/m31/fast", cancelSlowSolves)->Iterations(50);
    // What the window waits for after an edit: the cycle, and whether the instance is critical.
    add("judge/feasible/m15/fast", [](benchmark::State& state) {
        solveAll(state, randomSet(15, 1000, Feasibility::Feasible),
                 [](const Instance& instance) { return judge(instance).solution; });
    });
}

} // namespace patrol::bench

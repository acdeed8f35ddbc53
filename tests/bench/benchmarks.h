#pragma once

#include "bench/peer.h"

#include <benchmark/benchmark.h>

namespace patrol::bench {

// A name is `work/variant`. The variant `fast` is the fast engine on one thread; ratios are taken against it.

/// Registers a benchmark that is measured in milliseconds of real time.
template <class Run>
auto* add(const QString& name, const Run& run) {
    return benchmark::RegisterBenchmark(qPrintable(name), run)->Unit(benchmark::kMillisecond)->UseRealTime();
}

void registerSolveBenchmarks(const std::optional<Peer>& peer);
void registerSearchBenchmarks(const std::optional<Peer>& peer);
void registerClusterBenchmarks();
void registerArgueBenchmarks();
void registerPlanBenchmarks();

} // namespace patrol::bench

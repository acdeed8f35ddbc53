// Takes Google Benchmark's options, and --peer=COMMAND.
#include "bench/benchmarks.h"
#include "bench/ratios.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    using namespace patrol::bench;
    benchmark::Initialize(&argc, argv);
    std::optional<Peer> peer;
    if (const QString last = QString::fromLocal8Bit(argv[argc - 1]); last.startsWith("--peer=")) {
        peer.emplace(last.section(u'=', 1));
        --argc;
    }
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
        return 2;
    }
    const QCoreApplication application(argc, argv);
    registerSolveBenchmarks(peer);
    registerSearchBenchmarks(peer);
    registerClusterBenchmarks();
    registerArgueBenchmarks();
    registerPlanBenchmarks();
    RatioReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return 0;
}

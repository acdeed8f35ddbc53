#pragma once

#include <benchmark/benchmark.h>

namespace patrol::bench {

/// The usual table, and then each variant's time as a multiple of the fast engine's on the same work.
class RatioReporter : public benchmark::ConsoleReporter {
public:
    RatioReporter() : ConsoleReporter(OO_None) {}

    void ReportRuns(const std::vector<Run>& runs) override;
    void Finalize() override;

private:
    std::vector<std::pair<std::string, double>> times_;
};

} // namespace patrol::bench

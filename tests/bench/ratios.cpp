#include "bench/ratios.h"

#include <algorithm>
#include <iomanip>

namespace patrol::bench {

void RatioReporter::ReportRuns(const std::vector<Run>& runs) {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
        if (run.run_type == Run::RT_Iteration && run.iterations > 0) {
            times_.emplace_back(run.run_name.function_name, run.GetAdjustedRealTime());
        }
    }
}

void RatioReporter::Finalize() {
    std::ostream& out = GetOutputStream();
    out << "\nTime as a multiple of the fast engine's on one thread:\n" << std::fixed << std::setprecision(2);
    for (const auto& [name, time] : times_) {
        const std::string fast = name.substr(0, name.rfind('/')) + "/fast";
        const auto base = std::find_if(times_.begin(), times_.end(),
                                       [&](const auto& other) { return other.first == fast; });
        if (name != fast && base != times_.end()) {
            out << std::left << std::setw(44) << name << std::right << std::setw(12) << time / base->second
                << '\n';
        }
    }
}

} // namespace patrol::bench

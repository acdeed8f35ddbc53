// Search and its verification: time, calls and peak memory.
#include "bench/benchmarks.h"
#include "solve/kernels.h"
#include "thesis/thesis.h"

#include <patrol/search.h>
#include <patrol/verify.h>

#include <QFile>

namespace patrol::bench {
namespace {

// Only Linux can tell, and reset, the peak of resident memory. Elsewhere it reads as 0.
void resetPeakMemory() {
    if (QFile control("/proc/self/clear_refs");
        control.open(QIODevice::WriteOnly | QIODevice::ExistingOnly)) {
        control.write("5");
    }
}

double peakMebibytes() {
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

void addSearch(const QString& name, const std::function<SearchResult()>& run) {
    add(name, [=](benchmark::State& state) {
        resetPeakMemory();
        for ([[maybe_unused]] const auto iteration : state) {
            const SearchResult result = run();
            state.counters["critical"] = static_cast<double>(result.list.rows.size());
            state.counters["calls"] = static_cast<double>(result.progress.calls);
        }
        state.counters["peak_MiB"] = peakMebibytes();
    });
}

void compareThreads(const QString& work, SearchSpace space) {
    addSearch(work + "/fast", [=] { return search(space, {.threads = 1}); });
    addSearch(work + "/two-threads", [=] { return search(space, {.threads = 2}); });
}

void addVerify(const QString& name, SearchSpace space) {
    add(name, [=](benchmark::State& state) {
        const InstanceList list = search(space).list;
        for ([[maybe_unused]] const auto iteration : state) {
            const VerifyReport report = verify(list, {.threads = 2});
            state.counters["certificates"] = static_cast<double>(report.certificates);
            if (!report.isVerified()) {
                state.SkipWithError("the list is not verified");
            }
        }
    });
}

} // namespace

void registerSearchBenchmarks(const std::optional<Peer>& peer) {
    for (const Station m : {6, 7}) {
        const SearchSpace space{m, 2 * m};
        const QString work = QStringLiteral("search/m%1r%2").arg(m).arg(2 * m);
        compareThreads(work, space);
        add(work + "/thesis", [=](benchmark::State& state) {
            InstanceList list;
            for ([[maybe_unused]] const auto iteration : state) {
                list = thesis::search(space, thesis::SearchOptions::best(), {.threads = 2}).list;
            }
            const std::vector<ListRow> expected = search(space).list.rows;
            const auto isSame = [](const ListRow& left, const ListRow& right) {
                return left.instance == right.instance;
            };
            if (!std::equal(list.rows.begin(), list.rows.end(), expected.begin(), expected.end(), isSame)) {
                state.SkipWithError("the two engines give different lists");
            }
        });
        if (peer) {
            peer->registerWork(work, {"search", QString::number(m), QString::number(2 * m), "2"});
        }
    }
    for (Station m = 6; m <= 12; ++m) {
        compareThreads(QStringLiteral("search/m%1").arg(m), {m});
        addVerify(QStringLiteral("search/m%1/verify-two-threads").arg(m), {m});
    }
    addSearch("search/m10/scalar", [] {
        useSimd(false);
        SearchResult result = search({10}, {.threads = 1});
        useSimd(true);
        return result;
    });
}

} // namespace patrol::bench
